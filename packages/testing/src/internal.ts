/** What the other packages may use. None of it needs vitest or fast-check. */
export { flatten } from "./campaign/known-breaks.js"
export { shrink } from "./campaign/shrink.js"
export type { Answer, Coalition, Route } from "./explore/who-can/answer.js"
export {
  answerLines,
  caveatLines,
  coalitionLine,
  coalitionStepLine,
  headlineOf,
} from "./explore/who-can/print.js"
export type { WhoCanOptions } from "./explore/who-can/question.js"
export { describeProgress, Inquiry, whoCan } from "./explore/who-can/who-can.js"
export { createGenerator, runStep, type Step } from "./generate/index.js"
export { isLocatable, locatableAsset, locationOf } from "./generate/locatable-assets.js"
export { Random } from "./generate/random.js"
export { checkErrorName } from "./matchers/error-names.js"
export { compilePattern } from "./matchers/pattern.js"
