import type { Claims } from "./claims.js"
import type { Context, Part } from "./context.js"
import type { SettingValues } from "./setting.js"
import type { Weight } from "./weight.js"

/** What the runtime calls on a pallet, in the order of its `pallets`. A hook refuses by throwing. */
export interface Hooks<Parts, Saved = unknown> {
  /** Writes the genesis state. */
  onGenesis?(pallet: Context<Parts>, genesis: SettingValues<Part<Parts, "genesis">>): void
  /** Runs as a block opens. The weight that it returns counts as mandatory. */
  onInitialize?(pallet: Context<Parts>, block: number): Weight | void
  /** Runs as a block is sealed, if the block has weight left. Returns the weight that it used. */
  onIdle?(pallet: Context<Parts>, block: number, remaining: Weight): Weight | void
  /** Runs as a block is sealed, after every `onIdle`. */
  onFinalize?(pallet: Context<Parts>, block: number): void
  /** Says that running the block hooks once does as much as running them for many blocks, so `advance` may jump. */
  readonly idempotent?: boolean
  /** Runs before `onRuntimeUpgrade`, and gives what `postUpgrade` needs. Its writes are undone. */
  preUpgrade?(pallet: Context<Parts>): Saved
  /** Migrates storage. */
  onRuntimeUpgrade?(pallet: Context<Parts>): Weight | void
  /** Checks the migration. Its writes are undone. */
  postUpgrade?(pallet: Context<Parts>, saved: Saved): void
  /** Checks the constants and the config, when the runtime is made. */
  integrityTest?(pallet: Context<Parts>): void
  /** Checks the pallet's invariants. Its writes are undone. */
  tryState?(pallet: Context<Parts>): void
  /** Declares the reserves and references that it holds, for the invariants that span pallets. Its writes are undone. */
  claims?(pallet: Context<Parts>, claim: Claims): void
}

/**
 * @example invariant(total === supply, () => `the balances sum to ${total}, but the supply is ${supply}`)
 *
 * Throws unless `condition` holds: for `tryState`, `integrityTest`, `onGenesis` and the upgrade checks.
 */
export function invariant(condition: unknown, problem: string | (() => string)): asserts condition {
  if (!condition) throw new Error(typeof problem === "string" ? problem : problem())
}
