/** What the other packages may use. None of it needs vitest or fast-check. */
export { compilePattern } from "./matchers/pattern.js"
