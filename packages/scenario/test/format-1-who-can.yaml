# The whoCan step of format 1. Users store files like this, so it must pass unedited for ever.
palletsim: 1
genesis:
  Sudo: { key: null }

accounts:
  team: { multisig: [alice, bob, charlie], threshold: 2 }

calls:
  pay:
    Balances.transfer_keep_alive: { dest: ferdie, value: 5 UNIT }
  hidden:
    Utility.batch_all: { calls: [pay] }
  create:
    Assets.force_create: { id: 7, owner: ferdie, is_sufficient: true, min_balance: 1 }

steps:
  - from: dave
    dispatch:
      Proxy.add_proxy: { delegate: team, proxy_type: Any, delay: 0 }

  # The six dev accounts sign unless others are given, and a named multisig counts.
  - whoCan:
      calls: [pay]
      goal: { loses: dave }
    expect:
      coalitions: [[dave], [alice, bob], [charlie, alice], [bob, charlie]]

  - whoCan:
      signers: [alice, eve]
      calls: [pay]
      goal: { loses: dave, gains: ferdie, emits: Balances.Transfer }
      repeats: false
    expect: { coalitions: [], complete: true }

  # Two thirds of the Council can create an asset.
  - whoCan:
      signers: [alice, bob, eve]
      calls: [create]
      goal:
        changes: { item: Assets.Asset, key: [7] }
      repeats: 2
      derivatives: 4
      maxStates: 10000
      maxBlocks: 100
    expect:
      coalitions: [[alice, bob]]

  # A multisig that only the question lists counts too. This one is a proxy of eve.
  - from: eve
    dispatch:
      Proxy.add_proxy:
        { delegate: 5GLXtrhxvq9FVggpkaHPEQnaQqgEsXQWyfBHHVixHS3E6q7x, proxy_type: Any, delay: 0 }
  - whoCan:
      signers: [alice, bob, charlie]
      multisigs:
        - { multisig: [bob, charlie], threshold: 2 }
      calls:
        - Balances.transfer_keep_alive: { dest: ferdie, value: 1 UNIT }
      goal: { loses: eve }
    expect:
      coalitions: [[bob, charlie]]

  # The chain keeps only the hash of an announced call, so the answer is complete only once that call is given.
  - from: dave
    dispatch:
      Proxy.add_proxy: { delegate: eve, proxy_type: Any, delay: 10 }
  - from: eve
    dispatch:
      Proxy.announce: { real: dave, call_hash: { hashOf: hidden } }
  - whoCan:
      signers: [alice]
      calls: [pay]
      goal: { loses: dave }
    expect: { coalitions: [], complete: false }
  - whoCan:
      signers: [alice]
      calls: [pay, hidden]
      goal: { loses: dave }
    expect:
      coalitions: [[alice]]
