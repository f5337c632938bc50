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
