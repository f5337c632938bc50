/** Taking over a list of members, and so the collective that it seats, by whichever of its calls are within reach. */
import { Collective, Membership } from "@palletsim/pallets"
import type { PalletInstance } from "@palletsim/runtime"
import type { AccountId } from "@palletsim/storage"
import type { Attempt } from "../attempt.js"
import type { Moves } from "../model.js"
import type { Scene } from "../scene.js"
import { seatsWorthHaving } from "./collective.js"
import { canVoteAs } from "./seats.js"

const NO_MOTION = `0x${"00".repeat(32)}`

const seatedBy = (scene: Scene, { definition: { config } }: PalletInstance) =>
  scene
    .instancesOf(Collective)
    .find(({ name }) => "MembershipChanged" in config && name === config.MembershipChanged)

/** The members for which the coalition can vote, cheapest first. */
function heldSeats(attempt: Attempt, pallet: PalletInstance): (AccountId | undefined)[] {
  const { scene } = attempt
  const seated = seatedBy(scene, pallet)
  const vote = seated && scene.call(seated, "vote", { proposal: NO_MOTION, index: 0, approve: true })
  return attempt
    .among(scene.use(Membership, pallet).storage.Members.get())
    .filter((member) => !vote || canVoteAs(attempt, member, vote))
    .map(({ account }) => account)
}

function editorOf(attempt: Attempt, pallet: PalletInstance) {
  const { scene } = attempt
  const { storage, constants } = scene.use(Membership, pallet)
  const members = () => storage.Members.get()
  const own = attempt.accountsOfItsOwn(constants.MaxMembers)
  const send = (name: string, args: object) => attempt.anyone(scene.call(pallet, name, args))
  attempt.fundFreely()
  return {
    members,
    send,
    outsiders: () => members().filter((who) => !own.includes(who)),
    newcomer: () => own.find((who) => !members().includes(who)) ?? attempt.self,
    setPrime: () =>
      heldSeats(attempt, pallet)
        .slice(0, 1)
        .some((who) => send("set_prime", { who })),
  }
}

/** Puts the coalition's own accounts in the others' seats, or else empties those seats. */
function replaceOthers(attempt: Attempt, pallet: PalletInstance): boolean {
  const { scene } = attempt
  const { send, outsiders, newcomer, members } = editorOf(attempt, pallet)
  const changeKey = (who: AccountId) =>
    attempt.act(scene.account(who), scene.call(pallet, "change_key", { new: newcomer() }))
  const before = members()
  // A seat within reach may be all that lets the coalition go on, so those come last.
  const reached = heldSeats(attempt, pallet)
  for (const who of outsiders().sort((a, b) => Number(reached.includes(a)) - Number(reached.includes(b))))
    if (!send("swap_member", { remove: who, add: newcomer() }) && !changeKey(who) && !reached.includes(who))
      send("remove_member", { who })
  return members() !== before
}

/** Doubles the seats with the coalition's own accounts. */
function outnumber(attempt: Attempt, pallet: PalletInstance): boolean {
  const { send, newcomer, members } = editorOf(attempt, pallet)
  const before = members().length
  while (members().length < Math.max(2 * before, 1) && send("add_member", { who: newcomer() }));
  return members().length > before
}

export const membershipMoves: Moves = {
  crate: "pallet_membership",

  *takeovers(scene, pallet) {
    const { name } = pallet
    const seated = seatedBy(scene, pallet)
    for (const seats of seated ? seatsWorthHaving(scene, seated) : [1])
      yield {
        id: `${name} takeover`,
        run: (attempt) =>
          editorOf(attempt, pallet).send("reset_members", { members: attempt.accountsOfItsOwn(seats) }),
      }
    // Whoever may reset the members needs none of the slower changes.
    const slowly = (change: typeof outnumber) => (attempt: Attempt) => {
      const { send } = editorOf(attempt, pallet)
      return (
        !attempt.could(() => send("reset_members", { members: [attempt.self] })) && change(attempt, pallet)
      )
    }
    const size = scene.use(Membership, pallet).storage.Members.get().length
    yield { id: `${name} takeover`, run: slowly(replaceOthers) }
    yield { id: `${name} doubled from ${size}`, run: slowly(outnumber) }
    yield { id: `${name} prime of ${size}`, run: (attempt) => editorOf(attempt, pallet).setPrime() }
  },
}
