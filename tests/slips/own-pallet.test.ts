/** What habits from Rust lead to in a pallet of one's own. */
import { accounts, createRuntime, devPallets } from "palletsim"
import {
  Balances,
  dbWeight,
  definePallet,
  EitherOf,
  EnsureRoot,
  ensure,
  ensureOrigin,
  ensureSigned,
  fail,
  weight,
} from "palletsim/pallets"
import { AccountId, PlainEnum } from "palletsim/storage"
import { expect, test } from "vitest"

function chainWith(sections) {
  const Mine = definePallet({
    name: "Mine",
    index: 60,
    errors: { Bad: "bad" },
    events: { Did: { who: AccountId } },
    ...sections,
  })
  return createRuntime({ pallets: [...devPallets, Mine] })
}

function run(body, declared = dbWeight(1, 1)) {
  const chain = chainWith({ calls: (call) => ({ go: call({ index: 0, weight: declared }, body) }) })
  return chain.dispatch(accounts.alice, chain.tx.Mine.go())
}

function throwsBad({ errors }) {
  throw errors.Bad
}

const USE_FAIL = "end a call with fail(errors.Name)"

test.each([
  [() => run(throwsBad), `Mine.go threw the error Mine.Bad itself; ${USE_FAIL}`],
  [() => run(({ errors }) => errors.Bad), `Mine.go returned the error Mine.Bad; ${USE_FAIL}`],
  [() => run(() => new Error("bad")), `Mine.go returned an Error; ${USE_FAIL}`],
  [() => run(({ errors }) => ({ Err: errors.Bad })), "returned a Result; return nothing for success"],
  [() => run(() => dbWeight(1, 1)), "report the weight that it used as { weight }"],
  [() => run(({ dispatch }, origin) => dispatch(origin, "0x000000")), "fail(outcome.error)"],
  [
    () => chainWith({ hooks: { onInitialize: throwsBad } }).advance(),
    `Mine.onInitialize: it threw the error Mine.Bad itself; ${USE_FAIL}`,
  ],
  [() => chainWith({ api: (method) => ({ go: method([], throwsBad) }) }).pallets.Mine.go(), USE_FAIL],
  [() => run(({ errors }) => ensure(errors.Bad, false)), "The arguments of ensure are swapped"],
  [
    () => run(({ errors }) => fail(errors.Missing)),
    "got undefined; check that its definition lists that name",
  ],
  [() => run(() => fail("Bad")), 'got "Bad"; write errors.Name'],
  [() => run((origin) => ensureSigned(origin)), "it is the second argument of a call's body"],
  [() => run((_, origin) => ensureOrigin(origin, EnsureRoot)), "the rule comes first"],
  [() => run(({ emit }, who) => emit.Did({ who })), "ensureSigned(origin) gives an origin's account"],
  [() => run(() => {}, weight({ refTime: 1n })), "ref_time must be a u64, got an object"],
  [() => chainWith({ api: (method) => ({ go: method({}, () => {}) }) }), "as in method([AccountId], body)"],
  [() => EitherOf([EnsureRoot, EnsureRoot]), "EitherOf takes two"],
  [() => PlainEnum(["A", "B"]), "takes its names one by one"],
  [
    () => Balances.with({ config: { ExistentialDeposit: 1n } }),
    "it is a constant, so give it under constants",
  ],
])("%s says %s", (slip, message) => expect(slip).toThrow(message))
