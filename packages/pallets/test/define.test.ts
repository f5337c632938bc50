import { accounts, createRuntime, devPallets } from "palletsim"
import { Assets, Collective, dbWeight, definePallet, ensure } from "palletsim/pallets"
import { u32, WellKnownValue } from "palletsim/storage"
import { expect, test } from "vitest"

const weight = dbWeight(0, 0)
const nothing = () => {}
const define = (sections) => definePallet({ name: "Mine", index: 60, ...sections })
const chainWith = (sections) => createRuntime({ pallets: [...devPallets, define(sections)] })
const oneCall = (header, body?) => ({ calls: (call) => ({ go: call(header, body) }) })

test.each([
  [oneCall({ weight }, nothing), "Mine.go's index must be a u8, got undefined"],
  [oneCall({ index: 0 }, nothing), "Mine.go needs a weight"],
  [oneCall({ index: 0, weight, pays_fee: false }, nothing), 'has no "pays_fee"; did you mean "paysFee"?'],
  [oneCall({ index: 0, weight }), "Mine.go's body must be a function, got undefined"],
  [{ calls: () => ({ go: nothing }) }, "Mine's calls.go must come from call(header, body)"],
  [{ calls: { go: nothing } }, "Mine's calls must be a function, got an object"],
  [{ api: () => ({ ask: nothing }) }, "Mine's api.ask must come from method(parameters, body)"],
  [{ ...oneCall({ index: 0, weight }, nothing), aliases: { run: "goo" } }, 'did you mean "go"?'],
  [{ constants: { Max: 5 } }, "Mine's constants.Max must come from constant(type, default), got 5"],
  [{ genesis: { size: u32 } }, "Mine's genesis.size must come from genesisField(type, default)"],
  [{ errors: ["TooLate"] }, "Mine's errors must be an object, got a list of 1"],
  [{ errors: { TooLate: {} } }, "Mine's errors.TooLate must be a message, got an object"],
])("a mistake in a definition is refused where it is made (%#)", (sections, message) => {
  expect(() => define(sections)).toThrow(message)
})

test("a section that is undefined counts as left out", () => {
  const chain = chainWith({ ...oneCall({ index: 0, weight }, nothing), errors: undefined })
  expect(chain.dispatch(accounts.alice, chain.tx.Mine.go()).ok).toBe(true)
})

test("a well-known value needs a key and a type", () => {
  expect(() => WellKnownValue(undefined, u32)).toThrow("A well-known key must be well-formed text")
  expect(() => WellKnownValue(":round", 5)).toThrow("must be a type such as u32")
})

test("a message that is not a function is refused by the call, not when it is read", () => {
  const body = ({ errors }) => ensure(false, errors.No, "because")
  const chain = chainWith({ ...oneCall({ index: 0, weight }, body), errors: { No: "no" } })
  expect(() => chain.dispatch(accounts.alice, chain.tx.Mine.go())).toThrow("take their message as a function")
})

test("use never gives an instance of another pallet, even one that it has given before", () => {
  const body = ({ use }) => {
    use(Collective, "Council")
    use(Assets, "Council")
  }
  const chain = chainWith(oneCall({ index: 0, weight }, body))
  expect(() => chain.dispatch(accounts.alice, chain.tx.Mine.go())).toThrow("name one of Assets")
})

test("use suggests the instance that a misspelt name is close to", () => {
  const chain = chainWith(oneCall({ index: 0, weight }, ({ use }) => void use(Collective, "Councl")))
  expect(() => chain.dispatch(accounts.alice, chain.tx.Mine.go())).toThrow(
    'This runtime has no Councl pallet; did you mean "Council"?',
  )
})

test.each([false, true])(
  "a pallet (trusted: %s) whose calls section is empty has no Call enum",
  (trusted) => {
    const chain = chainWith({ trusted, calls: () => ({}) })
    expect(Object.keys(chain.tx)).not.toContain("Mine")
    expect(chain.metadata()).toEqual(chainWith({ trusted }).metadata())
  },
)
