import { type Call, Collective, type SectionsOf, type Weight } from "@palletsim/pallets"
import { type Json, jsonInteger } from "@palletsim/runtime"
import { type AccountId, compactBareHex, once } from "@palletsim/storage"
import { leastCount } from "../bisect.js"
import { unsettled } from "../findings.js"
import { defineProbe, type Lab } from "../lab.js"

type CollectiveLab = Lab<SectionsOf<typeof Collective>>

const MOST_PROPOSALS = 4096

/** The members, the motions that are open already, and the length of the remark. */
const SIZES = [
  [3, 0, 0],
  [4, 1, 50],
  [3, 3, 9],
  [6, 0, 20],
  [5, 2, 300],
] as const

/** Seats so many funded members, with no prime and no motions. */
function seat({ rig, storage }: CollectiveLab, count: number): [AccountId, ...AccountId[]] {
  const members = rig.crowd(count)
  for (const who of members) rig.fund(who)
  storage.Members.put(members)
  storage.Prime.kill()
  storage.Proposals.kill()
  return members as [AccountId, ...AccountId[]]
}

/** The calls that concern the next motion. */
function motion(lab: CollectiveLab, proposal: Call, threshold = 2) {
  const { chain, wasm } = lab.rig
  const [proposal_hash, index, length_bound] = [
    chain.hashOf(proposal),
    lab.storage.ProposalCount.get(),
    chain.lengthOf(proposal),
  ]
  return {
    hash: proposal_hash,
    execute: lab.tx("execute", { proposal, length_bound }),
    propose: lab.tx("propose", { threshold, proposal, length_bound }),
    vote: (approve: boolean) => lab.tx("vote", { proposal: proposal_hash, index, approve }),
    close: lab.tx("close", {
      proposal_hash,
      index,
      length_bound,
      proposal_weight_bound: wasm.infoOf(proposal).weight,
    }),
    /** Brings its end forward to now. */
    expire() {
      const votes = lab.storage.Voting.get(proposal_hash) ?? unsettled("the probe's motion did not open")
      lab.storage.Voting.insert(proposal_hash, { ...votes, end: chain.blockNumber })
    },
  }
}

/** A list past its bound does not decode, and is then taken for an empty one. */
function maxProposals(lab: CollectiveLab): number {
  const { rig } = lab
  const [member] = seat(lab, 2)
  const { prefix } = rig.layout(lab.name, "Proposals")
  const { propose } = motion(lab, rig.remark())
  const most = leastCount(1, MOST_PROPOSALS, (open) =>
    rig.scratch(() => {
      rig.chain.store.set(prefix, `0x${compactBareHex(open)}${"11".repeat(32 * open)}`)
      const { error } = rig.runUnfiltered(member, propose)
      return error !== undefined || !rig.chain.store.get(prefix)?.startsWith(`0x${compactBareHex(open + 1)}`)
    }),
  )
  return most <= MOST_PROPOSALS ? most : unsettled(`over ${MOST_PROPOSALS} motions may be open`)
}

/** A vote declares the weight for `MaxMembers`, and reports that for the members that there are. */
function maxMembers(lab: CollectiveLab): number {
  const { rig } = lab
  const { propose, vote } = motion(lab, rig.remark())
  const timeWith = (count: number) =>
    rig.scratch(() => {
      const [member] = seat(lab, count)
      rig.must(member, propose)
      const reported: Weight | undefined = rig.run(member, vote(true)).reportedWeight
      return reported?.ref_time ?? unsettled("a vote reports no weight")
    })
  const [one, two] = [timeWith(1), timeWith(2)]
  const rest = rig.wasm.infoOf(vote(true)).weight.ref_time - one
  return two > one && rest % (two - one) === 0n
    ? 1 + Number(rest / (two - one))
    : unsettled("a vote's weight does not show it")
}

/** Whether the silent members carry a motion that needs all five. */
function isCarried(lab: CollectiveLab, ayes: number, prime: number | undefined): boolean {
  return lab.rig.scratch(() => {
    const members = seat(lab, 5)
    const { propose, vote, expire, close } = motion(lab, lab.rig.remark(), 5)
    lab.storage.Prime.set(prime === undefined ? undefined : members[prime])
    lab.rig.must(members[0], propose)
    for (const who of members.slice(0, ayes)) lab.rig.must(who, vote(true))
    expire()
    return lab.rig.must(members[0], close).some(({ value }) => value.type === "Approved")
  })
}

