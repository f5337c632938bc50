palletsim: 1
title: The prime's default vote
about: >
  Silence is not abstention. Once a motion's time is up, every member who has not voted is counted, all on the same
  side. On the Council that side is the prime's, so one aye can pass a motion that needs four.

calls:
  first:
    Assets.force_create: { id: 1, owner: bob, is_sufficient: true, min_balance: 1 }
  second:
    Assets.force_create: { id: 2, owner: bob, is_sufficient: true, min_balance: 1 }

steps:
  - say: Root seats five members, with alice as the prime.
    from: root
    dispatch:
      Council.set_members: { new_members: [alice, bob, charlie, dave, eve], prime: alice, old_count: 3 }

  - say: Bob opens two motions. Each needs four ayes.
    from: bob
    dispatch:
      Council.propose: { threshold: 4, proposal: first, length_bound: { lengthOf: first } }
  - from: bob
    dispatch:
      Council.propose: { threshold: 4, proposal: second, length_bound: { lengthOf: second } }

  - say: On the first, the prime votes aye and charlie nay. The other three stay silent.
    from: alice
    dispatch:
      Council.vote: { proposal: { hashOf: first }, index: 0, approve: true }
  - from: charlie
    dispatch:
      Council.vote: { proposal: { hashOf: first }, index: 0, approve: false }

  - say: On the second, three members vote aye and nobody objects. The prime and eve stay silent.
    from: bob
    dispatch:
      Council.vote: { proposal: { hashOf: second }, index: 1, approve: true }
  - from: charlie
    dispatch:
      Council.vote: { proposal: { hashOf: second }, index: 1, approve: true }
  - from: dave
    dispatch:
      Council.vote: { proposal: { hashOf: second }, index: 1, approve: true }

  - say: The motions opened in block 1, and `MotionDuration` is 100. This goes to block 100, one short of their end.
    advance: 99

  - say: Until the end, only real votes count, and they decide nothing yet.
    from: bob
    dispatch:
      Council.close:
        proposal_hash: { hashOf: first }
        index: 0
        proposal_weight_bound: { weightOf: first }
        length_bound: { lengthOf: first }
    expect:
      result: Council.TooEarly

  - advance: 1

  - say: >
      In block 101 the three silent members follow the prime. One real aye becomes four, and they count towards the
      origin too: `Members(4, 5)` is over the two thirds that `force_create` wants.
    from: bob
    dispatch:
      Council.close:
        proposal_hash: { hashOf: first }
        index: 0
        proposal_weight_bound: { weightOf: first }
        length_bound: { lengthOf: first }
    expect:
      inner: [ok]
      events:
        - Council.Closed: { yes: 4, no: 1 }
        - Council.Approved
        - Assets.ForceCreated: { asset_id: 1 }

  - say: >
      A prime who does not vote counts as a nay, and takes the silent members along. So the second motion fails, with
      three real ayes and no real nay.
    from: bob
    dispatch:
      Council.close:
        proposal_hash: { hashOf: second }
        index: 1
        proposal_weight_bound: { weightOf: second }
        length_bound: { lengthOf: second }
    expect:
      inner: []
      events:
        - Council.Closed: { yes: 3, no: 2 }
        - Council.Disapproved
      storage:
        - { item: Assets.Asset, key: [2], value: null }
