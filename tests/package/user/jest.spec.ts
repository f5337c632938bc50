/** Compiled to CommonJS, and run by jest with no configuration. */
import { expect as importedExpect } from "@jest/globals"
import { accounts, createRuntime, devPallets, origins, UNIT } from "palletsim"
import { campaign } from "palletsim/fast-check"
import { matchers } from "palletsim/matchers"
import { createNode, serve } from "palletsim/rpc"
import { Grants } from "./grants.js"

expect.extend(matchers)

const { alice, dave } = accounts
const start = createRuntime({ pallets: [...devPallets, Grants] })

test("the matchers pass and fail, and know the chain's names", () => {
  const chain = start.fork()
  const grant = (amount: bigint) => chain.dispatch(origins.root, chain.tx.Grants.grant({ to: dave, amount }))
  const [granted, refused] = [grant(UNIT), grant(101n * UNIT)]

  expect(granted).toEmit("Grants.Granted", { grant: { to: dave, amount: expect.any(BigInt) } })
  expect(refused).not.toSucceed()
  importedExpect(refused).toFailWith("Grants.TooMuch")
  expect(() => expect(granted).toChangeBalance(dave, 1)).toThrow("Grants.grant")
  // @ts-expect-error
  expect(() => expect(refused).toFailWith("Grants.ToMuch")).toThrow("no error")
  // @ts-expect-error
  expect(() => importedExpect(refused).not.toEmit("Grants.Grantd")).toThrow("no event")
})

test("bytes and objects from outside jest's sandbox are taken", () => {
  const { dispatch, tx } = start.fork()
  for (const remark of [Buffer.from("hi"), new TextEncoder().encode("hi")])
    expect(dispatch(alice, tx.System.remark(structuredClone({ remark })))).toSucceed()
})

test("a campaign passes, or prints a test that jest can run", async () => {
  expect((await campaign(start, { runs: 1, steps: 50 })).steps).toBe(50)

  const invariants = { "nothing is granted": ({ query }: typeof start) => query.Grants.Next.get() === 0 }
  const failure = await campaign(start, { weights: { Grants: 1000 }, invariants }).catch((error) => error)
  const [source] = /test\(.*^\s*\}\)/ms.exec(failure.message) ?? []
  const runNow = (_: string, body: () => Promise<void>) => body()
  const rerun = new Function("test", "expect", "require", "chain", "invariants", `return ${source}`)
  await expect(rerun(runNow, expect, require, start, invariants)).rejects.toThrow("not.toBe")
})

test("a node serves", async () => {
  const server = await serve(createNode(createRuntime()), { port: 0 })
  await server.close()
  expect(server.port).toBeGreaterThan(0)
})
