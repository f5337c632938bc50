import { expect, test } from "vitest"
import { generate, SUITES } from "./episodes.js"

// A live run needs Rust. This shows without it when a suite cannot start, as when a new method has no steps.
test.each(Object.keys(SUITES))("the suite %s starts an episode", (name) => {
  const [first] = generate(SUITES[name], 1, 5)
  expect(first.request.op).toBe("reset")
  expect([...generate(SUITES[name], 1, 5)].slice(1).filter(({ answer }) => answer.threw)).toEqual([])
})
