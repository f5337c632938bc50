import { account, accounts, createRuntime, devPallets, origins, UNIT } from "palletsim"
import {
  Collective,
  CollectiveWithDeposit,
  EnsureMember,
  EnsureMembers,
  EnsureProportionAtLeast,
  EnsureProportionMoreThan,
  originOf,
  System,
} from "palletsim/pallets"
import { describe, expect, test } from "vitest"

const { alice, bob, charlie, dave, eve, ferdie } = accounts
const names = ({ events }) => events.map(({ type, value }) => `${type}.${value.type}`)
const createAsset = ({ tx }, id = 7) =>
  tx.Assets.force_create({ id, owner: dave, is_sufficient: true, min_balance: 1n })

function propose(chain, { body = "Council", by = alice, threshold = 2, proposal = createAsset(chain) } = {}) {
  const calls = chain.tx[body]
  const hash = chain.hashOf(proposal)
  const index = chain.query[body].ProposalCount.get()
  const length_bound = chain.lengthOf(proposal)
  const closing = {
    proposal_hash: hash,
    index,
    proposal_weight_bound: chain.weightOf(proposal),
    length_bound,
  }
  return {
    hash,
    closing,
    proposed: chain.dispatch(by, calls.propose({ threshold, proposal, length_bound })),
    vote: (who, approve = true) => chain.dispatch(who, calls.vote({ proposal: hash, index, approve })),
    close: (changes = {}) => chain.dispatch(ferdie, calls.close({ ...closing, ...changes })),
  }
}

const seat = (chain, new_members, prime?, body = "Council") =>
  chain.dispatch(origins.root, chain.tx[body].set_members({ new_members, prime, old_count: 3 }))

