import { parseScenario, runScenario } from "@palletsim/scenario"
import { expect, test } from "vitest"
import { readLessons } from "../src/lessons.js"

test.for(readLessons())("lesson $number, $name, meets all that it expects", ({ text, file }) => {
  const scenario = parseScenario(text, file)
  const reports = [...runScenario(scenario)]
  const checks = reports.flatMap((report) => report.checks)
  expect(checks.filter(({ problems }) => problems.length > 0)).toEqual([])
  expect(reports).toHaveLength(scenario.steps.length)
  expect(checks.filter(({ isImplied }) => !isImplied).length).toBeGreaterThan(4)
})
