import { accounts, collective, UNIT } from "palletsim"
import { campaign } from "palletsim/fast-check"
import { expect } from "palletsim/vitest"
import { test } from "./setup.js"

const { alice, bob, dave } = accounts

test("a grant takes two thirds of the council", ({ chain }) => {
  const council = collective(chain, "Council")
  const grant = chain.tx.Grants.grant({ to: dave, amount: UNIT })

  expect(council.pass(grant, [alice])).toHaveInnerFailure("BadOrigin")
  expect(council.pass(grant, [alice, bob])).toChangeBalance(dave, UNIT)
  expect(chain.pallets.Grants.grantOf(1)).toEqual({ to: dave, amount: UNIT, until: undefined })
})

test("no grant is ever over MaxGrant", async ({ chain }) => {
  const report = await campaign(chain, {
    runs: 3,
    weights: { Grants: 20 },
    invariants: {
      "grants are within the limit": ({ query, constants }) =>
        [...query.Grants.Open.iterValues()].every(({ amount }) => amount <= constants.Grants.MaxGrant),
    },
  })
  expect(report.calls["Grants.grant"]?.ok).toBeGreaterThan(0)
})

test("the matchers know the chain's names", async ({ chain }) => {
  const refused = chain.dispatch(bob, chain.tx.Grants.grant({ to: dave, amount: UNIT }))
  await expect(Promise.resolve(refused)).resolves.toFailWith("BadOrigin")
  // @ts-expect-error
  expect(() => expect(refused).not.toFailWith("Grants.ToMuch")).toThrow("no error")
})
