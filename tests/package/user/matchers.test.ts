import { accounts, createRuntime } from "palletsim"
import { matchers } from "palletsim/matchers"
import { expect, test } from "vitest"

expect.extend(matchers)

test("vitest's own expect takes the matchers", () => {
  const { dispatch, tx } = createRuntime()
  const outcome = dispatch(accounts.alice, tx.System.remark_with_event({ remark: "0x" }))
  expect(outcome).toEmit("System.Remarked", { sender: accounts.alice })
  // @ts-expect-error
  expect(() => expect(outcome).toEmit("System.Remarkd")).toThrow("no event")
})
