palletsim: 1
chain: governance
title: A referendum that passes, and has no call to run
about: >
  A referendum may name its call by hash and length alone, and leave the bytes to the Preimage pallet. Nothing checks
  that the bytes are there until the scheduler looks for them, long after the vote.

accounts: { grace }

calls:
  grant:
    Balances.force_set_balance: { who: grace, new_free: 500 UNIT }

steps:
  - say: Alice proposes a root call by its hash. She forgets to note the preimage, and `submit` does not mind.
    from: alice
    dispatch:
      Referenda.submit:
        { proposal_origin: root, proposal: { lookupOf: grant }, enactment_moment: { After: 0 } }
    expect:
      events:
        - Referenda.Submitted: { index: 0, track: 0 }

  - say: Anyone may pay the track's deposit. Without it, the referendum would never start deciding.
    from: ferdie
    dispatch:
      Referenda.place_decision_deposit: { index: 0 }

  - say: Two of the six accounts vote aye with most of their funds.
    from: alice
    dispatch:
      ConvictionVoting.vote: &aye
        poll_index: 0
        vote: { Standard: { vote: { aye: true, conviction: Locked1x }, balance: 900_000 UNIT } }
  - from: bob
    dispatch:
      ConvictionVoting.vote: *aye

  - say: >
      Approval is 100%, but support is only 30% of all funds. The support that the root track asks for starts at 50%
      and falls, so the referendum waits until the curve comes down to it. Then it is confirmed. The event is
      `Confirmed`; the pallet has an `Approved` event too, but does not emit it.
    advance: { until: Referenda.Confirmed }
    expect:
      events: [Referenda.DecisionStarted, Referenda.ConfirmStarted, Referenda.Confirmed]

  - say: >
      Ten blocks later the scheduler looks for the call, and finds nothing. No call fails, since none runs. The only
      sign is `CallUnavailable`, and the referendum stays `Approved` in storage.
    advance: 10
    expect:
      events: [Scheduler.CallUnavailable]
      balances: { grace: 0 }
      storage:
        - { item: Referenda.ReferendumInfoFor, key: [0], value: Approved }

  - say: Alice notes the preimage now.
    from: alice
    dispatch:
      Preimage.note_preimage: { bytes: { bytesOf: grant } }
    expect:
      events: [Preimage.Noted]

  - say: It is too late. The scheduler does not try again, and the whole vote must be repeated.
    advance: 50
    expect:
      inner: []
      balances: { grace: 0 }

  - say: >
      A wrong length ends in the same way as a missing preimage. `submit` catches it, but only if the preimage is
      there already. So note the preimage first.
    from: alice
    dispatch:
      Referenda.submit:
        proposal_origin: root
        proposal: { Lookup: { hash: { hashOf: grant }, len: 1 } }
        enactment_moment: { After: 0 }
    expect:
      result: Referenda.PreimageStoredWithDifferentLength
