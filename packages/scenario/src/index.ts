/**
 * `@palletsim/scenario`: the scenario format and its runner. It uses no Node API, so the playground shares it.
 *
 *     const scenario = parseScenario(text, "bounds.yaml")
 *     let state = startScenario(scenario)
 *     for (const step of scenario.steps) state = runStep(state, step).state
 *     const added = writeCallStep(state, { origin, call })
 *     runStep(state, toStep(added))
 *     printData({ ...scenario.data, steps: [...scenario.data.steps, added] })
 */

export {
  type Answer,
  answerLines,
  type Coalition,
  caveatLines,
  coalitionLine,
  coalitionStepLine,
  describeProgress,
  headlineOf,
  type Route,
  whoCan,
} from "@palletsim/testing"
export type { Effect } from "./actions.js"
export { type AdvanceEffect, mostBlocksOf } from "./advance.js"
export * from "./call-properties.js"
export { type Data, DataNode, type Position, printPosition, ScenarioError } from "./data-node.js"
export { dispatchInfoOf } from "./dispatch-info.js"
export type { Check } from "./expectations.js"
export * from "./format.js"
export { fieldsFor } from "./native-amount.js"
export { isOrigin, readPattern, readValue } from "./read-value.js"
export * from "./results.js"
export * from "./run.js"
export { Scope } from "./scope.js"
export * from "./segments.js"
export {
  CHAIN_NAMES,
  type ChainName,
  type ChainSource,
  chainNameOf,
  loadState,
  openChain,
  type ScenarioState,
} from "./state.js"
export {
  entriesAt,
  entryAt,
  readTarget,
  type StorageTarget,
  type StoredEntry,
  targetName,
  toTarget,
} from "./storage-target.js"
export { parseData, printData, WITH_HEX_NUMBERS, WITH_NUMBERS } from "./text.js"
export { type Notation, type WrittenVariant, walkValue } from "./walk-value.js"
export { type Goal, optionsFor, readQuestion, type WhoCanEffect } from "./who-can.js"
export { writeValue } from "./write-value.js"
