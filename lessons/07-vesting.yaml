palletsim: 1
title: Vesting unlocks nothing until vest, and merging can slow it down
about: >
  A schedule says what may be unlocked by each block. What stops a transfer is a Balances lock, and that changes only
  when a Vesting call updates it.

accounts: { grace }

calls:
  spend:
    Balances.transfer_keep_alive: { dest: bob, value: 10 UNIT }

steps:
  - say: Alice sends grace 100 UNIT, vesting at 1 UNIT a block from block 0 to block 100. It is block 1, so 99 are locked.
    from: alice
    dispatch:
      Vesting.vested_transfer:
        target: grace
        schedule: { locked: 100 UNIT, per_block: 1 UNIT, starting_block: 0 }
    expect:
      balances:
        grace: { free: 100 UNIT, frozen: 99 UNIT, spendable: 1 UNIT }

  - say: By block 50, half has vested. The lock has not moved.
    advance: 49
    expect:
      balances:
        grace: { frozen: 99 UNIT, spendable: 1 UNIT }

  - say: So grace cannot spend 10 UNIT.
    from: grace
    dispatch: spend
    expect:
      result: Token.Frozen

  - say: >
      `vest` brings the lock up to date. Anybody could do it for her, with `vest_other`.
    from: grace
    dispatch: Vesting.vest
    expect:
      events:
        - Vesting.VestingUpdated: { account: grace, unvested: 50 UNIT }
      balances:
        grace: { frozen: 50 UNIT, spendable: 50 UNIT }

  - say: Now she can.
    from: grace
    dispatch: spend

  - say: Alice adds a second schedule, of 100 UNIT from block 200 to block 300. One lock covers both.
    from: alice
    dispatch:
      Vesting.vested_transfer:
        target: grace
        schedule: { locked: 100 UNIT, per_block: 1 UNIT, starting_block: 200 }
    expect:
      balances:
        grace: { free: 190 UNIT, frozen: 150 UNIT }

  - say: >
      Merging frees a slot. It takes what both still lock, and runs from the later start to the later end. So the
      50 UNIT that would have been free by block 100 do not even begin to vest until block 200.
    from: grace
    dispatch:
      Vesting.merge_schedules: { schedule1_index: 0, schedule2_index: 1 }
    expect:
      storage:
        - item: Vesting.Vesting
          key: [grace]
          value: [{ locked: 150 UNIT, per_block: 1.5 UNIT, starting_block: 200 }]

  - advance: 50

  - say: In block 100, the lock would have been 100 UNIT without the merge. It is still 150.
    from: grace
    dispatch: Vesting.vest
    expect:
      balances:
        grace: { frozen: 150 UNIT }

  - say: In block 300 the schedule has run its course, and even that unlocks nothing.
    advance: 200
    expect:
      balances:
        grace: { frozen: 150 UNIT }

  - say: One last call removes the lock and the schedule.
    from: bob
    dispatch:
      Vesting.vest_other: { target: grace }
    expect:
      events:
        - Vesting.VestingCompleted: { account: grace }
      balances:
        grace: { frozen: 0 }
      storage:
        - { item: Vesting.Vesting, key: [grace], value: null }
