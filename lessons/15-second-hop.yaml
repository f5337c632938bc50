palletsim: 1
title: A filter that does not follow a second hop
about: >
  A proxy's filter belongs to one hop. If it lets `Proxy.proxy` through, the next hop starts afresh, with the filter of
  that hop alone. So who can move an account's funds cannot be read from that account's own proxies.

accounts:
  grace:
  shared: { multisig: [charlie, dave], threshold: 2 }

genesis:
  Sudo: { key: null }

calls:
  pay:
    Balances.transfer_keep_alive: { dest: grace, value: 10 UNIT }

steps:
  - say: Alice makes a pure account, the vault, with herself as its `Any` proxy. Nobody has the sudo key on this chain.
    from: alice
    dispatch:
      Proxy.create_pure: { proxy_type: Any, delay: 0, index: 0 }
    pure: vault

  - say: She pays into it, and lets the multisig of charlie and dave spend from it too.
    from: alice
    dispatch:
      Utility.batch_all:
        calls:
          - Balances.transfer_keep_alive: { dest: vault, value: 100 UNIT }
          - Proxy.proxy:
              real: vault
              call:
                Proxy.add_proxy: { delegate: shared, proxy_type: Any, delay: 0 }

  - say: Who can take funds out of the vault? The search tries each set of the six keys, and finds the two that she meant.
    whoCan: &question
      calls: [pay]
      goal: { loses: vault }
    expect:
      coalitions: [[alice], [charlie, dave]]

  - say: Later she lets bob do anything for her own account but move funds.
    from: alice
    dispatch:
      Proxy.add_proxy: { delegate: bob, proxy_type: NonTransfer, delay: 0 }

  - say: The filter works. Bob cannot spend what is hers.
    from: bob
    dispatch:
      Proxy.proxy: { real: alice, call: pay }
    expect:
      inner: [System.CallFiltered]

  - say: The vault's proxies have not changed, and yet bob alone can now spend from it.
    whoCan: *question
    expect:
      coalitions: [[alice], [bob], [charlie, dave]]

  - say: >
      This is how. His filter is asked about `Proxy.proxy`, which moves no funds. The transfer inside it runs from a new
      origin, the vault's, under the filter of alice's `Any`.
    from: bob
    dispatch:
      Proxy.proxy:
        real: alice
        call:
          Proxy.proxy: { real: vault, call: pay }
    expect:
      inner: [ok, ok]
      balances: { grace: 10 UNIT }

  - say: A type that lists what it allows, and leaves `Proxy` out, has no second hop. Alice makes bob a `Governance` proxy instead.
    from: alice
    dispatch:
      Utility.batch_all:
        calls:
          - Proxy.remove_proxy: { delegate: bob, proxy_type: NonTransfer, delay: 0 }
          - Proxy.add_proxy: { delegate: bob, proxy_type: Governance, delay: 0 }

  - say: The vault is closed to him again.
    whoCan: *question
    expect:
      coalitions: [[alice], [charlie, dave]]
