/** `palletsim/explore`: searches that try every sequence, where a campaign tries random ones. */
export type { Cut } from "./explore/cuts.js"
export {
  type Counterexample,
  type Exploration,
  type ExploreOptions,
  explore,
  type StepInput,
} from "./explore/explore.js"
export type { Answer, Coalition, CoalitionStep, Route } from "./explore/who-can/answer.js"
export type { WhoCanOptions, WhoCanProgress } from "./explore/who-can/question.js"
export { whoCan } from "./explore/who-can/who-can.js"
