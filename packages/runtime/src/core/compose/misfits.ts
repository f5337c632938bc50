/** Keeping a built-in pallet's code from the items and constants that have other types on a real chain. */
import { NotEmulated } from "@palletsim/pallets"
import type { Misfits, PalletShape } from "./shape.js"

export class MisfitTouched extends NotEmulated {
  constructor(
    readonly pallet: string,
    what: string,
    readonly why: string,
  ) {
    super(`the ${what}`, `This needs the ${what}, which is not emulated: ${why}`)
  }
}

/** A pallet's items or constants, of which each misfit throws when it is used. */
export function withoutMisfits<T extends object>(
  { name: pallet, shape }: { readonly name: string; readonly shape: PalletShape | undefined },
  part: keyof Misfits,
  all: T,
): T {
  const misfits = shape?.misfits?.[part]
  if (!misfits?.size) return all
  const members: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(all)
  for (const [name, why] of misfits) {
    const refuse = () => {
      throw new MisfitTouched(pallet, `${part === "storage" ? "item" : "constant"} ${pallet}.${name}`, why)
    }
    // An item may be named, as in destructuring, so long as none of its methods is.
    members[name] = part === "storage" ? { value: new Proxy({}, { get: refuse }) } : { get: refuse }
  }
  return Object.freeze(Object.defineProperties({} as T, members))
}
