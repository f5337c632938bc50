/** A chain with its profile, against the same chain without one, and against the same calls in its Wasm. */
import { existsSync, readFileSync } from "node:fs"
import { type AccountId, type Call, createRuntime, type RealChain, UNIT } from "palletsim"
import { loadRuntime } from "palletsim/wasm"
import { createRuntime as createFromSource } from "../packages/runtime/src/index.js"
import * as source from "../packages/wasm/src/internal.js"
import { figure, median, paired, printTable, time, verdict } from "./measure.js"
import { CALLS_PER_BLOCK, funding, newPeople, receiverOf, senderOf } from "./people.js"

const file = new URL(
  "../tests/reference/target/wasm/wasm32v1-none/release/palletsim_runtime.wasm",
  import.meta.url,
)

const ROUNDS = { warmUps: 2, rounds: 9 }
const PEOPLE = 200
const CALLS = 4000
const MOST_SLOWDOWN = 1.25

interface Workload {
  readonly name: string
  readonly isSubmitted?: boolean
  setUp?(chain: RealChain, people: readonly AccountId[]): void
  /** Call `i`, with its signer. */
  step(chain: RealChain, people: readonly AccountId[], i: number): readonly [AccountId, Call]
}

const transfer = ({ tx }: RealChain, people: readonly AccountId[], i: number) =>
  tx.Balances.transfer_keep_alive({ dest: receiverOf(people, i), value: UNIT + BigInt(i) })

const transfers: Workload["step"] = (chain, people, i) => [senderOf(people, i), transfer(chain, people, i)]

const WORKLOADS: readonly Workload[] = [
  { name: "`Balances.transfer_keep_alive`", step: transfers },
  {
    name: "A transfer through `Proxy.proxy`",
    setUp({ dispatch, tx }, people) {
      for (let i = 0; i < people.length; i++)
        dispatch(
          senderOf(people, i),
          tx.Proxy.add_proxy({ delegate: senderOf(people, i + 1), proxy_type: "Any", delay: 0 }),
        )
    },
    step: (chain, people, i) => [
      senderOf(people, i + 1),
      chain.tx.Proxy.proxy({ real: senderOf(people, i), call: transfer(chain, people, i) }),
    ],
  },
  {
    name: "Batches of one to four transfers",
    step(chain, people, i) {
      const calls = Array.from({ length: 1 + (i % 4) }, () => transfer(chain, people, i))
      return [senderOf(people, i), chain.tx.Utility.batch_all({ calls })]
    },
  },
  { name: "A transfer through `submit`", isSubmitted: true, step: transfers },
]

/** Microseconds a call, on a fork of `start` with new accounts. Building each call is timed, since it is weighed once. */
function round(start: RealChain, workload: Workload): number {
  const people = newPeople(PEOPLE)
  const chain = start.fork()
  for (const [who, funds] of funding(people).Balances.balances) chain.pallets.Balances.mintInto(who, funds)
  workload.setUp?.(chain, people)
  const send = (workload.isSubmitted ? chain.submit : chain.dispatch) as RealChain["dispatch"]
  const run = () => {
    for (let i = 0; i < CALLS; i++) {
      const [signer, call] = workload.step(chain, people, i)
      const outcome = send(signer, call as never)
      if (!outcome.ok || outcome.inner.some(({ ok }) => !ok))
        throw new Error(`${workload.name} went wrong:\n${outcome}`)
      if ((i + 1) % CALLS_PER_BLOCK === 0) chain.advance()
    }
  }
  return time(run) / CALLS
}

/** The same in the Wasm, with calls encoded beforehand. Only the source exports the way to run an emulated call there. */
function wasmRound(runtime: source.WasmRuntime, workload: Workload): number {
  const people = newPeople(PEOPLE)
  const chain = createFromSource({ metadata: runtime.metadata })
  source.startFromPreset(runtime, chain, { fund: people })
  workload.setUp?.(chain, people)
  const wasm = new source.WasmChain(runtime, chain)
  const steps = Array.from({ length: CALLS_PER_BLOCK }, (_, i) => workload.step(chain, people, i))
  const encoded = steps.map(([signer, call]) => [signer, chain.encodeCall(call as never)] as const)
  const run = () => {
    for (const [signer, call] of encoded) {
      const { error } = workload.isSubmitted ? wasm.submit(signer, call) : wasm.dispatch(signer, call)
      if (error) throw new Error(`${workload.name} failed in the Wasm with ${error}`)
    }
  }
  return time(run) / CALLS_PER_BLOCK
}

if (existsSync(file)) {
  const runtime = await loadRuntime(readFileSync(file))
  const { metadata } = runtime
  const before = process.cpuUsage()
  const profile = await runtime.profile()
  const { user, system } = process.cpuUsage(before)
  const [plain, profiled] = [createRuntime({ metadata }), createRuntime({ metadata, profile })]
  const host = await source.loadRuntime(readFileSync(file))
  const rows = WORKLOADS.map((workload) => {
    const { first, second, ratio } = paired(
      ROUNDS,
      () => round(plain, workload),
      () => round(profiled, workload),
    )
    const inWasm = median([0, 1, 2].map(() => wasmRound(host, workload)))
    const judged = `${MOST_SLOWDOWN}: ${verdict(ratio <= MOST_SLOWDOWN)}`
    return [
      workload.name,
      figure(first),
      figure(second),
      ratio.toFixed(2),
      judged,
      figure(inWasm),
      figure(inWasm / second),
    ]
  })
  const head = ["Workload", "Without, µs", "With, µs", "Ratio", "Target", "In the Wasm, µs", "Times as fast"]
  printTable("A chain with its profile", head, rows)
  console.log(`Profiling ${runtime.version.spec_name} took ${figure((user + system) / 1e6)} s of CPU.\n`)
} else console.log("The reference is not built as Wasm, so profiles are not measured.\n")
