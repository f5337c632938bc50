import type { Fields, FieldValues } from "@palletsim/storage"
import type { Context, Nothing, StaticContext } from "./context.js"
import type { PostInfo } from "./failure.js"
import type { Origin } from "./origin.js"
import type { DispatchClass, Weight } from "./weight.js"

/** A value, or a function that works it out from the arguments alone, without reading storage. */
export type Declared<T, Sections, Args> =
  T | ((pallet: StaticContext<Sections>, args: FieldValues<Args>) => T)

/** What is declared of a call. */
export interface CallHeader<Sections, Args> {
  /** The call's byte within its pallet. */
  readonly index: number
  /** In the order of their encoding. */
  readonly args?: Args
  readonly weight: Declared<Weight, Sections, Args>
  /** `Normal` unless given. */
  readonly class?: Declared<DispatchClass, Sections, Args>
  /** `true` unless given. */
  readonly paysFee?: Declared<boolean, Sections, Args>
}

/** A call's body. It runs in a storage layer, so a failure undoes all that it wrote. */
export type Handler<Sections, Args> = (
  pallet: Context<Sections>,
  origin: Origin,
  args: FieldValues<Args>,
) => PostInfo | void

/** One call of a pallet. */
export interface CallDefinition<Args = Fields> {
  readonly args: Args
  /** @internal */
  readonly header: CallHeader<unknown, Fields>
  /** @internal */
  readonly handler: Handler<unknown, Fields>
  /** @internal A real chain has the call, but nothing here runs it. */
  readonly isMissing?: boolean
}

/**
 * The `call` that a pallet's `calls` section is given.
 *
 * @see {@link definePallet}
 */
export type CallBuilder<Sections> = <Args extends Fields = Nothing>(
  header: CallHeader<Sections, Args>,
  handler: Handler<Sections, Args>,
) => CallDefinition<Args>

export const buildCall = (
  header: CallHeader<unknown, Fields>,
  handler: Handler<unknown, Fields>,
): CallDefinition => ({
  args: header.args ?? {},
  header,
  handler,
})
