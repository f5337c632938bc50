import { Membership } from "@palletsim/pallets"
import { once } from "@palletsim/storage"
import { leastCount } from "../bisect.js"
import { unsettled } from "../findings.js"
import { defineProbe } from "../lab.js"

const MOST_MEMBERS = 2048

export const membership = defineProbe(Membership, {
  rules(lab) {
    const { rig } = lab
    lab.originRule("AddOrigin", "add_member")
    lab.originRule("RemoveOrigin", "remove_member")
    lab.originRule("SwapOrigin", "swap_member")
    lab.originRule("ResetOrigin", "reset_members")
    lab.originRule("PrimeOrigin", "clear_prime")
    lab.learn("constants", "MaxMembers", () => {
      const crowd = rig.crowd(MOST_MEMBERS + 1)
      const isOver = (count: number) =>
        lab.errorOf(
          lab.originFor("ResetOrigin"),
          lab.tx("reset_members", { members: crowd.slice(0, count) }),
        ) !== undefined
      const over = leastCount(1, crowd.length, isOver)
      return over <= crowd.length ? over - 1 : unsettled(`it may have over ${MOST_MEMBERS} members`)
    })
    const follower = once(() => {
      const members = rig.crowd(1)
      rig.must(lab.originFor("ResetOrigin"), lab.tx("reset_members", { members }))
      const listOf = (pallet: string) => rig.chain.store.get(rig.layout(pallet, "Members").prefix)
      const follows = ({ name }: { readonly name: string }) => listOf(name) === listOf(lab.name)
      return (
        rig.palletsOf("pallet_collective").find(follows)?.name ??
        unsettled("no emulated collective follows it")
      )
    })
    lab.learn("config", "MembershipChanged", follower)
  },

  exercise(lab, weigh) {
    const { rig, people } = lab
    for (const count of [1, 2, 3]) {
      const members = rig.crowd(count)
      const [who = people.signer] = members
      rig.fund(who)
      weigh(lab.originFor("ResetOrigin"), lab.tx("reset_members", { members }))
      rig.scratch(() => weigh(lab.originFor("AddOrigin"), lab.tx("add_member")))
      rig.scratch(() => weigh(lab.originFor("RemoveOrigin"), lab.tx("remove_member", { who })))
      rig.scratch(() => weigh(lab.originFor("SwapOrigin"), lab.tx("swap_member", { remove: who })))
      rig.scratch(() => weigh(lab.originFor("PrimeOrigin"), lab.tx("set_prime", { who })))
      rig.scratch(() => weigh(who, lab.tx("change_key")))
    }
  },
})
