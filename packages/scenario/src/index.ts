/**
 * `@palletsim/scenario`: the scenario format and its runner. It uses no Node API, so the playground shares it.
 *
 *     const scenario = parseScenario(text, "bounds.yaml")
 *     let stage = startScenario(scenario)
 *     for (const step of scenario.steps) stage = runStep(stage, step).stage
 *     const added = writeCallStep(stage, { origin, call })
 *     runStep(stage, toStep(added))
 *     printData({ ...scenario.data, steps: [...scenario.data.steps, added] })
 */
export type { Effect } from "./actions.js"
export { type Check, resultsOf } from "./expectations.js"
export * from "./format.js"
export { type Data, Part, type Position, printPosition, ScenarioError } from "./part.js"
export { entriesAt, entryAt, type Place, placeName, readPlace, type StoredEntry, toPlace } from "./places.js"
export { isOrigin, readPattern, readValue } from "./read-value.js"
export * from "./run.js"
export { Scope } from "./scope.js"
export * from "./segments.js"
export { type ChainSource, openChain, type Stage } from "./stage.js"
export { parseData, printData } from "./text.js"
export { weigh } from "./weigh.js"
export { writeValue } from "./write-value.js"
