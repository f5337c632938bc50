/**
 * Keeps a pallet's code from writing once its call or hook is over. Nothing can stop an `async` body at
 * its first `await`, but by then no transaction is open, and that gives it away.
 */
import { isLate, mapValues, type Overlay, type Store } from "@palletsim/storage"

type Action = (...args: never[]) => unknown

function methodNames(target: object): string[] {
  const names = []
  for (let at = target; at !== Object.prototype; at = Object.getPrototypeOf(at))
    names.push(...Object.getOwnPropertyNames(at).filter((name) => name !== "constructor"))
  return names.filter((name) => typeof Reflect.get(target, name) === "function")
}

export function createLateWriteGuard(overlay: Overlay, pallet: string) {
  const tooLate = () =>
    new Error(`${pallet} cannot write after its call or hook has ended, as it would after an await`)

  /** For what is about to write. */
  function requireInTime(): void {
    if (isLate(overlay)) throw tooLate()
  }

  /** `action`, which outside a transaction may only read. */
  function guard<A extends Action>(action: A, writesLater = false): A {
    const guarded = (...args: Parameters<A>) => {
      if (!isLate(overlay)) return action(...args)
      return overlay.transaction(() => {
        const result = action(...args)
        if (writesLater || overlay.mark !== undefined) throw tooLate()
        return result
      })
    }
    return guarded as A
  }

  /** A stand-in for `target`, with every method guarded. */
  function guardObject<T extends object>(target: T): T {
    const methods = methodNames(target).map((name) => {
      const method = (Reflect.get(target, name) as Action).bind(target)
      // A drain removes entries as it is iterated.
      const value = guard(method, name === "drain" || name === "drainPrefix")
      return [name, { value }]
    })
    return Object.freeze(Object.create(target, Object.fromEntries(methods)))
  }

  /** `guardObject` for the store. Few pallets use it, so its methods are guarded as they are asked for. */
  const guardStore = (store: Store): Store =>
    new Proxy(store, {
      get(target, name) {
        const member: unknown = Reflect.get(target, name)
        return typeof member === "function" && name !== "constructor" ? guard(member.bind(target)) : member
      },
      set: () => false,
    })

  const guardItems = (items: object) => Object.freeze(mapValues(items as Record<string, object>, guardObject))

  /** What `use` gives: methods, beside the other pallet's storage, constants and errors. */
  const guardUse = (used: object) =>
    Object.freeze(
      mapValues(used as Record<string, object>, (member, name) => {
        if (typeof member === "function") return guard(member as Action)
        return name === "storage" ? guardItems(member) : member
      }),
    )

  return { requireInTime, guardObject, guardStore, guardItems, guardUse }
}
