import type { Hex } from "@palletsim/storage"
import type { Externalities } from "./externalities.js"
import type { Heap } from "./heap.js"

export interface CallOptions {
  /** Every signature verifies. */
  readonly acceptsAnySignature?: boolean | undefined
  /** With `acceptsAnySignature`, the account that a key recovered from an ECDSA signature hashes to. */
  readonly signer?: Hex | undefined
  /** Gets the runtime's log, down to its debug level, and what it prints. */
  readonly logs?: string[] | undefined
}

/** What host functions work on. The host fills it in for each call. */
export interface Environment {
  heap: Heap
  state: Externalities
  options: CallOptions
  /** The last error that the runtime logged, which is how most report a panic. */
  lastError: string | undefined
}

/** By their names without `ext_`. The engine passes an `i32` as a signed number, and an `i64` as a bigint. */
export type HostFunctions = Record<string, (...args: never[]) => number | bigint | void>
