import type { Context } from "./context.js"
import { invariant } from "./hooks.js"

/** A config names a pallet that the runtime lacks. The runtime, which knows all the names, adds a suggestion. */
export class UnknownPallet extends Error {
  constructor(
    field: string,
    readonly palletName: string,
  ) {
    super(`${field} names ${palletName}, but this runtime has no pallet of that name`)
  }
}

/** The methods that each API was last found to have, so that a vote does not look for them again. */
const checkedFor = new WeakMap<object, readonly string[]>()

/**
 * The API of the pallet that the config's `field` names, which may be of any kind that has these `methods`.
 * It throws if there is none, so `integrityTest` calls it too.
 */
export function palletNamed<Api>(
  pallet: Context<unknown>,
  field: string,
  name: string,
  methods: readonly (keyof Api & string)[],
): Api {
  const other = pallet.useNamed(name)
  if (!other) throw new UnknownPallet(field, name)
  if (checkedFor.get(other) === methods) return other as Api
  for (const method of methods)
    invariant(method in other, () => `${field} names ${name}, which has no ${method} in its api`)
  checkedFor.set(other, methods)
  return other as Api
}
