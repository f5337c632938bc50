palletsim: 1
chain: governance
title: A referendum that passes on a track that may not spend so much
about: >
  The proposer picks the origin, and the origin picks the track. Whether that origin may make the call is the called
  pallet's business, and it is asked only at enactment. Here `SmallSpender` may spend up to 100 UNIT, and `Treasurer`
  up to 100,000.

calls:
  spend:
    Treasury.spend: { asset_kind: Native, amount: 101 UNIT, beneficiary: dave }

steps:
  - say: Alice asks for 101 UNIT on the small spender's track, which is cheap and quick. The call is short enough to go inline.
    from: alice
    dispatch:
      Referenda.submit:
        proposal_origin: Origins.SmallSpender
        proposal: { inlineOf: spend }
        enactment_moment: { After: 0 }
    expect:
      events:
        - Referenda.Submitted: { track: 32 }

  - from: alice
    dispatch:
      Referenda.place_decision_deposit: { index: 0 }

  - say: Bob votes for it, and charlie against it with less.
    from: bob
    dispatch:
      ConvictionVoting.vote:
        poll_index: 0
        vote: { Standard: { vote: { aye: true, conviction: Locked1x }, balance: 900_000 UNIT } }
  - from: charlie
    dispatch:
      ConvictionVoting.vote:
        poll_index: 0
        vote: { Standard: { vote: { aye: false, conviction: Locked1x }, balance: 300_000 UNIT } }

  - say: Approval is 75%. Once the curve has fallen that far, the referendum is confirmed. Nothing has looked at the call yet.
    advance: { until: Referenda.Confirmed }
    expect:
      events: [Referenda.ConfirmStarted, Referenda.Confirmed]

  - say: >
      In the next block the call runs as `SmallSpender`, and the treasury refuses it. On a real chain, the only sign
      is the `result` field of `Scheduler.Dispatched`.
    advance: 1
    expect:
      failures: [Treasury.InsufficientPermission]
      events:
        - Scheduler.Dispatched: { result: { Err: Module.Treasury.InsufficientPermission } }
      storage:
        - { item: Treasury.Spends, key: [0], value: null }

  - say: An emulator can ask first. Dispatching the call from the track's origin gives the same answer, with no vote.
    from: Origins.SmallSpender
    dispatch: spend
    expect:
      result: Treasury.InsufficientPermission

  - say: The treasurer's track is the one that Alice needed.
    from: Origins.Treasurer
    dispatch: spend
    expect:
      events:
        - Treasury.AssetSpendApproved: { asset_kind: Native, amount: 101 UNIT, beneficiary: dave }
