palletsim: 1
chain: governance
title: A vote's lock outlasts its referendum
about: >
  A vote locks funds, and nothing frees them by itself. It takes three things: `remove_vote`, the end of the
  conviction's period, and `unlock`. Since `unlock` succeeds whether or not it frees anything, it is easy to think that
  it is broken.

calls:
  motto:
    System.remark: { remark: Hello }
  unlock:
    ConvictionVoting.unlock: { class: 32, target: bob }

steps:
  - say: Alice opens a referendum on the small spender's track. A track's id, here 32, is also the class of its votes.
    from: alice
    dispatch:
      Referenda.submit:
        proposal_origin: Origins.SmallSpender
        proposal: { inlineOf: motto }
        enactment_moment: { After: 0 }
  - from: alice
    dispatch:
      Referenda.place_decision_deposit: { index: 0 }

  - say: Bob votes aye with `Locked1x`. If his side wins, that costs one locking period, which is 70 blocks here.
    from: bob
    dispatch:
      ConvictionVoting.vote:
        poll_index: 0
        vote: { Standard: { vote: { aye: true, conviction: Locked1x }, balance: 900_000 UNIT } }
    expect:
      balances:
        bob: { frozen: 900_000 UNIT }

  - say: The referendum passes, and the locking period starts.
    advance: { until: Referenda.Confirmed }

  - say: Bob calls `unlock`. It succeeds and emits `VoteUnlocked`, but frees nothing, because his vote is still recorded.
    from: bob
    dispatch: unlock
    expect:
      events: [ConvictionVoting.VoteUnlocked]
      balances:
        bob: { frozen: 900_000 UNIT }

  - say: He must remove the vote. A referendum that has ended no longer records its track, so he has to give the class.
    from: bob
    dispatch:
      ConvictionVoting.remove_vote: { index: 0 }
    expect:
      result: ConvictionVoting.ClassNeeded
  - from: bob
    dispatch:
      ConvictionVoting.remove_vote: { class: 32, index: 0 }

  - say: "`unlock` succeeds again, and still frees nothing. The vote has become a `prior` lock, whose period is not over."
    from: bob
    dispatch: unlock
    expect:
      balances:
        bob: { frozen: 900_000 UNIT }
      storage:
        - { item: ConvictionVoting.VotingFor, key: [bob, 32], value: { Casting: { votes: [] } } }

  - say: The period ends, but no hook lifts the lock.
    advance: 70
    expect:
      balances:
        bob: { frozen: 900_000 UNIT }

  - say: Only now does `unlock` free the funds. Anyone may call it for him.
    from: charlie
    dispatch: unlock
    expect:
      balances:
        bob: { frozen: 0 }
