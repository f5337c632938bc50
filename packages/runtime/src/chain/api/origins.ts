import { type Caller, checkAnyAccount, rootOrigin, signedCaller } from "@palletsim/pallets"
import { type BytesInput, deepFreeze, describeInput, sealed, u32 } from "@palletsim/storage"

const caller = (pallet: string, type: string, value: unknown): Caller =>
  deepFreeze({ type: pallet, value: { type, value } })

/**
 * Origins to dispatch with, besides plain accounts.
 *
 * @example chain.dispatch(origins.members("Council", 2, 3), call)
 */
export const origins = Object.freeze({
  /** The origin that passes every filter. */
  root: rootOrigin.caller,
  /** The origin of an unsigned extrinsic. */
  none: caller("system", "None", undefined),
  /** An account's origin; the account alone does as well. */
  signed: (who: BytesInput): Caller => signedCaller(checkAnyAccount(who, "origins.signed: the account")),
  /** The origin of a motion that `ayes` of a collective's `seats` approved. */
  members: (collective: string, ayes: number, seats: number): Caller =>
    caller(collective, "Members", [
      u32.check(ayes, "origins.members: ayes"),
      u32.check(seats, "origins.members: seats"),
    ]),
  /** The origin of one member acting for a collective. */
  member: (collective: string, who: BytesInput): Caller =>
    caller(collective, "Member", checkAnyAccount(who, "origins.member: the account")),
  /** Any pallet's origin, such as `origins.of("Origins", "Treasurer")`. `value` is for one that carries some. */
  of(pallet: string, origin: string, value?: unknown): Caller {
    if (typeof pallet !== "string" || typeof origin !== "string") {
      const given = `${describeInput(pallet)} and ${describeInput(origin)}`
      throw new TypeError(`origins.of takes a pallet's name and an origin's name, got ${given}`)
    }
    return caller(pallet, origin, sealed(value))
  },
})
