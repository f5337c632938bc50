import { AccountId, Vec } from "@palletsim/storage"
import type { CallBuilder } from "../frame/call.js"
import { ensureOrigin, ensureSigned } from "../frame/origin.js"
import { lookup, MultiAddress } from "../frame/types.js"
import type { Sections } from "./definition.js"
import {
  change,
  difference,
  ensureMember,
  ensureOutsider,
  ensureRoomFor,
  follower,
  replace,
  restorePrime,
} from "./members.js"

export const calls = (call: CallBuilder<Sections>) => ({
  /** Adds a member. Unlike the other changes, it leaves a collective without its prime. */
  add_member: call(
    {
      index: 0,
      args: { who: MultiAddress },
      weight: ({ weights, constants }) => weights.add_member(constants.MaxMembers),
    },
    (pallet, origin, args) => {
      ensureOrigin(pallet.config.AddOrigin, origin, pallet)
      const who = lookup(args.who)
      const before = pallet.storage.Members.get()
      const at = ensureOutsider(pallet, before, who)
      ensureRoomFor(pallet, before.length + 1)
      change(pallet, [who], [], before.toSpliced(at, 0, who))
      pallet.emit.MemberAdded()
      return { weight: pallet.weights.add_member(before.length) }
    },
  ),

  /** Removes a member. */
  remove_member: call(
    {
      index: 1,
      args: { who: MultiAddress },
      weight: ({ weights, constants }) => weights.remove_member(constants.MaxMembers),
    },
    (pallet, origin, args) => {
      ensureOrigin(pallet.config.RemoveOrigin, origin, pallet)
      const who = lookup(args.who)
      const before = pallet.storage.Members.get()
      const members = before.toSpliced(ensureMember(pallet, before, who), 1)
      change(pallet, [], [who], members)
      restorePrime(pallet, members)
      pallet.emit.MemberRemoved()
      return { weight: pallet.weights.remove_member(before.length) }
    },
  ),

  /** Replaces one member with another, who does not inherit being the prime. */
  swap_member: call(
    {
      index: 2,
      args: { remove: MultiAddress, add: MultiAddress },
      weight: ({ weights, constants }) => weights.swap_member(constants.MaxMembers),
    },
    (pallet, origin, args) => {
      ensureOrigin(pallet.config.SwapOrigin, origin, pallet)
      const [remove, add] = [lookup(args.remove), lookup(args.add)]
      if (remove === add) return undefined
      const members = replace(pallet, remove, add)
      restorePrime(pallet, members)
      pallet.emit.MembersSwapped()
      return { weight: pallet.weights.swap_member(members.length) }
    },
  ),

  /** Replaces all the members. An account that is listed twice gets two seats. */
  reset_members: call(
    {
      index: 3,
      args: { members: Vec(AccountId) },
      weight: ({ weights }, { members }) => weights.reset_members(members.length),
    },
    (pallet, origin, args) => {
      ensureOrigin(pallet.config.ResetOrigin, origin, pallet)
      ensureRoomFor(pallet, args.members.length)
      const members = args.members.toSorted()
      const { incoming, outgoing } = difference(pallet.storage.Members.get(), members)
      // The follower is told while the old list is still in storage.
      follower(pallet)?.changeMembersSorted(incoming, outgoing, members)
      restorePrime(pallet, members)
      pallet.storage.Members.put(members)
      pallet.emit.MembersReset()
    },
  ),

  /** Hands the signer's seat to another account, and with it being the prime. */
  change_key: call(
    {
      index: 4,
      args: { new: MultiAddress },
      weight: ({ weights, constants }) => weights.change_key(constants.MaxMembers),
    },
    (pallet, origin, args) => {
      const { Prime } = pallet.storage
      const [old, key] = [ensureSigned(origin), lookup(args.new)]
      if (old === key) return undefined
      const members = replace(pallet, old, key)
      if (Prime.get() === old) Prime.put(key)
      follower(pallet)?.setPrime(Prime.get())
      pallet.emit.KeyChanged()
      return { weight: pallet.weights.change_key(members.length) }
    },
  ),

  /** Makes a member the prime. It emits nothing. */
  set_prime: call(
    {
      index: 5,
      args: { who: MultiAddress },
      weight: ({ weights, constants }) => weights.set_prime(constants.MaxMembers),
    },
    (pallet, origin, args) => {
      ensureOrigin(pallet.config.PrimeOrigin, origin, pallet)
      const who = lookup(args.who)
      const members = pallet.storage.Members.get()
      ensureMember(pallet, members, who)
      pallet.storage.Prime.put(who)
      follower(pallet)?.setPrime(who)
      return { weight: pallet.weights.set_prime(members.length) }
    },
  ),

  /** Leaves the members without a prime. It emits nothing. */
  clear_prime: call({ index: 6, weight: ({ weights }) => weights.clear_prime() }, (pallet, origin) => {
    ensureOrigin(pallet.config.PrimeOrigin, origin, pallet)
    pallet.storage.Prime.kill()
    follower(pallet)?.setPrime(undefined)
  }),
})
