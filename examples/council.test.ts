import { accounts, collective } from "palletsim"
import { expect, test } from "palletsim/vitest"

const { alice, bob, dave } = accounts

test("two of the three councillors can create an asset, and one cannot", ({ chain }) => {
  const council = collective(chain, "Council")
  const create = chain.tx.Assets.force_create({ id: 7, owner: dave, is_sufficient: true, min_balance: 1 })

  expect(council.pass(create, [alice])).toHaveInnerFailure("BadOrigin")
  expect(council.pass(create, [alice, bob])).toEmit("Assets.ForceCreated", { asset_id: 7, owner: dave })
})
