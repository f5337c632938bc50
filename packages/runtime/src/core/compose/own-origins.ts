import { type Caller, frozenOrigin, type Origin, originOf } from "@palletsim/pallets"

const isSame = (a: unknown, b: unknown) =>
  a === b ||
  (Array.isArray(a) && Array.isArray(b) && a.length === b.length && b.every((part, i) => part === a[i]))

/** Makes a trusted pallet's origins. Freezing one is slow, and one motion after another has the same count. */
export function ownOrigins(pallet: string): (value: unknown) => Origin {
  let last: Origin | undefined
  return (given) => {
    const value = given as Caller["value"]
    const known = last?.caller.value
    if (last && known?.type === value.type && isSame(known.value, value.value)) return last
    last = frozenOrigin(originOf({ type: pallet, value }))
    return last
  }
}
