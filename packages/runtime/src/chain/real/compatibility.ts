import type { Difference } from "../../core/compose/difference.js"

/** Records a difference of one pallet. `problem` completes a sentence about the part. */
export type Note = (
  kind: Difference["kind"],
  part: Difference["part"],
  name: string | undefined,
  problem: string,
) => void

export const notesInto =
  (differences: Difference[], pallet: string): Note =>
  (kind, part, name, problem) => {
    const subject = name
      ? `The ${part === "storage" ? "item" : part} ${pallet}.${name}`
      : part === "type"
        ? `In ${pallet},`
        : pallet
    differences.push(Object.freeze({ pallet, part, name, kind, message: `${subject} ${problem}` }))
  }
