# The governance parts of format 1. Users store files like this, so it must pass unedited for ever.
palletsim: 1
chain: governance

calls:
  spend:
    Treasury.spend: { asset_kind: Native, amount: 101 UNIT, beneficiary: dave }
  note:
    System.remark_with_event: { remark: hi }

steps:
  - { from: Origins.Treasurer, dispatch: spend }
  - from: alice
    dispatch:
      Preimage.note_preimage: { bytes: { bytesOf: spend } }
    expect:
      events:
        - Preimage.Noted: { hash: { hashOf: spend } }
  - from: alice
    dispatch:
      Referenda.submit:
        proposal_origin: Origins.SmallSpender
        proposal: { lookupOf: spend }
        enactment_moment: { After: 0 }
    expect:
      events:
        - Referenda.Submitted: { proposal: { Lookup: { hash: { hashOf: spend }, len: { lengthOf: spend } } } }
  - from: alice
    dispatch:
      Referenda.submit: { proposal_origin: root, proposal: { inlineOf: note }, enactment_moment: { At: 500 } }
    expect:
      events:
        - Referenda.Submitted: { proposal: { Inline: 0x0007086869 } }
  - from: bob
    dispatch:
      Utility.force_batch:
        calls:
          - Referenda.place_decision_deposit: { index: 0 }
          - Referenda.place_decision_deposit: { index: 0 }
          - ConvictionVoting.vote:
              poll_index: 0
              vote: { Standard: { vote: { aye: true, conviction: Locked2x }, balance: 900_000 UNIT } }
    expect:
      failures: [Referenda.HasDeposit]

  - advance: { until: Referenda.DecisionStarted }
    expect:
      storage:
        - { item: System.Number, value: 5 }
  - advance: { until: Referenda.Confirmed, within: 20 }
    expect:
      inner: [ok, ok]
      events:
        - Referenda.Confirmed: { index: 0 }
  - advance: 1
    expect:
      failures: [Treasury.InsufficientPermission]
  - advance: 1
    expect: { events: [], inner: [], failures: [] }
