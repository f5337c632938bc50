/** What the other packages may use. None of it needs vitest or fast-check. */
export { checkErrorName } from "./matchers/error-names.js"
export { compilePattern } from "./matchers/pattern.js"
