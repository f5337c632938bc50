/** The emulator behind the reference's line protocol, so that the two can be asked the same things. */
import { EventRecord, type Weight } from "@palletsim/pallets"
import { runtimeInstanceOf } from "@palletsim/runtime"
import { encoderOf } from "@palletsim/storage"
import { type Chain, type Outcome, origins, type Passed } from "palletsim"
import { Cursor } from "../../packages/storage/src/overlay/cursor.js"
import { chainNameOf, createChain, withoutBlockHashes } from "./chains.js"

// biome-ignore lint/suspicious/noExplicitAny: requests and answers are the reference's JSON
export type Json = any

export function toOrigin(origin: Json) {
  if (origin === "root") return origins.root
  if (origin === "none") return origins.none
  if (origin.origins) return origins.of("Origins", origin.origins)
  if (origin.members) return origins.members(origin.members[0], origin.members[1], origin.members[2])
  return origin.member ? origins.member(origin.member[0], origin.member[1]) : origin
}

const weightJson = ({ ref_time, proof_size }: Weight) => [`${ref_time}`, `${proof_size}`]

type Events = Pick<Outcome, "events">

const recordEncoder = (chain: Chain) =>
  encoderOf(runtimeInstanceOf(chain).runtime.system.resolve(EventRecord))

/** The open block's last events, each in the record that storage has for it. */
function eventRecords(chain: Chain, { events }: Events): string[] {
  if (events.length === 0) return []
  const encode = recordEncoder(chain)
  const records = chain.query.System.Events.get()
  return events.map((event, i) => `0x${encode({ ...records.at(i - events.length), event })}`)
}

const effects = (chain: Chain, outcome: Outcome) => ({
  ok: outcome.ok,
  ...(outcome.error && { error: outcome.error.name, errorBytes: outcome.error.bytes }),
  events: eventRecords(chain, outcome),
  changes: Object.fromEntries(outcome.changes.map(({ key, bytesAfter }) => [key, bytesAfter ?? null])),
})

type Listener = (outcome: Outcome) => void

export function dispatch(chain: Chain, { origin, call: bytes }: Json, listener?: Listener) {
  const call = chain.decodeCall(bytes)
  const outcome = chain.dispatch(toOrigin(origin), call)
  listener?.(outcome)
  return {
    ...effects(chain, outcome),
    class: runtimeInstanceOf(chain).runtime.calls.prepare(call).class,
    declared: weightJson(chain.weightOf(call)),
    weight: weightJson(outcome.weight),
    paysFee: outcome.paysFee,
  }
}

/** The reference gives no bytes for an invalid transaction's error, and no fee. */
function submit(chain: Chain, { signer, call, tip }: Json, listener: Listener) {
  const outcome = chain.submit(signer, call, { tip })
  listener(outcome)
  const { errorBytes, ...answer } = effects(chain, outcome)
  return outcome.included ? { ...answer, ...(errorBytes && { errorBytes }), fee: `${outcome.fee}` } : answer
}

type State = Map<string, string>

const stateOf = (chain: Chain): State => new Map(Object.entries(chain.exportState()))

/** What `action` changed, found by comparing whole states. It walks the store, which is cheaper than an export. */
export function changesOf(chain: Chain, action: () => void, before = stateOf(chain)) {
  action()
  const { store } = runtimeInstanceOf(chain)
  const changes: Json = {}
  let kept = 0
  for (const cursor = new Cursor(store.overlay, "0x", undefined); cursor.next(); ) {
    const [was, is] = [before.get(cursor.key), cursor.entry.bytes() ?? "0x"]
    if (was !== undefined) kept++
    if (was !== is) changes[cursor.key] = is
  }
  if (kept < before.size) {
    const present = new Set<string>(store.keys())
    for (const key of before.keys()) if (!present.has(key)) changes[key] = null
  }
  delete changes[chain.query.System.Events.hashedKeyFor()]
  return changes
}

/** Storage no longer has the records of sealed blocks. Every hook of the governance chain runs as its block opens. */
function eventsByBlock(chain: Chain, { blocks }: Passed): Json {
  const encode = recordEncoder(chain)
  const open = chain.query.System.Number.get()
  const phase = { type: "Initialization", value: undefined }
  const sealedRecords = ({ events }: Events) =>
    events.map((event) => `0x${encode({ phase, event, topics: [] })}`)
  return Object.fromEntries(
    blocks.map((one) => [one.block, one.block === open ? eventRecords(chain, one) : sealedRecords(one)]),
  )
}

export function createEmulator() {
  let chain: Chain
  let hasHooks = false
  let last: Outcome | undefined
  const keep: Listener = (outcome) => {
    last = outcome
  }
  /** The state as answers have told it. `advance` is compared with this, so a write that no outcome listed shows there. */
  let reported: State = new Map()
  function report(answer: Json): Json {
    for (const key in answer.changes) {
      if (answer.changes[key] === null) reported.delete(key)
      else reported.set(key, answer.changes[key])
    }
    return hasHooks ? withoutBlockHashes(answer) : answer
  }
  function advance(blocks: number): Json {
    let passed!: Passed
    const changes = changesOf(chain, () => (passed = chain.advance(blocks)), reported)
    return hasHooks ? { changes, eventsByBlock: eventsByBlock(chain, passed) } : { changes }
  }
  return {
    get chain() {
      return chain
    },
    /** The outcome of the last call, once. */
    takeOutcome(): Outcome | undefined {
      const outcome = last
      last = undefined
      return outcome
    },
    ask(request: Json): Json {
      switch (request.op) {
        case "reset":
          chain = createChain(request)
          hasHooks = chainNameOf(request) === "governance"
          reported = stateOf(chain)
          reported.delete(chain.query.System.Events.hashedKeyFor())
          return report({ state: chain.exportState() })
        case "dispatch":
          return report(dispatch(chain, request, keep))
        case "submit":
          return report(submit(chain, request, keep))
        case "advance":
          return report(advance(request.blocks))
        case "root":
          return { root: chain.stateRoot() }
        default:
          throw new Error(`The emulator does not answer ${request.op}`)
      }
    },
  }
}

export type Emulator = ReturnType<typeof createEmulator>
