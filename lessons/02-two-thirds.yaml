palletsim: 1
title: A motion that passes with 5 of 9, and still fails a two-thirds origin
about: >
  A motion meets two tests. Its threshold, which the proposer picks, decides whether the call is run. The called
  pallet then sees only the origin `Members(ayes, seats)`, and applies a rule of its own. On this chain,
  `Assets.force_create` wants two thirds of the Council.

accounts: { grace, heidi, ivan }

genesis:
  Council:
    members: [alice, bob, charlie, dave, eve, ferdie, grace, heidi, ivan]

calls:
  create:
    Assets.force_create: { id: 7, owner: dave, is_sufficient: true, min_balance: 1 }

steps:
  - say: The Council has nine seats. Alice asks for a simple majority, and nothing warns her that it will not be enough.
    from: alice
    dispatch:
      Council.propose: { threshold: 5, proposal: create, length_bound: { lengthOf: create } }

  - say: Five members vote aye.
    from: alice
    dispatch:
      Council.vote: { proposal: { hashOf: create }, index: 0, approve: true }
  - from: bob
    dispatch:
      Council.vote: { proposal: { hashOf: create }, index: 0, approve: true }
  - from: charlie
    dispatch:
      Council.vote: { proposal: { hashOf: create }, index: 0, approve: true }
  - from: dave
    dispatch:
      Council.vote: { proposal: { hashOf: create }, index: 0, approve: true }
  - from: eve
    dispatch:
      Council.vote: { proposal: { hashOf: create }, index: 0, approve: true }

  - say: >
      `close` succeeds, and emits `Approved` and `Executed`. But five ninths is less than two thirds, so the call
      within fails with `BadOrigin`. On a real chain, the only sign is the `result` field of `Executed`. There is no
      asset, and the motion is gone with its votes.
    from: alice
    dispatch:
      Council.close:
        proposal_hash: { hashOf: create }
        index: 0
        proposal_weight_bound: { weightOf: create }
        length_bound: { lengthOf: create }
    expect:
      result: ok
      inner: [BadOrigin]
      events:
        - Council.Closed: { yes: 5, no: 0 }
        - Council.Approved
        - Council.Executed: { result: { Err: BadOrigin } }
      storage:
        - { item: Assets.Asset, key: [7], value: null }
        - { item: Council.Voting, key: [{ hashOf: create }], value: null }

  - say: The cure is a threshold that meets the origin's rule, so that nobody can close the motion too soon. Six ninths is exactly two thirds.
    from: alice
    dispatch:
      Council.propose: { threshold: 6, proposal: create, length_bound: { lengthOf: create } }

  - say: Everyone must vote again, and ferdie joins them.
    from: alice
    dispatch:
      Council.vote: { proposal: { hashOf: create }, index: 1, approve: true }
  - from: bob
    dispatch:
      Council.vote: { proposal: { hashOf: create }, index: 1, approve: true }
  - from: charlie
    dispatch:
      Council.vote: { proposal: { hashOf: create }, index: 1, approve: true }
  - from: dave
    dispatch:
      Council.vote: { proposal: { hashOf: create }, index: 1, approve: true }
  - from: eve
    dispatch:
      Council.vote: { proposal: { hashOf: create }, index: 1, approve: true }
  - from: ferdie
    dispatch:
      Council.vote: { proposal: { hashOf: create }, index: 1, approve: true }

  - say: The call now comes from `Members(6, 9)`, and the asset is made.
    from: alice
    dispatch:
      Council.close:
        proposal_hash: { hashOf: create }
        index: 1
        proposal_weight_bound: { weightOf: create }
        length_bound: { lengthOf: create }
    expect:
      inner: [ok]
      events:
        - Council.Executed: { result: Ok }
      storage:
        - { item: Assets.Asset, key: [7], value: { owner: dave } }
