# Every part of format 1. Users have stored files like this, so it must pass unedited for ever.
palletsim: 1
title: All of format 1
about: Nothing here may change its meaning.
token: { symbol: DOT, decimals: 10 }

accounts:
  grace:
  known: 5FHneW46xGXgs5mUiveU4sbTyGBzmstUspZC92UhjJM694ty
  pair: { multisig: [alice, known], threshold: 2 }

calls:
  note:
    System.remark_with_event: { remark: 0x00ff }

constants:
  Balances: { ExistentialDeposit: 0.1 DOT }

genesis:
  Balances:
    balances: [[alice, 1_000 DOT], [bob, 1_000_000_000_000_000_000_000_000_001]]

steps:
  - say: Only narration and checks.
    expect:
      balances:
        alice: { free: 10_000_000_000_000, reserved: 0, frozen: 0, spendable: 999.9 DOT }
        known: 1000000000000000000000000001

  - from: alice
    submit:
      Balances.transfer_keep_alive: { dest: { Id: grace }, value: 1.5 DOT }
    tip: 7
    expect:
      result: ok
      inner: []
      events:
        - Balances.Transfer: { to: grace, amount: 15_000_000_000 }
        - TransactionPayment.TransactionFeePaid: { tip: 7 }
        - System.ExtrinsicSuccess

  - from: &two { Council.Members: [2, 3] }
    dispatch:
      Assets.force_create: { id: 007, owner: pair, is_sufficient: true, min_balance: 1 }
  - from: *two
    dispatch: note
    expect: { result: BadOrigin, events: [] }
  - from: none
    dispatch: 0x0000086869
  - from: root
    dispatch:
      Assets.force_set_metadata: { id: 7, name: 007, symbol: "true", decimals: 0, is_frozen: false }
    expect:
      storage:
        - { item: Assets.Metadata, key: [7], value: { name: 0x303037, symbol: 0x74727565 } }

  - from: alice
    dispatch:
      Proxy.create_pure: { proxy_type: Any, delay: 0, index: 0 }
    pure: vault
  - from: alice
    dispatch:
      Proxy.proxy:
        real: vault
        force_proxy_type: null
        call:
          Utility.force_batch: { calls: [note, Vesting.vest] }
    expect:
      inner: [ok, ok, Vesting.NotVesting]
      events:
        - System.Remarked: { sender: vault }
        - Utility.ItemFailed: { error: Module.Vesting.NotVesting }
        - Proxy.ProxyExecuted: { result: Ok }

  - from: alice
    dispatch:
      Council.propose: { threshold: 2, proposal: note, length_bound: { lengthOf: note } }
  - advance: 100
  - from: alice
    dispatch:
      Council.close:
        proposal_hash: { hashOf: note }
        index: 0
        proposal_weight_bound: { weightOf: note }
        length_bound: 5

  - write: { item: Sudo.Key, value: null }
    expect:
      storage:
        - { item: Sudo.Key, value: null }
        - {
            item: System.Number,
            value: 101,
            raw: 0x26aa394eea5630e07c48ae0c9558cef702a5c1b19ab7a04f536c519aca4983ac,
          }
  - read: { item: Assets.Metadata, key: [7] }
  - clear: { item: Assets.Metadata, limit: 5 }
    expect:
      result: AllRemoved
      storage:
        - { item: Assets.Metadata, order: [] }
        - { item: Assets.Asset, order: [7] }

  - from: { Council.Member: 5GrwvaEF5zXb26Fz9rcQpDWS57CtERHpNehXCPcNoHGKutQY }
    dispatch: note
    expect: { result: BadOrigin }
  - from: 0x8EAF04151687736326C9FEA17E25FC5287613693C912909CB226AA4794F26A48
    dispatch:
      Proxy.proxy: { real: alice, call: note }
    expect: { result: Proxy.NotProxy }
  - write:
      item: Assets.Account
      key: [7, bob]
      value: { balance: 5, status: Liquid, reason: { DepositFrom: [alice, 0.5 DOT] }, extra: null }
    expect:
      storage:
        - { item: Assets.Account, order: [[7, bob]] }
        - { item: Assets.Account, key: [7, bob], value: { reason: DepositFrom } }
        - { item: System.Account, key: [vault], value: { nonce: 0 } }
  - advance: 1
  - clear: { item: Assets.Account, key: [7], limit: 0 }
    expect: { result: SomeRemaining }
  - clear: { item: Assets.Account }
    expect:
      storage:
        - { item: Assets.Account, key: [7], order: [] }
