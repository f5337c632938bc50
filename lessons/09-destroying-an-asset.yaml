palletsim: 1
title: The steps of destroying an asset
about: >
  An asset may have more holders than one block could remove, so destroying it takes four calls, and the middle two may
  need repeating. Here `RemoveItemsLimit` is 2, where the dev chain has 1,000.

constants:
  Assets: { RemoveItemsLimit: 2 }

steps:
  - say: Alice creates an asset, for a deposit of 10 UNIT, and mints it to three holders.
    from: alice
    dispatch:
      Utility.batch_all:
        calls:
          - Assets.create: { id: 7, admin: alice, min_balance: 1 }
          - Assets.mint: { id: 7, beneficiary: bob, amount: 100 }
          - Assets.mint: { id: 7, beneficiary: charlie, amount: 100 }
          - Assets.mint: { id: 7, beneficiary: dave, amount: 100 }
    expect:
      balances:
        alice: { reserved: 10 UNIT }

  - say: Bob lets eve spend some of his. The approval has a deposit of its own.
    from: bob
    dispatch:
      Assets.approve_transfer: { id: 7, delegate: eve, amount: 50 }
    expect:
      balances:
        bob: { reserved: 0.01 UNIT }

  - say: Nothing can be removed from a live asset.
    from: alice
    dispatch:
      Assets.destroy_accounts: { id: 7 }
    expect:
      result: Assets.IncorrectStatus

  - say: The first step is for the owner or the force origin. It removes nothing, and only marks the asset. The holders are not asked.
    from: alice
    dispatch:
      Assets.start_destroy: { id: 7 }
    expect:
      storage:
        - { item: Assets.Asset, key: [7], value: { status: Destroying, accounts: 3, approvals: 1 } }

  - say: From now on, the balances cannot move.
    from: bob
    dispatch:
      Assets.transfer: { id: 7, target: charlie, amount: 1 }
    expect:
      result: Assets.AssetNotLive

  - say: Any account may send the other steps. `destroy_accounts` succeeds without finishing; its event says how many are left.
    from: ferdie
    dispatch:
      Assets.destroy_accounts: { id: 7 }
    expect:
      events:
        - Assets.AccountsDestroyed: { accounts_destroyed: 2, accounts_remaining: 1 }

  - say: So it is sent again.
    from: ferdie
    dispatch:
      Assets.destroy_accounts: { id: 7 }
    expect:
      events:
        - Assets.AccountsDestroyed: { accounts_destroyed: 1, accounts_remaining: 0 }

  - say: With no holders left it is still too soon to finish, because bob's approval has outlived his balance.
    from: ferdie
    dispatch:
      Assets.finish_destroy: { id: 7 }
    expect:
      result: Assets.InUse

  - say: Removing the approval returns bob's deposit.
    from: ferdie
    dispatch:
      Assets.destroy_approvals: { id: 7 }
    expect:
      events:
        - Assets.ApprovalsDestroyed: { approvals_destroyed: 1, approvals_remaining: 0 }
      balances:
        alice: { reserved: 10 UNIT }
        bob: { reserved: 0 }

  - say: Only the last step removes the asset, and gives the owner's deposit back.
    from: ferdie
    dispatch:
      Assets.finish_destroy: { id: 7 }
    expect:
      events:
        - Assets.Destroyed: { asset_id: 7 }
      balances:
        alice: { reserved: 0 }
      storage:
        - { item: Assets.Asset, key: [7], value: null }
