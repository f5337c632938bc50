import { readFileSync } from "node:fs"
import { parseScenario, runScenario } from "@palletsim/scenario"
import { expect, test } from "vitest"

test("a file with every part of format 1's whoCan step still means what it did", () => {
  const text = readFileSync(new URL("format-1-who-can.yaml", import.meta.url), "utf8")
  const reports = [...runScenario(parseScenario(text, "s.yaml"))]
  expect(reports.flatMap(({ checks }) => checks.flatMap(({ problems }) => problems))).toEqual([])
  expect(reports).toHaveLength(10)
})
