import { readFileSync } from "node:fs"
import { parseScenario, runScenario } from "@palletsim/scenario"
import { expect, test } from "vitest"

test("a file with every part of format 1's whoCan step still means what it did", () => {
  const text = readFileSync(new URL("format-1-who-can.yaml", import.meta.url), "utf8")
  const reports = [...runScenario(parseScenario(text, "s.yaml"))]
  expect(reports.flatMap(({ checks }) => checks.flatMap(({ problems }) => problems))).toEqual([])
  expect(reports).toHaveLength(10)
})

test("a multisig counts although its account has a second name", () => {
  const text = `
    palletsim: 1
    accounts: { team: { multisig: [bob, charlie], threshold: 2 }, board: team }
    steps:
      - { from: dave, dispatch: { Proxy.add_proxy: { delegate: board, proxy_type: Any, delay: 0 } } }
      - whoCan:
          signers: [bob, charlie]
          calls: [{ Balances.transfer_keep_alive: { dest: eve, value: 5 UNIT } }]
          goal: { loses: dave }
        expect: { coalitions: [[bob, charlie]] }`
  const reports = [...runScenario(parseScenario(text, "s.yaml"))]
  expect(reports.map(({ ok }) => ok)).toEqual([true, true])
})