describe("motions", () => {
  test("a passed motion runs its call as the ayes out of the seats", () => {
    const chain = createRuntime()
    const motion = propose(chain)
    for (const member of [alice, bob]) motion.vote(member)
    const closed = motion.close()
    expect(names(closed)).toEqual([
      "Council.Closed",
      "Council.Approved",
      "Assets.ForceCreated",
      "Council.Executed",
    ])
    expect(closed.inner[0].origin).toEqual(origins.members("Council", 2, 3))
    expect(chain.query.Assets.Asset.get(7).owner).toBe(dave)
    expect(chain.query.Council.Proposals.get()).toEqual([])
  })

  test("proposing is not voting", () => {
    const motion = propose(createRuntime())
    motion.vote(bob)
    expect(motion.close().error).toMatchObject({
      name: "Council.TooEarly",
      message: "the motion has 1 of the 2 ayes that it needs, and is open until block 101; this is block 1",
    })
  })

  test("a motion can pass its threshold and still be too weak for its call", () => {
    const members = [..."abcdefghi"].map(account)
    const chain = createRuntime({ genesis: { Council: { members } } })
    const motion = propose(chain, { by: members[0], threshold: 5 })
    for (const member of members.slice(0, 5)) motion.vote(member)
    const closed = motion.close()
    expect(closed.ok).toBe(true)
    expect(closed.inner[0].error.name).toBe("BadOrigin")
    expect(chain.query.Assets.Asset.get(7)).toBeUndefined()
    expect(chain.query.Council.ProposalOf.get(motion.hash)).toBeUndefined()
  })

  test("a threshold under two runs the call at once, as one aye", () => {
    const chain = createRuntime()
    const { proposed } = propose(chain, { threshold: 1 })
    expect(names(proposed)).toEqual(["Council.Executed"])
    expect(proposed.inner[0].origin).toEqual(origins.members("Council", 1, 3))
    expect(chain.query.Council.ProposalCount.get()).toBe(0)
  })

  test("a council is neither root nor a signer", () => {
    const chain = createRuntime()
    const { Balances, Council } = chain.tx
    const calls = [
      Balances.force_set_balance({ who: bob, new_free: 1n }),
      Balances.burn({ value: 1n, keep_alive: true }),
    ]
    for (const proposal of calls) {
      const executed = chain.dispatch(alice, Council.execute({ proposal, length_bound: 100 }))
      expect(names(executed)).toEqual(["Council.MemberExecuted"])
      expect(executed.inner[0].error.name).toBe("BadOrigin")
      expect(chain.dispatch(origins.members("Council", 3, 3), proposal).error.name).toBe("BadOrigin")
    }
  })

  test("only members propose and vote, once for a call and within MaxProposals", () => {
    const chain = createRuntime({ constants: { Council: { MaxProposals: 1 } } })
    expect(propose(chain, { by: dave }).proposed.error.name).toBe("Council.NotMember")
    expect(propose(chain).vote(dave).error.name).toBe("Council.NotMember")
    expect(propose(chain).proposed.error.name).toBe("Council.DuplicateProposal")
    expect(propose(chain, { proposal: createAsset(chain, 8) }).proposed.error.name).toBe(
      "Council.TooManyProposals",
    )
  })

  test("a call over MaxProposalWeight cannot be proposed", () => {
    const chain = createRuntime({
      constants: { Council: { MaxProposalWeight: { ref_time: 1n, proof_size: 1n } } },
    })
    expect(propose(chain).proposed.error.name).toBe("Council.WrongProposalWeight")
  })

  test("a first vote is free, a changed one is not, and a repeated one fails", () => {
    const motion = propose(createRuntime())
    expect(motion.vote(alice).paysFee).toBe(false)
    expect(motion.vote(alice, false)).toMatchObject({ ok: true, paysFee: true })
    expect(motion.vote(alice, false).error.name).toBe("Council.DuplicateVote")
  })

  test("the last voter takes the place of one who changes sides", () => {
    const chain = createRuntime()
    const motion = propose(chain)
    for (const member of [alice, bob, charlie]) motion.vote(member)
    motion.vote(alice, false)
    expect(chain.query.Council.Voting.get(motion.hash)).toMatchObject({ ayes: [charlie, bob], nays: [alice] })
  })

  test("close takes the plain encoded length, and both parts of the weight", () => {
    const motion = propose(createRuntime())
    for (const member of [alice, bob]) motion.vote(member)
    const { length_bound, proposal_weight_bound } = motion.closing
    expect(motion.close({ index: 1 }).error.name).toBe("Council.WrongIndex")
    expect(motion.close({ length_bound: length_bound - 1 }).error).toMatchObject({
      name: "Council.WrongProposalLength",
      message: "length_bound is 37, but the proposal encodes to 38 bytes",
    })
    const noProof = { ...proposal_weight_bound, proof_size: 0n }
    expect(motion.close({ proposal_weight_bound: noProof }).error.name).toBe("Council.WrongProposalWeight")
    expect(motion.close().ok).toBe(true)
    expect(motion.close().error.name).toBe("Council.ProposalMissing")
  })

  test("a motion that can no longer pass closes early, for free and whatever the bounds", () => {
    const motion = propose(createRuntime())
    for (const member of [alice, bob]) motion.vote(member, false)
    const closed = motion.close({ length_bound: 0 })
    expect(names(closed)).toEqual(["Council.Closed", "Council.Disapproved"])
    expect(closed.paysFee).toBe(false)
  })

  test("with no motion duration an outsider ends any motion", () => {
    const motion = propose(createRuntime({ constants: { Council: { MotionDuration: 0 } } }))
    expect(names(motion.close())).toEqual(["Council.Closed", "Council.Disapproved"])
  })
})

describe("silent members", () => {
  const tallyOf = (closed) => [closed.events[0].value.value.yes, closed.events[0].value.value.no]

  test.each([
    [alice, [3, 0]],
    [bob, [1, 2]],
    [undefined, [1, 2]],
  ])("vote aye only after a prime's aye, and only once time is up (%#)", (prime, tally) => {
    const chain = createRuntime()
    seat(chain, [alice, bob, charlie], prime)
    const motion = propose(chain)
    motion.vote(alice)
    chain.advance(99)
    expect(motion.close().error.name).toBe("Council.TooEarly")
    chain.advance()
    expect(tallyOf(motion.close())).toEqual(tally)
  })

  test("follow a majority in the TechnicalCommittee, without a prime", () => {
    const chain = createRuntime()
    const motion = propose(chain, { body: "TechnicalCommittee", by: dave, threshold: 3 })
    for (const member of [dave, eve]) motion.vote(member)
    chain.advance(50)
    expect(tallyOf(motion.close())).toEqual([3, 0])
  })

  const board = (DefaultVote) => {
    const Board = Collective.with({
      name: "Board",
      index: 60,
      config: { DefaultVote },
      constants: { MotionDuration: 0 },
      genesis: { members: [alice, bob, charlie] },
    })
    return propose(createRuntime({ pallets: [...devPallets, Board] }), { body: "Board" })
  }

  test("follow a strategy of one's own", () => {
    expect(tallyOf(board(({ nays }) => nays === 0).close())).toEqual([3, 0])
  })

  test("are not counted by a strategy that gives no answer", () => {
    expect(() => board(() => "aye").close()).toThrow("What DefaultVote returned")
  })
})

