palletsim: 1
chain: governance
title: Adding one member, and unseating another
about: >
  `TechnicalMembership` keeps a list of members, and the `TechnicalCommittee` keeps one too. Each change to the first
  overwrites the second. Nothing flows the other way, so a seat that was given directly lasts only until the next change.

accounts: { grace, heidi }

steps:
  - say: Root seats grace on the committee directly, beside its three members.
    from: root
    dispatch:
      TechnicalCommittee.set_members: { new_members: [dave, eve, ferdie, grace], old_count: 3 }

  - say: She can act as a member.
    from: grace
    dispatch: &execute
      TechnicalCommittee.execute: { proposal: { System.remark: { remark: Hello } }, length_bound: 100 }
    expect:
      events: [TechnicalCommittee.MemberExecuted]

  - say: But the membership pallet has not heard of her.
    read: { item: TechnicalMembership.Members }
    expect:
      storage:
        - { item: TechnicalMembership.Members, value: [ferdie, dave, eve] }

  - say: >
      The general admin's track adds heidi in the usual way. The membership pallet hands its whole list to the
      committee, and grace is not on it. No event says that anyone left.
    from: Origins.GeneralAdmin
    dispatch:
      TechnicalMembership.add_member: { who: heidi }
    expect:
      events: [TechnicalMembership.MemberAdded]

  - say: Grace has lost her seat.
    from: grace
    dispatch: *execute
    expect:
      result: TechnicalCommittee.NotMember

  - say: Where a membership pallet manages a collective, every change must go through it.
    from: Origins.GeneralAdmin
    dispatch:
      TechnicalMembership.add_member: { who: grace }
  - from: grace
    dispatch: *execute
    expect:
      events: [TechnicalCommittee.MemberExecuted]
