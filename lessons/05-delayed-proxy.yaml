palletsim: 1
title: A delayed proxy and its announcement
about: >
  A proxy with a delay must announce each call's hash, and wait. That gives the real account time to object. Nothing
  is scheduled: when the time is up, somebody must still send the call.

calls:
  pay:
    Balances.transfer_keep_alive: { dest: eve, value: 10 UNIT }
  drain:
    Balances.transfer_all: { dest: bob, keep_alive: false }

steps:
  - say: Alice makes bob her proxy, with a delay of 10 blocks.
    from: alice
    dispatch:
      Proxy.add_proxy: { delegate: bob, proxy_type: Any, delay: 10 }

  - say: Plain `proxy` never works through a delayed proxy.
    from: bob
    dispatch:
      Proxy.proxy: { real: alice, call: pay }
    expect:
      result: Proxy.Unannounced

  - say: Bob announces the call in block 1. Only its hash is stored, and the deposit is his, not alice's.
    from: bob
    dispatch:
      Proxy.announce: { real: alice, call_hash: { hashOf: pay } }
    expect:
      balances:
        bob: { reserved: 1.2 UNIT }

  - say: He announces a second call, which alice will like less.
    from: bob
    dispatch:
      Proxy.announce: { real: alice, call_hash: { hashOf: drain } }
    expect:
      balances:
        bob: { reserved: 1.4 UNIT }

  - advance: 9

  - say: In block 10, only nine blocks have passed. Too early has no error of its own; it is `Unannounced` again.
    from: bob
    dispatch:
      Proxy.proxy_announced: { delegate: bob, real: alice, call: pay }
    expect:
      result: Proxy.Unannounced

  - say: Alice uses the time to reject the second call.
    from: alice
    dispatch:
      Proxy.reject_announcement: { delegate: bob, call_hash: { hashOf: drain } }
    expect:
      balances:
        bob: { reserved: 1.2 UNIT }

  - say: In block 11 the delay is over, and nothing happens by itself.
    advance: 1
    expect:
      balances:
        eve: 1_000_000 UNIT

  - say: The rejected call cannot run.
    from: bob
    dispatch:
      Proxy.proxy_announced: { delegate: bob, real: alice, call: drain }
    expect:
      result: Proxy.Unannounced

  - say: >
      The other can, and `proxy_announced` may come from any account: here from charlie, who is nobody's proxy. That
      uses the announcement up, and returns bob's deposit.
    from: charlie
    dispatch:
      Proxy.proxy_announced: { delegate: bob, real: alice, call: pay }
    expect:
      inner: [ok]
      events:
        - Balances.Transfer: { from: alice, to: eve, amount: 10 UNIT }
      balances:
        bob: { reserved: 0 }
      storage:
        - { item: Proxy.Announcements, key: [bob], value: null }

  - say: To pay eve again, bob must announce again and wait again.
    from: bob
    dispatch:
      Proxy.proxy_announced: { delegate: bob, real: alice, call: pay }
    expect:
      result: Proxy.Unannounced
