palletsim: 1
title: A pure proxy's address, its deposit, and how it gets stranded
about: >
  A pure account has no key. Its address is a hash of the spawner, the proxy type, an index, the block and the
  extrinsic's place in the block. Its proxies are the only way to act for it, so losing the last one loses the account.

calls:
  spawn:
    Proxy.create_pure: { proxy_type: Any, delay: 0, index: 0 }
  # Names the account that alice made in block 2.
  kill:
    Proxy.kill_pure: { spawner: alice, proxy_type: Any, index: 0, height: 2, ext_index: 0 }

steps:
  - say: >
      Alice makes a pure account, which we call vault, and becomes its proxy. The deposit is recorded under vault, but
      reserved from alice.
    from: alice
    dispatch: spawn
    pure: vault
    expect:
      events:
        - Proxy.PureCreated: { pure: vault, who: alice, at: 1, extrinsic_index: 0 }
      balances:
        alice: { reserved: 1.1 UNIT }
        vault: { free: 0, reserved: 0 }
      storage:
        - { item: Proxy.Proxies, key: [vault], value: [[{ delegate: alice, proxy_type: Any }], 1.1 UNIT] }

  - say: The same call at the same place, as within one batch, would give the same address. That is what `index` is for.
    from: alice
    dispatch: spawn
    expect:
      result: Proxy.Duplicate

  - advance: 1

  - say: A block later it gives another address. So read the address from `PureCreated`, and keep the block and extrinsic index too.
    from: alice
    dispatch: spawn
    pure: spare
    expect:
      events:
        - Proxy.PureCreated: { pure: spare, at: 2, extrinsic_index: 0 }
      balances:
        alice: { reserved: 2.2 UNIT }

  - say: >
      `kill_pure` works the address out again from all five, and must come from that address. From alice herself, it fails.
    from: alice
    dispatch: kill
    expect:
      result: Proxy.NoPermission

  - say: Sent through `proxy`, it comes from spare. That deposit goes back to alice. Any funds in spare would be lost.
    from: alice
    dispatch:
      Proxy.proxy: { real: spare, call: kill }
    expect:
      inner: [ok]
      balances:
        alice: { reserved: 1.1 UNIT }
      storage:
        - { item: Proxy.Proxies, key: [spare], value: null }

  - say: Now the wrong way. Bob pays 100 UNIT into vault.
    from: bob
    dispatch:
      Balances.transfer_keep_alive: { dest: vault, value: 100 UNIT }

  - say: >
      Alice tidies up with `remove_proxies`, expecting her deposit back. The pallet tries to return it to vault, which
      has nothing reserved, so alice's 1.1 UNIT stays reserved.
    from: alice
    dispatch:
      Proxy.proxy: { real: vault, call: Proxy.remove_proxies }
    expect:
      inner: [ok]
      balances:
        alice: { reserved: 1.1 UNIT }
      storage:
        - { item: Proxy.Proxies, key: [vault], value: null }

  - say: Being the spawner gives no rights. With no proxy and no key, only root can ever reach the 100 UNIT.
    from: alice
    dispatch:
      Proxy.proxy:
        real: vault
        call:
          Balances.transfer_all: { dest: alice, keep_alive: false }
    expect:
      result: Proxy.NotProxy
      balances:
        vault: 100 UNIT