describe("members", () => {
  test("set_members sorts them, and strikes out the votes of those who leave", () => {
    const chain = createRuntime()
    const motion = propose(chain)
    for (const member of [alice, bob]) motion.vote(member)
    expect(seat(chain, [bob, dave], eve).error.name).toBe("Council.PrimeAccountNotMember")
    expect(seat(chain, [bob, dave]).events).toEqual([])
    expect(chain.query.Council.Members.get()).toEqual([dave, bob])
    expect(chain.query.Council.Voting.get(motion.hash).ayes).toEqual([bob])
  })

  test("an account may be given two seats, and loses its vote with either", () => {
    const chain = createRuntime()
    seat(chain, [alice, alice, bob])
    const motion = propose(chain)
    motion.vote(alice)
    seat(chain, [alice, bob])
    expect(chain.query.Council.Voting.get(motion.hash).ayes).toEqual([])
  })

  test("set_members may pass MaxMembers, which breaks an invariant", () => {
    const chain = createRuntime({ constants: { Council: { MaxMembers: 3 } } })
    expect(seat(chain, [alice, bob, charlie, dave]).ok).toBe(true)
    expect(() => chain.checkInvariants()).toThrow("there are 4 members, but MaxMembers is 3")
  })

  test("genesis refuses duplicates and too many", () => {
    expect(() => createRuntime({ genesis: { Council: { members: [bob, alice, bob] } } })).toThrow(
      "listed twice",
    )
    expect(() => createRuntime({ constants: { Council: { MaxMembers: 2 } } })).toThrow("MaxMembers is 2")
  })

  test("other pallets can change them, which clears the prime", () => {
    const { Council } = createRuntime().pallets
    Council.setPrime(alice)
    expect(Council.getPrime()).toBe(alice)
    expect(() => Council.initializeMembers([dave])).toThrow("AlreadyInitialized")
    Council.setMembers([dave])
    expect([Council.isMember(dave), Council.isMember(alice), Council.getPrime()]).toEqual([
      true,
      false,
      undefined,
    ])
  })
})

