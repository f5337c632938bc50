/** How long a transaction stays valid. */
import { Enum, u8, unit } from "@palletsim/storage"

const MORTAL_FORMS = Array.from({ length: 255 }, (_, i) => [`Mortal${i + 1}`, u8] as const)

/** The type of eras. Metadata shows a mortal era's first byte as a variant, and its second as the payload. */
export const Era = Enum({ Immortal: unit, ...Object.fromEntries(MORTAL_FORMS) }).named(
  "sp_runtime::generic::era::Era",
)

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
