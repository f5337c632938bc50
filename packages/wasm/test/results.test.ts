import { runtimeInstanceOf } from "@palletsim/runtime"
import { createRuntime } from "palletsim"
import { expect, test } from "vitest"
import { altered } from "../../../tests/real-chains/altered.js"
import { readDispatchError } from "../src/results.js"

test("an error's message shows its fields", () => {
  const metadata = altered(({ field, primitive, variants, add }) => {
    const reasons = [{ name: "Barrier", index: 7, fields: [], docs: [] }]
    const fields = [field(primitive("u8"), "index"), field(add("variant", reasons, ["Reason"]), "error")]
    variants("System", "errors").push({ name: "Incomplete", index: 200, fields, docs: [] })
  })
  const { runtime } = runtimeInstanceOf(createRuntime({ metadata }))
  expect(readDispatchError(runtime, "0x0300c8020700")).toMatchObject({
    name: "System.Incomplete",
    description: expect.stringMatching(/\(index: 2, error: Barrier\)$/),
  })
})
