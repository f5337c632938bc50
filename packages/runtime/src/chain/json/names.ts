import { quote, suggest } from "@palletsim/storage"

const plain = (name: string) => name.replace(/[_#]/g, "").toLowerCase()

interface Named {
  readonly name?: string | undefined
}

/** The one with this name, in snake, camel or Pascal case. */
export const lookUp = <T extends Named>(list: readonly T[], wanted: string): T | undefined =>
  list.find(({ name }) => name === wanted) ?? list.find(({ name = "" }) => plain(name) === plain(wanted))

/** `lookUp`, which throws if there is none. `what` has the list. */
export function named<T extends Named>(list: readonly T[], wanted: string, what: string): T {
  const found = lookUp(list, wanted)
  if (found) return found
  const names = list.map(({ name = "" }) => name)
  throw new TypeError(`${what} has no ${quote(wanted)}; ${suggest(wanted, names)}`)
}
