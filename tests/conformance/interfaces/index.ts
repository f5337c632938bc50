/**
 * Conformance of what calls do not reach: storage items, the state root, and the functions that pallets offer
 * to each other.
 *
 * An episode runs from a `reset`, whose `runtime` is `bare` or `lab`, to a `root`. Both sides answer every request
 * with equal JSON. No request refers to an earlier one, so any but the first may be dropped to shrink a mismatch.
 */
import type { Json } from "../protocol.js"
import { assetsConstants, assetsSteps } from "./assets-steps.js"
import { balancesSteps } from "./balances-steps.js"
import { startBare } from "./bare.js"
import { createDice, type Dice } from "./dice.js"
import { startLab } from "./lab.js"
import { storageSteps, trieSteps } from "./storage-steps.js"

/** As the reference writes it: wide integers as digits, and `null` for nothing. */
const asAnswer = (answer: Json): Json =>
  JSON.parse(JSON.stringify(answer, (_, value) => (typeof value === "bigint" ? `${value}` : (value ?? null))))

/** Fields that are `undefined` are left out. */
const asRequest = (request: Json): Json =>
  JSON.parse(JSON.stringify(request, (_, value) => (typeof value === "bigint" ? `${value}` : value)))

/** Whether an episode that starts with this `reset` is one for `createInterfaceEmulator`. */
export const isInterfaceReset = (reset: Json): boolean => reset.runtime === "bare" || reset.runtime === "lab"

/** The emulator behind the line protocol, for these episodes. */
export function createInterfaceEmulator() {
  let subject: Json
  return {
    /** What the last `reset` started: its `store`, and the lab's `chain`. */
    get subject() {
      return subject
    },
    ask(request: Json): Json {
      if (request.op !== "reset") return asAnswer(subject.ask(request))
      subject = request.runtime === "lab" ? startLab(request.constants) : startBare()
      return { state: subject.store.exportState() }
    },
  }
}

export type InterfaceEmulator = ReturnType<typeof createInterfaceEmulator>

/** An episode's requests. Each depends on the state, so `emulator` must answer it before the next is drawn. */
export type Suite = (
  seed: number,
  steps: number,
  emulator: InterfaceEmulator,
) => Generator<Json, void, undefined>

const suite = (reset: (dice: Dice) => object, start: (dice: Dice, subject: Json) => () => Json): Suite =>
  function* (seed, steps, emulator) {
    const dice = createDice(seed)
    yield asRequest({ op: "reset", ...reset(dice) })
    const next = start(dice, emulator.subject)
    for (let step = 0; step < steps; step++) yield asRequest(next())
    yield { op: "root" }
  }

const bare = () => ({ runtime: "bare" })

export const suites = {
  storage: suite(bare, (dice, { store }) => storageSteps(dice, store)),
  trie: suite(bare, (dice, { store }) => trieSteps(dice, store)),
  balances: suite(
    (dice) => ({
      runtime: "lab",
      constants: { Balances: { ExistentialDeposit: dice.pick([1n, 10n, 1000n]) } },
    }),
    (dice, { chain }) => balancesSteps(dice, chain),
  ),
  assets: suite(
    (dice) => ({ runtime: "lab", constants: assetsConstants(dice) }),
    (dice, { chain }) => assetsSteps(dice, chain),
  ),
} satisfies Record<string, Suite>

/** One episode's requests, with the emulator's answers. */
export function play(requests: Suite, seed: number, steps: number): { request: Json; answer: Json }[] {
  const emulator = createInterfaceEmulator()
  return Array.from(requests(seed, steps, emulator), (request) => ({
    request,
    answer: emulator.ask(request),
  }))
}
