palletsim: 1
title: What length_bound and the weight bound are, and when they are checked
about: >
  A call's fee is charged before it runs, from its arguments alone. `close` names its motion only by a hash, so it
  cannot know how long the stored proposal is, or how much it weighs. The sender says so instead, with two upper
  bounds, and the pallet holds the sender to them.

calls:
  create:
    Assets.force_create: { id: 7, owner: dave, is_sufficient: true, min_balance: 1 }
  remark:
    System.remark: { remark: Nobody wants this }

steps:
  - say: >
      `length_bound` is the length of the encoded proposal in bytes. It is not a count of members, votes or blocks.
      `propose` has the proposal in hand, and checks the bound at once.
    from: alice
    dispatch:
      Council.propose: { threshold: 2, proposal: create, length_bound: 10 }
    expect:
      result: Council.WrongProposalLength

  - say: With the true length, or any greater number, the motion opens. Proposing is not voting, so it has no ayes yet.
    from: alice
    dispatch:
      Council.propose: { threshold: 2, proposal: create, length_bound: { lengthOf: create } }
    expect:
      storage:
        - { item: Council.Voting, key: [{ hashOf: create }], value: { threshold: 2, ayes: [] } }

  - say: Bounds of zero are plainly wrong, yet the error is about something else. They are not checked until a motion has passed.
    from: alice
    dispatch:
      Council.close:
        proposal_hash: { hashOf: create }
        index: 0
        proposal_weight_bound: { ref_time: 0, proof_size: 0 }
        length_bound: 0
    expect:
      result: Council.TooEarly

  - say: Two of the three members vote aye, which meets the threshold.
    from: alice
    dispatch:
      Council.vote: { proposal: { hashOf: create }, index: 0, approve: true }
  - from: bob
    dispatch:
      Council.vote: { proposal: { hashOf: create }, index: 0, approve: true }

  - say: Now `close` must read the proposal, and the same bounds matter. The length is checked first.
    from: alice
    dispatch:
      Council.close:
        proposal_hash: { hashOf: create }
        index: 0
        proposal_weight_bound: { ref_time: 0, proof_size: 0 }
        length_bound: 0
    expect:
      result: Council.WrongProposalLength

  - say: >
      The weight bound covers the proposal's declared weight, and a weight has two parts. A whole second of `ref_time`
      does not make up for a `proof_size` of zero.
    from: alice
    dispatch:
      Council.close:
        proposal_hash: { hashOf: create }
        index: 0
        proposal_weight_bound: { ref_time: 1_000_000_000_000, proof_size: 0 }
        length_bound: { lengthOf: create }
    expect:
      result: Council.WrongProposalWeight

  - say: The failed attempts left the motion open. With the proposal's own length and weight, it closes and runs.
    from: alice
    dispatch:
      Council.close:
        proposal_hash: { hashOf: create }
        index: 0
        proposal_weight_bound: { weightOf: create }
        length_bound: { lengthOf: create }
    expect:
      inner: [ok]
      events:
        - Council.Approved
        - Assets.ForceCreated: { asset_id: 7, owner: dave }
        - Council.Executed: { result: Ok }

  - say: A second motion is voted down.
    from: alice
    dispatch:
      Council.propose: { threshold: 3, proposal: remark, length_bound: { lengthOf: remark } }
  - from: bob
    dispatch:
      Council.vote: { proposal: { hashOf: remark }, index: 1, approve: false }

  - say: >
      A rejected proposal is never read, so bounds of zero close it. Code that sends wrong bounds can therefore seem to
      work, until the first motion that passes.
    from: alice
    dispatch:
      Council.close:
        proposal_hash: { hashOf: remark }
        index: 1
        proposal_weight_bound: { ref_time: 0, proof_size: 0 }
        length_bound: 0
    expect:
      inner: []
      events:
        - Council.Disapproved
