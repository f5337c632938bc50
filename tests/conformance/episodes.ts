/** Episodes of every suite, and the emulator's answers to them. */
import { isDeepStrictEqual } from "node:util"
import { accounts } from "palletsim"
import { type ChainName, chainNameOf, withoutBlockHashes } from "./chains.js"
import { devSuites } from "./dev/suites.js"
import { governanceSuites } from "./governance/suites.js"
import { createInterfaceEmulator, suites as interfaceSuites, isInterfaceReset } from "./interfaces/index.js"
import { REASONS } from "./interfaces/lab.js"
import { createEmulator, type Json } from "./protocol.js"
import type { Exchange } from "./traces.js"

interface Answerer {
  ask(request: Json): Json
}

export interface Suite {
  /** The run that it is a part of. */
  readonly chain: ChainName
  /** Its part of a run's steps, beside the other suites'. */
  readonly share: number
  /** The random steps of one episode. */
  readonly length: number
  readonly createEmulator: () => Answerer
  requests(seed: number, steps: number, emulator: Json): Iterable<Json>
}

const on = (chain: ChainName, share: number, length: number, requests: Suite["requests"]): Suite => ({
  chain,
  share,
  length,
  requests,
  createEmulator,
})

/** Starts every eighth episode by filling the lab's short lists of named reserves and freezes, which chance hardly does. */
const withFullLists = (requests: Suite["requests"]): Suite["requests"] =>
  function* (seed, steps, emulator) {
    const invoke = (method: string, ...args: unknown[]) => ({
      op: "invoke",
      pallet: "Balances",
      method,
      args,
    })
    for (const request of requests(seed, steps, emulator)) {
      yield request
      if (request.op !== "reset" || seed % 8 !== 1) continue
      yield invoke("mintInto", accounts.alice, "100000")
      for (const [i, value] of REASONS.entries()) {
        yield invoke("reserveNamed", `0x6${3 - i}00000000000000`, accounts.alice, "5")
        yield invoke("setFreeze", { type: "Hooks", value }, accounts.alice, "5")
      }
    }
  }

export const SUITES: Readonly<Record<string, Suite>> = {
  calls: on("dev", 66, 400, devSuites.calls),
  tampered: on("dev", 14, 250, devSuites.tampered),
  limits: on("dev", 3, 120, devSuites.limits),
  genesis: on("dev", 1, 5, devSuites.genesis),
  ...Object.fromEntries(
    Object.entries(interfaceSuites).map(([name, requests]) => [
      name,
      {
        chain: "dev" as const,
        share: name === "trie" ? 1 : 5,
        length: 200,
        requests: name === "balances" ? withFullLists(requests) : requests,
        createEmulator: createInterfaceEmulator,
      },
    ]),
  ),
  "governance-calls": on("governance", 81, 600, governanceSuites.calls),
  "governance-tampered": on("governance", 15, 400, governanceSuites.tampered),
  "governance-limits": on("governance", 3.9, 120, governanceSuites.limits),
  "governance-genesis": on("governance", 0.1, 5, governanceSuites.genesis),
}

export const suitesOn = (chain: ChainName) =>
  Object.keys(SUITES).filter((name) => SUITES[name]?.chain === chain)

/** The emulator's answer, or why it would not give one. */
function answerOf(emulator: Answerer, request: Json): Json {
  try {
    return emulator.ask(request)
  } catch (error) {
    return { threw: error instanceof Error ? error.message : String(error) }
  }
}

/** Nothing follows a `reset` that made no chain. */
const isStillborn = ({ request, answer }: Exchange) => request.op === "reset" && !answer.state

/** An episode's requests with the emulator's answers, each drawn when it is asked for. */
export function* generate(suite: Suite, seed: number, length = suite.length): Generator<Exchange> {
  const emulator = suite.createEmulator()
  for (const request of suite.requests(seed, length, emulator)) {
    const exchange = { request, answer: answerOf(emulator, request) }
    yield exchange
    if (isStillborn(exchange) || isUnexpected(exchange)) return
  }
}

/** What the emulator throws on purpose where the reference refuses or panics. Any other throw is a difference. */
const REFUSALS: Readonly<Record<string, RegExp>> = {
  reset: /^\w+ rejects its genesis: /,
  dispatch: /nested more than 256 levels|is not a call of this runtime/,
  submit: /nested more than 256 levels|is not a call of this runtime/,
}

const isRefusal = ({ request, answer }: Exchange) => REFUSALS[request.op]?.test(answer.threw) === true

/** Whether both sides halt in a block, for the same reason. */
const haltAlike = (ours: Json, theirs: Json) =>
  theirs.panic === "attempt to divide by zero" && /FRAME divides by it/.test(ours.threw)

/** A difference or a halt, after which the state may be unfit to draw further steps from. */
const isUnexpected = (exchange: Exchange) => exchange.answer.threw !== undefined && !isRefusal(exchange)

/** Whether the answers are the same in every part, or both sides turned the request down. */
export function agree(request: Json, ours: Json, theirs: Json): boolean {
  if (ours.threw === undefined) return isDeepStrictEqual(ours, theirs)
  const isRefused = theirs.refused !== undefined || (request.op === "reset" && theirs.panic !== undefined)
  return isRefused ? isRefusal({ request, answer: ours }) : haltAlike(ours, theirs)
}

/** An episode up to the first request that the two sides answer differently. */
export interface Difference {
  /** With the reference's answers. */
  readonly exchanges: readonly Exchange[]
  /** The emulator's answer to the last one. */
  readonly ours: Json
}

/** Asks the emulator what the reference was asked. */
export function replay(episode: readonly Exchange[]): Difference | undefined {
  const emulator = isInterfaceReset(episode[0]?.request) ? createInterfaceEmulator() : createEmulator()
  const hasHooks = chainNameOf(episode[0]?.request) === "governance"
  const exchanges = hasHooks
    ? episode.map(({ request, answer }) => ({ request, answer: withoutBlockHashes(answer) }))
    : episode
  for (const [i, { request, answer }] of exchanges.entries()) {
    const ours = answerOf(emulator, request)
    if (!agree(request, ours, answer)) return { exchanges: exchanges.slice(0, i + 1), ours }
  }
  return undefined
}
