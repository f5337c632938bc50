import { adviceFor, type Difference } from "../../core/compose/difference.js"

/** Records a difference of one pallet. `problem` completes a sentence about the part, and `option` settles it. */
export type Note = (
  kind: Difference["kind"],
  part: Difference["part"],
  name: string | undefined,
  problem: string,
  option?: readonly string[],
) => Difference

export const notesInto =
  (differences: Difference[], pallet: string): Note =>
  (kind, part, name, problem, option) => {
    const subject = name
      ? `The ${part === "storage" ? "item" : part} ${pallet}.${name}`
      : part === "type"
        ? `In ${pallet},`
        : pallet
    const message = `${subject} ${problem}${option ? adviceFor(option) : ""}`
    const settledBy = option && { option: Object.freeze([...option]) }
    const difference = Object.freeze({ pallet, part, name, kind, message, ...settledBy })
    differences.push(difference)
    return difference
  }
