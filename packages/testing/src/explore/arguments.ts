/** Checks of the options that both searches take. */
import { describeInput, messageOf } from "@palletsim/storage"

/** Keeps a search within a few hundred megabytes; the manual has the figure. */
export const MAX_STATES = 50_000

/** Checks that name the function whose option is wrong. */
export function checksFor(caller: string) {
  function refuse(name: string, wanted: string, given: unknown): never {
    throw new TypeError(`${caller}: ${name} must be ${wanted}, got ${describeInput(given)}`)
  }
  return {
    refuse,
    count: (name: string, given: unknown, least: number): number =>
      Number.isSafeInteger(given) && (given as number) >= least
        ? (given as number)
        : refuse(name, `a whole number, at least ${least}`, given),
    /** Reads each item of a list. An error says which it was. */
    list<T>(name: string, given: unknown, read: (item: unknown) => T): T[] {
      if (!Array.isArray(given)) refuse(name, "a list", given)
      return Array.from(given, (item, i) => {
        try {
          return read(item)
        } catch (cause) {
          throw new TypeError(`${caller}: ${name}[${i}]: ${messageOf(cause)}`, { cause })
        }
      })
    },
    callback(name: string, given: unknown): void {
      if (typeof given !== "function") refuse(name, "a function", given)
    },
  }
}