function defaultVote(lab: CollectiveLab): Json {
  const followsPrime = isCarried(lab, 1, 0) && !isCarried(lab, 2, 4) && !isCarried(lab, 2, undefined)
  const byMajority = isCarried(lab, 3, undefined)
  if (!followsPrime || byMajority !== isCarried(lab, 3, 4))
    unsettled("silent members follow neither the prime nor the majority")
  return byMajority ? "MoreThanMajorityThenPrimeDefaultVote" : "PrimeDefaultVote"
}

function linearDeposit(lab: CollectiveLab): { base: bigint; factor: bigint } {
  const [member] = seat(lab, 2)
  const held = () => lab.rig.instance.system.storage.Account.get(member).data.reserved
  const deposits = [0, 1, 2, 3, 4, 5].map((open) => {
    const before = held()
    lab.rig.must(member, motion(lab, lab.rig.remark(open)).propose)
    return held() - before
  })
  const [base = 0n, second = 0n] = deposits
  const factor = second - base
  const isLinear = factor >= 0n && deposits.every((deposit, open) => deposit === base + factor * BigInt(open))
  return isLinear ? { base, factor } : unsettled("the deposit is no base plus a factor for each open motion")
}

export const collective = defineProbe(Collective, {
  rules(lab) {
    lab.originRule("SetMembersOrigin", "set_members")
    lab.originRule("DisapproveOrigin", "disapprove_proposal")
    if (lab.has("kill")) lab.originRule("KillOrigin", "kill")
    else lab.learn("config", "KillOrigin", () => [])
    lab.learn("config", "DefaultVote", () => defaultVote(lab))
    lab.learn("constants", "MaxProposals", () => maxProposals(lab))
    lab.learn("constants", "MaxMembers", () => maxMembers(lab))
    lab.learn("constants", "MotionDuration", () => {
      const { propose, hash } = motion(lab, lab.rig.remark())
      lab.rig.must(seat(lab, 2)[0], propose)
      return (
        (lab.storage.Voting.get(hash)?.end ?? unsettled("the probe's motion did not open")) -
        lab.rig.chain.blockNumber
      )
    })
    const deposit = once(() => linearDeposit(lab))
    lab.learn("config", "ProposalDeposit", () => deposit() && "Linear")
    lab.learn("constants", "ProposalDepositBase", () => jsonInteger(deposit().base))
    lab.learn("constants", "ProposalDepositFactor", () => jsonInteger(deposit().factor))
  },

  exercise(lab, weigh) {
    const { rig } = lab
    for (const [seats, open, length] of SIZES)
      rig.scratch(() => {
        const members = seat(lab, seats)
        const [first] = members
        for (let i = 0; i < open; i++) weigh(first, motion(lab, rig.remark(i)).propose)
        const atOnce = motion(lab, rig.reportingCall(length), 1)
        weigh(first, atOnce.execute)
        weigh(first, atOnce.propose)
        const { propose, vote, expire, close, hash } = motion(lab, rig.remark(10 + length), seats)
        weigh(first, propose)
        const ending = (votes: readonly AccountId[], approve: boolean, prime?: AccountId) =>
          rig.scratch(() => {
            for (const who of votes) weigh(who, vote(approve))
            lab.storage.Prime.set(prime)
            expire()
            weigh(first, close)
          })
        ending(members, true)
        ending([first], false)
        ending([first], true, first)
        ending([], true)
        if (lab.hasOriginFor("DisapproveOrigin"))
          rig.scratch(() =>
            weigh(lab.originFor("DisapproveOrigin"), lab.tx("disapprove_proposal", { proposal_hash: hash })),
          )
        if (lab.hasOriginFor("KillOrigin"))
          for (const keepsDeposit of [true, false])
            rig.scratch(() => {
              if (!keepsDeposit) lab.storage.CostOf.remove(hash)
              weigh(lab.originFor("KillOrigin"), lab.tx("kill", { proposal_hash: hash }))
            })
      })
  },
})