describe("deposits", () => {
  const inCommittee = { body: "TechnicalCommittee", by: dave }
  const held = (chain) => chain.pallets.Balances.reservedBalance(dave)

  test("grow with the open motions", () => {
    const chain = createRuntime()
    propose(chain, inCommittee)
    expect(chain.pallets.TechnicalCommittee.proposalDeposit()).toBe(11n * UNIT)
    propose(chain, { ...inCommittee, proposal: createAsset(chain, 8) })
    expect(held(chain)).toBe(21n * UNIT)
  })

  test("stay held after the close, until anyone releases them", () => {
    const chain = createRuntime()
    const motion = propose(chain, inCommittee)
    const release = chain.tx.TechnicalCommittee.release_proposal_cost({ proposal_hash: motion.hash })
    expect(chain.dispatch(bob, release).error.name).toBe("TechnicalCommittee.ProposalActive")
    chain.advance(50)
    expect(motion.close().ok).toBe(true)
    expect(held(chain)).toBe(10n * UNIT)
    expect(names(chain.dispatch(bob, release))).toEqual([
      "Balances.Released",
      "TechnicalCommittee.ProposalCostReleased",
    ])
    expect(held(chain)).toBe(0n)
  })

  test("are stranded when the same call is proposed again before the release", () => {
    const chain = createRuntime()
    const calls = chain.tx.TechnicalCommittee
    const motion = { proposal_hash: chain.hashOf(createAsset(chain)) }
    for (const _ of [1, 2]) {
      propose(chain, inCommittee)
      chain.dispatch(origins.root, calls.disapprove_proposal(motion))
    }
    for (const _ of [1, 2]) expect(chain.dispatch(dave, calls.release_proposal_cost(motion)).ok).toBe(true)
    expect(held(chain)).toBe(10n * UNIT)
  })

  test("are burnt by kill", () => {
    const chain = createRuntime()
    const issuance = chain.query.Balances.TotalIssuance.get()
    const kill = chain.tx.TechnicalCommittee.kill({ proposal_hash: propose(chain, inCommittee).hash })
    expect(chain.dispatch(origins.members("Council", 1, 3), kill).error.name).toBe("BadOrigin")
    expect(names(chain.dispatch(origins.members("Council", 2, 3), kill))).toContain(
      "TechnicalCommittee.Killed",
    )
    expect(chain.query.Balances.TotalIssuance.get()).toBe(issuance - 10n * UNIT)
  })

  test("follow a curve of one's own", () => {
    const Board = CollectiveWithDeposit.with({
      name: "Board",
      index: 60,
      config: { ProposalDeposit: (open, { ProposalDepositBase }) => ProposalDepositBase << BigInt(open) },
      genesis: { members: [dave] },
    })
    const chain = createRuntime({ pallets: [...devPallets, Board] })
    for (const id of [1, 2, 3]) propose(chain, { body: "Board", by: dave, proposal: createAsset(chain, id) })
    expect(held(chain)).toBe(70n * UNIT)
  })

  test("are no part of a plain collective, which needs no Balances", () => {
    const chain = createRuntime({ pallets: [System, Collective.with({ genesis: { members: [alice] } })] })
    const proposal = chain.tx.System.remark({ remark: "0x" })
    expect(propose(chain, { body: "Collective", proposal }).proposed.ok).toBe(true)
    expect(() => createRuntime({ constants: { Council: { ProposalDepositBase: 1n } } })).toThrow(
      "ProposalDepositBase",
    )
  })
})

describe("origin rules", () => {
  const accepts = (rule, ayes, seats, body = "Council") =>
    rule.match(originOf(origins.members(body, ayes, seats))) !== undefined

  test("differ at the boundary, and know their own collective", () => {
    expect(accepts(EnsureProportionAtLeast("Council", 1, 2), 2, 4)).toBe(true)
    expect(accepts(EnsureProportionMoreThan("Council", 1, 2), 2, 4)).toBe(false)
    expect(accepts(EnsureProportionMoreThan("Council", 1, 2), 3, 4)).toBe(true)
    expect([1, 2].map((ayes) => accepts(EnsureMembers("Council", 2), ayes, 9))).toEqual([false, true])
    expect(accepts(EnsureMembers("Council", 2), 3, 3, "TechnicalCommittee")).toBe(false)
  })

  test("tell one member from a motion", () => {
    expect(EnsureMember("Council").match(originOf(origins.member("Council", bob)))).toEqual({ value: bob })
    expect(accepts(EnsureMember("Council"), 3, 3)).toBe(false)
  })

  test("take none of none as any proportion, and wrap as u32s do", () => {
    expect(accepts(EnsureProportionAtLeast("Council", 2, 3), 0, 0)).toBe(true)
    expect(accepts(EnsureProportionAtLeast("Council", 2, 3), 0, 2 ** 31)).toBe(true)
  })

  test("refuse a fraction for a count, and a missing name", () => {
    expect(() => EnsureProportionAtLeast("Council", 0.5, 1)).toThrow("each count")
    expect(() => EnsureMembers(2)).toThrow("takes a collective's name first")
  })
})

test.each([
  ["has no call in ProposalOf", (storage, hash) => storage.ProposalOf.remove(hash)],
  ["ProposalCount is 0", (storage) => storage.ProposalCount.kill()],
  ["but ProposalOf holds 1", (storage) => storage.Proposals.kill()],
  ["not in Proposals", (storage, hash) => storage.Voting.insert(alice, storage.Voting.get(hash))],
  ["not sorted", (storage) => storage.Members.put([alice, bob])],
  ["is not a member", (storage) => storage.Prime.put(dave)],
])("the invariants report: %s", (problem, corrupt) => {
  const chain = createRuntime()
  const { hash } = propose(chain)
  chain.checkInvariants()
  corrupt(chain.query.Council, hash)
  expect(() => chain.checkInvariants()).toThrow(problem)
})
