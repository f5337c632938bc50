palletsim: 1
title: Proxy filters through a batch and a multisig
about: >
  A proxy's filter travels with the origin. A batch hands its origin on, so the filter follows. A multisig makes a new
  origin for its own account, so the filter stops there.

accounts:
  shared: { multisig: [alice, charlie], threshold: 2 }

calls:
  pay:
    Balances.transfer_keep_alive: { dest: eve, value: 10 UNIT }
  note:
    System.remark_with_event: { remark: Hello }

steps:
  - say: Alice lets bob do anything for her but move funds.
    from: alice
    dispatch:
      Proxy.add_proxy: { delegate: bob, proxy_type: NonTransfer, delay: 0 }

  - say: The filter refuses a transfer. `proxy` itself succeeds all the same, and reports the failure in its event.
    from: bob
    dispatch:
      Proxy.proxy: { real: alice, call: pay }
    expect:
      result: ok
      inner: [System.CallFiltered]
      events:
        - Proxy.ProxyExecuted: { result: { Err: Module.System.CallFiltered } }

  - say: >
      The filter allows `batch`, but is asked again about each call in it. The remark stays, the transfer is refused,
      and `batch` succeeds too, so now even `ProxyExecuted` says `Ok`.
    from: bob
    dispatch:
      Proxy.proxy:
        real: alice
        call:
          Utility.batch: { calls: [note, pay] }
    expect:
      inner: [ok, ok, System.CallFiltered]
      events:
        - System.Remarked: { sender: alice }
        - Utility.BatchInterrupted: { index: 1 }
        - Proxy.ProxyExecuted: { result: Ok }
      balances:
        eve: 1_000_000 UNIT

  - say: >
      `batch_all` undoes everything if one of its calls fails. Here its call is `proxy`, which succeeds around the
      refused transfer, so nothing is undone and bob's remark stays.
    from: bob
    dispatch:
      Utility.batch_all:
        calls:
          - note
          - Proxy.proxy: { real: alice, call: pay }
    expect:
      inner: [ok, ok, System.CallFiltered]
      events:
        - System.Remarked: { sender: bob }
        - Utility.BatchCompleted

  - say: Alice and charlie share a 2-of-2 multisig. Dave pays 100 UNIT into it.
    from: dave
    dispatch:
      Balances.transfer_keep_alive: { dest: shared, value: 100 UNIT }

  - say: Charlie approves the same transfer, this time from the shared account.
    from: charlie
    dispatch:
      Multisig.approve_as_multi:
        threshold: 2
        other_signatories: [alice]
        call_hash: { hashOf: pay }
        max_weight: { weightOf: pay }

  - say: >
      Bob gives alice's approval for her. The filter sees `as_multi` and allows it. The transfer then runs from the
      multisig's own origin, which has no filter. A proxy type that allows Multisig can approve anything at all.
    from: bob
    dispatch:
      Proxy.proxy:
        real: alice
        call:
          Multisig.as_multi:
            threshold: 2
            other_signatories: [charlie]
            maybe_timepoint: { height: 1, index: 0 }
            call: pay
            max_weight: { weightOf: pay }
    expect:
      inner: [ok, ok]
      events:
        - Balances.Transfer: { from: shared, to: eve, amount: 10 UNIT }
      balances:
        shared: 90 UNIT
        eve: 1_000_010 UNIT
