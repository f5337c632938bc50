/** How long a transaction stays valid. */
import { type AnyType, Type, u8, unit } from "@palletsim/storage"

const FORMS = Array.from({ length: 256 }, (_, index) =>
  index === 0 ? { name: "Immortal", index, type: unit } : { name: `Mortal${index}`, index, type: u8 },
)

/** The type of eras. Metadata shows a mortal era's first byte as a variant, and its second as the payload. */
export const Era: AnyType = new Type({ kind: "enum", variants: FORMS }).named("sp_runtime::generic::era::Era")

/** A transaction that lasts `period` blocks, from a block whose number leaves `phase` when divided by that. */
export interface Mortality {
  readonly period: number
  readonly phase: number
}

/** The block whose hash a transaction signs: 0 for an immortal one. */
export function birthBlock(mortality: Mortality | undefined, now: number): number {
  if (mortality === undefined) return 0
  const { period, phase } = mortality
  return Math.floor((Math.max(now, phase) - phase) / period) * period + phase
}
