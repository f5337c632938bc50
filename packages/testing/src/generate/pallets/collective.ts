import { Collective, EitherOf, EnsureRoot, EnsureSigned, U32_MAX } from "@palletsim/pallets"
import { origins } from "@palletsim/runtime"
import type { AccountId, Hash } from "@palletsim/storage"
import { note } from "../context.js"
import { BY, defineStrategy, type Plan, ruled, signed } from "../strategy.js"

export const collective = defineStrategy(Collective, (context, pallet) => {
  const { random } = context
  const { name, storage, config, constants } = pallet
  const seats = () => storage.Members.get().length
  const slack = () => random.oneOf(0, 0, 0, 1, 1_000)

  const asMember = (plan: (member: AccountId) => Plan) => (who: AccountId) => {
    const members = storage.Members.get()
    const member = members.includes(who) ? who : random.pick(members)
    return member && { [BY]: member, ...plan(member) }
  }

  function motion(hash = random.pick(storage.Proposals.get())) {
    const votes = hash && storage.Voting.get(hash)
    return votes && { hash: hash as Hash, ...votes }
  }

  function isDecided(hash: Hash): boolean {
    const votes = storage.Voting.get(hash)
    if (!votes) return false
    const { ayes, nays, threshold, end } = votes
    return ayes.length >= threshold || seats() - nays.length < threshold || end <= context.now + 1
  }

  function propose(): Plan {
    const count = seats()
    const threshold = random.chance(0.8)
      ? random.between(2, Math.max(count, 2))
      : random.oneOf(0, 1, 1, count + 1, U32_MAX)
    const proposal = context.callFor(
      origins.members(name, threshold < 2 ? 1 : Math.min(threshold, count), count),
    )
    const again = random.chance(0.04)
      ? storage.ProposalOf.get(random.pick(storage.Proposals.get()) ?? context.hash())
      : undefined
    context.sawHash(pallet.hashOf(proposal))
    return {
      threshold,
      proposal: again ?? proposal,
      length_bound: pallet.lengthOf(again ?? proposal) + slack(),
    }
  }

  function vote(who: AccountId): Plan | undefined {
    // The oldest motions get the most votes, so that some are decided.
    const open = motion(random.pick(storage.Proposals.get().slice(0, random.oneOf(2, 100))))
    if (!open) return undefined
    const members = storage.Members.get()
    const silent = members.filter((member) => !open.ayes.includes(member) && !open.nays.includes(member))
    const voters = silent.length > 0 && random.chance(0.8) ? silent : members
    const voter = voters.includes(who) ? who : random.pick(voters)
    if (open.end > context.now) note(context.deadlines, open.end)
    return { [BY]: voter, proposal: open.hash, index: open.index, approve: random.chance(0.72) }
  }

  function close(): Plan | undefined {
    const decided = storage.Proposals.get().slice(0, 8).filter(isDecided)
    const open = decided.length > 0 || random.chance(0.15) ? motion(random.pick(decided)) : undefined
    const proposal = open && storage.ProposalOf.get(open.hash)
    if (!open) return undefined
    if (!proposal) return { proposal_hash: open.hash, index: open.index }
    return {
      proposal_hash: open.hash,
      index: open.index,
      proposal_weight_bound: pallet.infoOf(proposal).weight,
      length_bound: pallet.lengthOf(proposal) + slack(),
    }
  }

  function setMembers(): Plan {
    const count = random.chance(0.85)
      ? random.between(2, 5)
      : random.oneOf(0, 1, Math.min(constants.MaxMembers + 1, 8))
    const new_members = random.sample([...context.cast, context.account()], count)
    const prime = random.chance(0.7) ? random.pick(new_members) : undefined
    return { new_members, prime, old_count: seats() }
  }

  function anyMotion(): Plan | undefined {
    const proposal_hash = random.pick(storage.Proposals.get())
    return proposal_hash && { proposal_hash }
  }

  return {
    weight: 10,
    origin() {
      if (random.chance(0.25))
        return origins.member(name, random.pick(storage.Members.get()) ?? context.account())
      if (random.chance(0.05))
        return origins.members(name, random.oneOf(0, 2 ** 31, U32_MAX), random.oneOf(0, 2 ** 31, U32_MAX))
      const count = random.chance(0.5) ? seats() : random.between(1, 6)
      return origins.members(name, Math.max(count - random.oneOf(0, 0, 1, 1, 2), 0), count)
    },
    recipes: {
      set_members: ruled(config.SetMembersOrigin, 1, setMembers),
      execute: signed(
        1,
        asMember((member) => {
          const proposal = context.callFor(origins.member(name, member))
          return { proposal, length_bound: pallet.lengthOf(proposal) + slack() }
        }),
      ),
      propose: signed(4, asMember(propose)),
      vote: signed(8, vote),
      close: signed(6, close),
      disapprove_proposal: ruled(config.DisapproveOrigin, 0.4, anyMotion),
      kill: ruled(config.KillOrigin, 0.4, anyMotion),
      release_proposal_cost: ruled(EitherOf(EnsureSigned, EnsureRoot), 1.2, () => ({
        proposal_hash: random.pick(context.keys(pallet, storage.CostOf)) ?? context.hash(),
      })),
    },
  }
})
