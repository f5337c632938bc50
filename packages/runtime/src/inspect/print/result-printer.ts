import type { ResultPrinter, RuntimeDefinition } from "../../core/compose/runtime-definition.js"
import { outline } from "../trace/outline.js"
import { printTree } from "./tree.js"

/** How a runtime's outcomes show in `console.log` and `toString`. */
export const resultPrinter = (runtime: RuntimeDefinition): ResultPrinter => ({
  outcome: (outcome, colour) => printTree(runtime, outline(outcome), { colour }),
})
