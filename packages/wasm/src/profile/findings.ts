/** What probing has settled so far, and why it could not settle the rest. */
import type { Json, OptionsJson } from "@palletsim/runtime"
import { isRecord, messageOf } from "@palletsim/storage"

/** An option's path, such as `["config", "Treasury", "SpendOrigin"]`. */
export type Path = readonly string[]

/** Ends a probe without an answer. `why` goes into the profile's list of what stays assumed. */
export function unsettled(why: string): never {
  throw new Error(why)
}

/** What `probe` gives, or `undefined` if it cannot be made on this runtime. */
export function orNothing<T>(probe: () => T): T | undefined {
  try {
    return probe()
  } catch {
    return undefined
  }
}

export class Findings {
  readonly reasons = new Map<string, string>()
  /** The storage values that a chain must start with to be as the probed one. */
  readonly storage: Record<string, Json> = {}
  readonly #options: Record<string, unknown> = {}

  get options(): OptionsJson {
    return this.#options
  }

  settle(path: Path, value: Json): void {
    let parent = this.#options
    for (const key of path.slice(0, -1)) {
      if (!Object.hasOwn(parent, key) || !isRecord(parent[key])) parent[key] = {}
      parent = parent[key] as Record<string, unknown>
    }
    parent[path.at(-1) as string] = value
  }

  leave(path: Path, why: string): void {
    this.reasons.set(path.join("."), why)
  }

  /** Whatever `probe` throws, such as the runtime's panic, leaves the option assumed: no runtime is known beforehand. */
  learn(path: Path, probe: () => Json): void {
    try {
      this.settle(path, probe())
    } catch (error) {
      this.leave(path, messageOf(error))
    }
  }
}
