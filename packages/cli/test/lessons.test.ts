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

test.for([
  [1, "length_bound: 10 }", "length_bound: 100 }"],
  [2, ", grace, heidi, ivan]", ", grace]"],
  [3, "prime: alice", "prime: charlie"],
  [4, "proxy_type: NonTransfer", "proxy_type: Any"],
  [5, "delay: 10 }", "delay: 9 }"],
  [6, "call: Proxy.remove_proxies", "call: Proxy.poke_deposit"],
  [7, "schedule2_index: 1", "schedule2_index: 0"],
  [8, "is_sufficient: true", "is_sufficient: false"],
  [9, "RemoveItemsLimit: 2", "RemoveItemsLimit: 3"],
  [10, "advance: 1\n", "read: { item: Sudo.Key }\n"],
  [11, "lookupOf: grant", "inlineOf: grant"],
  [12, "amount: 101 UNIT", "amount: 100 UNIT"],
  [13, "conviction: Locked1x", "conviction: None"],
  [14, "TechnicalMembership.add_member: { who: heidi }", "TechnicalMembership.add_member: { who: grace }"],
  [15, "bob, proxy_type: NonTransfer", "bob, proxy_type: Assets"],
])("lesson %i fails without its premise, %j", ([number, premise, other]) => {
  const { text } = readLessons()[number - 1]
  expect([...runScenario(parseScenario(text.replace(premise, other)))].at(-1).ok).toBe(false)
})
