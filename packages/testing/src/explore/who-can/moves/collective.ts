/** Acting as a collective, finishing its open motions, and replacing its members. */
import { type Call, Collective } from "@palletsim/pallets"
import type { PalletInstance } from "@palletsim/runtime"
import type { Hash } from "@palletsim/storage"
import type { Attempt } from "../attempt.js"
import { type Actor, around, type Check, COST, type Moves, succeeded } from "../model.js"
import type { Scene } from "../scene.js"

/** Has members vote aye on an open motion until it has `enough`, and closes it, at its end if that is needed. */
function carry(attempt: Attempt, pallet: PalletInstance, hash: Hash, enough: number, check: Check): boolean {
  const { scene } = attempt
  const { calls } = scene.runtime
  const { Members, Prime, Voting, ProposalOf } = scene.use(Collective, pallet).storage
  const [motion, proposal] = [Voting.get(hash), ProposalOf.get(hash)]
  if (!motion || !proposal) return false
  const { index, threshold, end } = motion
  const ayes = () => Voting.get(hash)?.ayes.length ?? 0
  const vote = scene.call(pallet, "vote", { proposal: hash, index, approve: true })
  const isPrime = ({ account }: Actor) => Number(account === Prime.get())
  for (const member of attempt.among(Members.get()).sort((a, b) => isPrime(b) - isPrime(a)))
    if (ayes() < enough) attempt.act(member, vote)

  const bounds = {
    proposal_weight_bound: calls.prepare(proposal).weight,
    length_bound: calls.lengthOf(proposal),
  }
  const close = () =>
    attempt.anyone(scene.call(pallet, "close", { proposal_hash: hash, index, ...bounds }), check)
  const isClosed = close() || (ayes() < threshold && attempt.waitFor(pallet, end) && close())
  // A later move may need the deposit.
  if (isClosed && scene.has(pallet, "release_proposal_cost"))
    attempt.act(
      scene.account(attempt.self),
      scene.call(pallet, "release_proposal_cost", { proposal_hash: hash }),
    )
  return isClosed
}

function move(
  attempt: Attempt,
  pallet: PalletInstance,
  threshold: number,
  proposal: Call,
  check: Check,
): boolean {
  const { scene } = attempt
  const members = attempt.among(scene.use(Collective, pallet).storage.Members.get())
  const length_bound = scene.runtime.calls.lengthOf(proposal)
  const propose = scene.call(pallet, "propose", { threshold, proposal, length_bound })
  if (threshold < 2) return members.some((member) => attempt.act(member, propose, around(check)))
  return (
    members.some((member) => attempt.act(member, propose)) &&
    carry(attempt, pallet, scene.hashOf(proposal), threshold, around(check))
  )
}

/**
 * The numbers of seats that are worth having, if a coalition picks the members: one, and as many as each open motion
 * and each rule that counts ayes wants. The rules are those of the question's calls, and of the collectives' own members.
 */
export function seatsWorthHaving(scene: Scene, pallet: PalletInstance): number[] {
  const { storage, constants } = scene.use(Collective, pallet)
  function isAccepted(call: Call, seats: number): boolean {
    try {
      return (
        scene.rehearse(scene.origin(pallet.name, "Members", [seats, seats]), call).error?.name !== "BadOrigin"
      )
    } catch {
      // The call's trial reports the error, once there are that many seats.
      return true
    }
  }
  const reseats = scene
    .instancesOf(Collective)
    .map((each) => scene.call(each, "set_members", { new_members: [], old_count: 0 }))
  const sizes = Array.from({ length: constants.MaxMembers }, (_, i) => i + 1)
  const counted = [...scene.question.calls, ...reseats]
    .filter((call) => isAccepted(call, constants.MaxMembers))
    .flatMap((call) => sizes.find((seats) => isAccepted(call, seats)) ?? [])
  const open = storage.Proposals.get().flatMap((hash) => storage.Voting.get(hash)?.threshold ?? [])
  const wanted = [1, storage.Members.get().length, ...counted, ...open]
  return sizes.filter((seats) => wanted.includes(seats))
}

export const collectiveMoves: Moves = {
  crate: "pallet_collective",
  items: ["Members"],

  *ways(scene, pallet) {
    const seats = scene.use(Collective, pallet).storage.Members.get()
    const members = [...new Set(seats)].map((who) => scene.account(who))
    const motionOf = (ayes: number): Actor => scene.origin(pallet.name, "Members", [ayes, seats.length])
    for (const [i, member] of members.entries()) {
      const own = scene.origin(pallet.name, "Member", member.account)
      scene.mentioned.add(own)
      yield {
        to: own,
        how: "as a member",
        needs: { count: 1, of: [member] },
        cost: COST.call,
        run(attempt, proposal, check) {
          const length_bound = scene.runtime.calls.lengthOf(proposal)
          return attempt.act(member, scene.call(pallet, "execute", { proposal, length_bound }), around(check))
        },
      }
      yield {
        to: motionOf(i + 1),
        how: "by a motion",
        needs: { count: i + 1, of: members },
        cost: COST.several + i,
        run(attempt, call, check) {
          const isAsMeant: Check = (outcome) =>
            scene.actor(outcome.origin) === motionOf(i + 1) && check(outcome)
          return move(attempt, pallet, i + 1, call, isAsMeant)
        },
      }
    }
    // Root may act as more ayes than there are seats.
    const { MaxMembers } = scene.use(Collective, pallet).constants
    scene.mentioned.add(scene.origin(pallet.name, "Members", [MaxMembers, MaxMembers]))
    if (seats.length < 2) return
    yield {
      to: motionOf(seats.length),
      how: "by a motion on which the silent members count as ayes",
      needs: { count: 1, of: members },
      cost: COST.wait,
      run: (attempt, call, check) => move(attempt, pallet, seats.length, call, check),
    }
  },

  *unfinished(scene, pallet) {
    const { Proposals, Voting } = scene.use(Collective, pallet).storage
    for (const hash of Proposals.get()) {
      const motion = Voting.get(hash)
      if (!motion) continue
      const id = `${pallet.name} motion ${motion.index}`
      // Closing one that has lost is a move too: the same call cannot be proposed while it is open.
      yield { id, run: (attempt) => carry(attempt, pallet, hash, Number.POSITIVE_INFINITY, succeeded) }
      // With fewer ayes than its threshold, the silent members may count, and so give it a stronger origin.
      yield {
        id: `${id}, at its end`,
        run: (attempt) => carry(attempt, pallet, hash, motion.threshold - 1, around(succeeded)),
      }
    }
  },

  *takeovers(scene, pallet) {
    const old_count = scene.use(Collective, pallet).storage.Members.get().length
    for (const seats of seatsWorthHaving(scene, pallet))
      yield {
        id: `${pallet.name} takeover`,
        run(attempt) {
          const new_members = attempt.accountsOfItsOwn(seats)
          return attempt.anyone(
            scene.call(pallet, "set_members", { new_members, prime: attempt.self, old_count }),
          )
        },
      }
  },
}
