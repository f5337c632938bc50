import { type Call, Multisig, multisigAccount, signedCaller, weight } from "@palletsim/pallets"
import type { AccountId, Hash } from "@palletsim/storage"
import { note } from "../context.js"
import { BY, defineStrategy, type Plan, signed } from "../strategy.js"

interface Group {
  readonly members: readonly AccountId[]
  readonly threshold: number
  readonly account: AccountId
}

/** Storage keeps only hashes of the group and the call, so the generator remembers them. */
interface Attempt {
  readonly group: Group
  readonly call: Call
  readonly hash: Hash
}

export const multisig = defineStrategy(Multisig, (context, pallet) => {
  const { random } = context
  const { storage, constants } = pallet
  const groups: Group[] = []
  let attempts: Attempt[] = []

  function newGroup(who: AccountId, threshold?: number): Group {
    const size = random.chance(0.9)
      ? random.between(1, 2)
      : Math.min(constants.MaxSignatories - random.below(2), 6)
    const others = [...new Set([...context.cast, context.account()])].filter((other) => other !== who)
    const chosen = random.sample(others, Math.max(size, 1))
    const members = [who, ...(chosen.length > 0 ? chosen : [random.bytes(32)])].sort()
    const needed =
      threshold ?? (random.chance(0.95) ? random.between(2, members.length) : random.oneOf(7, 65_535))
    return { members, threshold: needed, account: multisigAccount(members, needed) }
  }

  const signedBy = (who: AccountId, { members, threshold }: Group) => ({
    [BY]: who,
    threshold,
    other_signatories: random.chance(0.02) ? members : members.filter((member) => member !== who),
  })

  function begin(who: AccountId): Plan {
    const group = (random.chance(0.7) && groups.find(({ members }) => members.includes(who))) || newGroup(who)
    note(groups, group, 3)
    note(context.extras, group.account, 8)
    const call = context.callFor(signedCaller(group.account))
    const hash = context.sawHash(pallet.hashOf(call))
    note(attempts, { group, call, hash }, 6)
    const max_weight = random.chance(0.5) ? weight(0n, 0n) : pallet.infoOf(call).weight
    return { ...signedBy(who, group), maybe_timepoint: undefined, call, call_hash: hash, max_weight }
  }

  function openAttempt() {
    attempts = attempts.filter(({ group, hash }) => storage.Multisigs.containsKey(group.account, hash))
    const attempt = random.pick(attempts)
    const operation = attempt && storage.Multisigs.get(attempt.group.account, attempt.hash)
    return operation && { ...attempt, ...operation }
  }

  function approve(who: AccountId): Plan | undefined {
    const open = openAttempt()
    if (!open) return undefined
    const { group, call, hash, approvals, when } = open
    const missing = group.members.filter((member) => !approvals.includes(member))
    const signers = missing.length > 0 && random.chance(0.9) ? missing : group.members
    const signer = signers.includes(who) ? who : (random.pick(signers) ?? who)
    return {
      ...signedBy(signer, group),
      maybe_timepoint: when,
      call,
      call_hash: hash,
      max_weight: pallet.infoOf(call).weight,
    }
  }

  function byDepositor(): Plan | undefined {
    const open = openAttempt()
    if (!open) return undefined
    const signer = (random.chance(0.15) && random.pick(open.group.members)) || open.depositor
    return { ...signedBy(signer, open.group), timepoint: open.when, call_hash: open.hash }
  }

  return {
    weight: 8,
    recipes: {
      as_multi_threshold_1: signed(1, (who) => {
        const group = newGroup(who, 1)
        return { ...signedBy(who, group), call: context.callFor(signedCaller(group.account)) }
      }),
      as_multi: [signed(1.5, begin), signed(4, approve)],
      approve_as_multi: [signed(1.5, begin), signed(2, approve)],
      cancel_as_multi: signed(0.8, byDepositor),
      poke_deposit: signed(0.8, byDepositor),
    },
  }
})
