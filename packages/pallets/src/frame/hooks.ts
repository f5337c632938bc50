import type { Claims } from "./claims.js"
import type { Context, PayloadValue, Section } from "./context.js"
import type { SettingValues } from "./setting.js"
import type { Weight } from "./weight.js"

/**
 * An event that a pallet's hooks would have emitted in a block that was skipped.
 *
 * @see {@link Hooks}
 */
export type SkippedEvent<Sections, Events = Section<Sections, "events">> = {
  [Name in keyof Events]: {
    readonly block: number
    readonly type: Name
    readonly value: PayloadValue<Events[Name]>
  }
}[keyof Events]

/**
 * What the runtime calls on a pallet, in the order of its `pallets`. A hook refuses by throwing.
 *
 * @example definePallet({ name: "Clock", index: 60, hooks: { onInitialize: () => dbWeight(1, 0) } })
 */
export interface Hooks<Sections, Saved = unknown> {
  /** Writes the genesis state. */
  onGenesis?(pallet: Context<Sections>, genesis: SettingValues<Section<Sections, "genesis">>): void
  /** Runs as a block opens. The weight that it returns counts as mandatory. */
  onInitialize?(pallet: Context<Sections>, block: number): Weight | void
  /** Runs as a block is sealed, if the block has weight left. Returns the weight that it used. */
  onIdle?(pallet: Context<Sections>, block: number, remaining: Weight): Weight | void
  /** Runs as a block is sealed, after every `onIdle`. */
  onFinalize?(pallet: Context<Sections>, block: number): void
  /** Says that running the block hooks once does as much as running them for many blocks, so `advance` may jump. */
  readonly idempotent?: boolean
  /**
   * The next block in which the block hooks have something to do, if nothing else changes the state; `undefined`
   * for never. `advance` may skip the blocks before it, so an early answer is safe and a late one is not.
   * `now` is the block that was just sealed. A pallet with a `BlockNumberProvider` in its config is told `now`, and
   * answers, in that provider's count. Its writes are undone.
   *
   * @example nextWork: ({ storage }) => storage.Deadline.get()
   */
  nextWork?(pallet: Context<Sections>, now: number): number | undefined
  /**
   * Stands in for the block hooks in System's blocks `first` to `last`, which `advance` skips: for hooks that
   * write or emit even when they have nothing to do. The block after `last` is always opened.
   * The events that it returns are iterated later, so doing that must not read storage.
   */
  onSkip?(pallet: Context<Sections>, first: number, last: number): Iterable<SkippedEvent<Sections>> | void
  /** Runs before `onRuntimeUpgrade`, and gives what `postUpgrade` needs. Its writes are undone. */
  preUpgrade?(pallet: Context<Sections>): Saved
  /** Migrates storage. */
  onRuntimeUpgrade?(pallet: Context<Sections>): Weight | void
  /** Checks the migration. Its writes are undone. */
  postUpgrade?(pallet: Context<Sections>, saved: Saved): void
  /** Checks the constants and the config, when the runtime is made. */
  integrityTest?(pallet: Context<Sections>): void
  /** Checks the pallet's invariants. Its writes are undone. */
  tryState?(pallet: Context<Sections>): void
  /** Declares the reserves and references that it holds, for the invariants that span pallets. Its writes are undone. */
  claims?(pallet: Context<Sections>, claim: Claims): void
}

/**
 * Throws unless `condition` holds: for `tryState`, `integrityTest`, `onGenesis` and the upgrade checks.
 *
 * @example invariant(total === supply, () => `the balances sum to ${total}, but the supply is ${supply}`)
 */
export function invariant(condition: unknown, problem: string | (() => string)): asserts condition {
  if (!condition) throw new Error(typeof problem === "string" ? problem : problem())
}
