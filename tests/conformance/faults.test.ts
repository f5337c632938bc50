import { transformSync } from "esbuild"
import { expect, test } from "vitest"
import { planted } from "./faults/bundle.js"
import { GOVERNANCE_FAULTS } from "./faults/governance.js"
import { DEV_FAULTS } from "./faults/list.js"

test.each([...DEV_FAULTS, ...GOVERNANCE_FAULTS])("the fault that $name still fits its file", (fault) => {
  expect(() => transformSync(planted(fault), { loader: "ts" })).not.toThrow()
})
