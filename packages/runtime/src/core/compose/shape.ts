/** What a real chain settles, where a composed runtime would work it out from its pallets' definitions. */

import type { AnyPallet, Definition, RuntimeFacts } from "@palletsim/pallets"
import type { AnyType, Variant } from "@palletsim/storage"
import type { Guesses } from "../dispatch/guesses.js"
import type { ExtrinsicFormat } from "../extrinsics/format.js"
import type { Difference } from "./difference.js"
import { type PalletEnums, palletEnums } from "./outer-types.js"
import type { Widths } from "./widths.js"

/** From the fields that a pallet emits to those that the chain's event has, or `ABSENT` if it has no such event. */
export type EventAdapter = (fields: unknown) => unknown

/** The sections of a pallet whose defaults may be guesses. */
export type Section = "config" | "constants" | "weights"

/** The items and constants whose types on the chain are not those that our code expects, each with the reason. */
export type Misfits = Readonly<Record<"storage" | "constants", ReadonlyMap<string, string>>>

export interface PalletShape {
  /** Whether no code of ours runs it. */
  readonly isForeign: boolean
  /** The name that its storage keys start with. */
  readonly prefix: string
  readonly enums: Readonly<Record<"call" | "event" | "error", AnyType | undefined>>
  /** The calls that go to a user's handler, whose results are checked even if the pallet is trusted. */
  readonly handled: ReadonlySet<string>
  readonly eventAdapters: ReadonlyMap<string, EventAdapter>
  readonly misfits?: Misfits
  /** Our items that the chain's pallet lacks. They read as empty, and no call or block may leave a value in one. */
  readonly absentItems?: ReadonlySet<string>
  readonly widths: Widths
  /** A section as the pallet's code gets it, which tells when a guess is read. */
  readonly watched?: <Values extends object>(section: Section, values: Values) => Values
}

export interface ShapedPallet extends AnyPallet {
  readonly shape?: PalletShape
}

export interface ChainShape {
  /** Each is `undefined` where the metadata has no such type. */
  readonly types: Readonly<
    Record<"OriginCaller" | "RuntimeHoldReason" | "RuntimeFreezeReason", AnyType | undefined>
  >
  /** Variants of `RuntimeEvent` that are kept for pallets that the chain no longer has. */
  readonly retiredEvents: readonly Variant[]
  readonly extrinsic: Pick<ExtrinsicFormat, "version" | "address" | "signature" | "extensions">
  readonly facts: RuntimeFacts
  readonly compatibility: readonly Difference[]
  readonly guesses: Guesses
}

/** A pallet's enums before they are resolved: the chain's, if it has a shape. */
export function enumsOf({ definition, shape }: ShapedPallet): PalletEnums {
  if (!shape) return ownEnums(definition)
  const { call, event, error } = shape.enums
  return {
    ...palletEnums({ ...definition, errors: {} }),
    call: call && (() => call),
    event: event && (() => event),
    error,
  }
}

const known = new WeakMap<Definition, PalletEnums>()

function ownEnums(definition: Definition): PalletEnums {
  const enums = known.get(definition) ?? palletEnums(definition)
  known.set(definition, enums)
  return enums
}
