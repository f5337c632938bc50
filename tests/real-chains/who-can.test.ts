import { readFileSync } from "node:fs"
import { brotliDecompressSync } from "node:zlib"
import metadata from "@polkadot/types-support/metadata/v15/polkadot-hex"
import { account, accounts, createRuntime } from "palletsim"
import { explore } from "palletsim/explore"
import { describe, expect, test } from "vitest"
import { addProxy, allSets, thief, vault, whoCanRob } from "../../packages/testing/test/explore/setup.js"

const { alice } = accounts

describe("on a real chain, whoCan says what it could not tell", () => {
  const polkadot = createRuntime({ metadata })
  const grace = account("grace")

  test("a filter that metadata does not give, but only if a signer gets that far", async () => {
    const chain = polkadot.fork()
    addProxy(chain, vault, grace, "NonTransfer")
    const answer = await whoCanRob(chain, vault, { signers: [grace] })
    expect(answer).toMatchObject({ coalitions: [], complete: false })
    expect(answer.cuts.map(({ message }) => message).join()).toContain("a proxy of type NonTransfer")
    expect(String(answer)).toContain("cut short: Metadata does not say")
    expect(await allSets(whoCanRob(chain, vault, { signers: [thief] }))).toEqual([])
  })

  test("only the filters that were not given", async () => {
    const filters = {
      NonTransfer: ({ type }) => type !== "Balances",
      Governance: ({ type }) => type === "Referenda",
    }
    const chain = createRuntime({
      metadata,
      proxy: { filters, isSuperset: (a, b) => a === b || a === "Any" },
    })
    const [heidi, ivan] = [account("heidi"), account("ivan")]
    addProxy(chain, vault, heidi)
    addProxy(chain, heidi, grace, "NonTransfer")
    addProxy(chain, heidi, ivan, "Governance")
    const question = { signers: [grace, heidi, ivan] }
    expect(await allSets(whoCanRob(chain, vault, question))).toEqual(["grace", "heidi"])

    addProxy(chain, vault, ivan, "Staking")
    const answer = await whoCanRob(chain, vault, question)
    expect(answer).toMatchObject({ coalitions: { length: 2 }, complete: false })
    expect(answer.cuts).toEqual([
      { kind: "threw", message: expect.stringContaining("a proxy of type Staking") },
    ])
  })

  test("a call that is not emulated", async () => {
    const calls = [polkadot.tx.Staking.chill()]
    const { cuts } = await whoCanRob(polkadot, vault, { signers: [grace], calls })
    expect(cuts).toMatchObject([{ kind: "notEmulated", message: expect.stringContaining("Staking.chill") }])
    const steps = calls.map((call) => ({ op: "dispatch" as const, origin: alice, call }))
    expect(await explore(polkadot, { steps, invariants: { any: () => true }, depth: 2 })).toMatchObject({
      complete: false,
      cuts,
    })
  })

  test("a refusal that rests on an assumed rule is listed", async () => {
    const calls = [
      (
        polkadot.tx as unknown as Record<"Treasury", { spend_local(args: object): never }>
      ).Treasury.spend_local({ amount: 1n, beneficiary: thief }),
    ]
    const { assumed } = await whoCanRob(polkadot, vault, { signers: [grace], calls })
    expect(assumed.map(({ option }) => option?.join("."))).toContain("config.Treasury.SpendOrigin")
  })
})

test("whoCan follows a profile's filters", async () => {
  const read = (name) => readFileSync(new URL(`../../packages/runtime/test/profile/${name}`, import.meta.url))
  const chain = createRuntime({
    metadata: `0x${brotliDecompressSync(read("metadata-1.br")).toString("hex")}`,
    profile: JSON.parse(read("profile-1.json").toString()),
  })
  const [grace, heidi] = [account("grace"), account("heidi")]
  addProxy(chain, vault, grace)
  addProxy(chain, vault, heidi, "Assets")
  expect(await allSets(whoCanRob(chain, vault, { signers: [grace, heidi] }))).toEqual(["grace"])

  // This profile lets no type call Proxy.proxy, so there is no second hop, as there is on the dev chain.
  addProxy(chain, grace, heidi, "NonTransfer")
  expect(await allSets(whoCanRob(chain, vault, { signers: [grace, heidi] }))).toEqual(["grace"])
})
