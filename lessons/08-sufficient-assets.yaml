palletsim: 1
title: Sufficient assets, CannotCreate, and a transfer that sweeps dust
about: >
  An account exists only while something pays for its storage: usually the native token's existential deposit. A
  sufficient asset can do that job too. Any other asset needs an account that exists already, unless somebody
  pays a deposit for the holding with `touch` or `touch_other`.

accounts: { grace }

steps:
  - say: Anybody may create an asset, for a deposit. Such an asset is not sufficient.
    from: alice
    dispatch:
      Assets.create: { id: 1, admin: alice, min_balance: 10 }
    expect:
      storage:
        - { item: Assets.Asset, key: [1], value: { is_sufficient: false } }

  - say: Grace has no funds, so she has no account, and this asset cannot make her one. The amount is not the problem.
    from: alice
    dispatch:
      Assets.mint: { id: 1, beneficiary: grace, amount: 1_000 }
    expect:
      result: Token.CannotCreate

  - say: Only the force origin can make a sufficient asset, since each of its holders takes up storage with no native deposit.
    from: root
    dispatch:
      Assets.force_create: { id: 2, owner: alice, is_sufficient: true, min_balance: 10 }

  - say: This one does bring grace's account into being, with no native token in it.
    from: alice
    dispatch:
      Assets.mint: { id: 2, beneficiary: grace, amount: 100 }
    expect:
      events:
        - System.NewAccount: { account: grace }
      storage:
        - { item: System.Account, key: [grace], value: { providers: 0, sufficients: 1, data: { free: 0 } } }

  - say: It does not pay her fees, though. On this chain, she cannot get an extrinsic into a block, so the steps below skip fees.
    from: grace
    submit:
      Assets.transfer: { id: 2, target: bob, amount: 50 }
    expect:
      result: InvalidTransaction.Payment

  - say: Sending 95 of her 100 would leave 5, which is under the `min_balance` of 10. `transfer_keep_alive` refuses.
    from: grace
    dispatch:
      Assets.transfer_keep_alive: { id: 2, target: bob, amount: 95 }
    expect:
      result: Assets.BalanceLow

  - say: >
      Plain `transfer` sweeps the dust along instead. She asks for 95, and bob gets 100: trust the event, not the call.
      Nothing keeps her account alive any more, so it is removed.
    from: grace
    dispatch:
      Assets.transfer: { id: 2, target: bob, amount: 95 }
    expect:
      events:
        - System.KilledAccount: { account: grace }
        - Assets.Transferred: { from: grace, to: bob, amount: 100 }
      storage:
        - { item: Assets.Account, key: [2, bob], value: { balance: 100 } }
        - { item: Assets.Account, key: [2, grace], value: null }
        - { item: System.Account, key: [grace], value: null }

  - say: The usual cure for `CannotCreate` is to send some of the native token first.
    from: alice
    dispatch:
      Balances.transfer_keep_alive: { dest: grace, value: 1 UNIT }

  - say: The mint that failed now works. The holding counts as a consumer of her account, which depends on that 1 UNIT.
    from: alice
    dispatch:
      Assets.mint: { id: 1, beneficiary: grace, amount: 1_000 }
    expect:
      storage:
        - { item: System.Account, key: [grace], value: { providers: 1, consumers: 1, sufficients: 0 } }
