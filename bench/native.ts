/** A round's steps on the real pallets. Encoding a call warms it, so these come after our own timing. */
import type { startReference } from "../tests/conformance/reference.js"
import { CALLS_PER_BLOCK } from "./people.js"
import type { Round, Step } from "./round.js"
import { CALLS, type Workload } from "./workloads.js"

type Reference = ReturnType<typeof startReference>

function requestFor({ chain }: Round, { signer, call }: Step, op = "dispatch") {
  const hex = chain.encodeCall(call as never)
  return op === "submit" ? { op, signer, call: hex } : { op, origin: signer, call: hex }
}

const requestsFor = (round: Round, { op }: Workload) =>
  round.steps.flatMap((step, i) => [
    requestFor(round, step, op),
    ...((i + 1) % CALLS_PER_BLOCK === 0 ? [{ op: "advance", blocks: 1 }] : []),
  ])

export async function askAll(reference: Reference, requests: readonly object[]) {
  const answers = await Promise.all(requests.map((request) => reference.ask(request)))
  const bad = answers.find((answer) => answer.refused ?? answer.panic)
  if (bad) throw new Error(`The reference answered ${JSON.stringify(bad)}`)
  return answers.at(-1)
}

/** A genesis as the reference takes it, with its large numbers as text. */
export const genesisJson = (genesis: object): unknown =>
  JSON.parse(JSON.stringify(genesis, (_, value) => (typeof value === "bigint" ? `${value}` : value)))

function reset(reference: Reference, round: Round) {
  const setUp = round.setUp.map((step) => requestFor(round, step))
  return askAll(reference, [{ op: "reset", genesis: genesisJson(round.genesis) }, ...setUp])
}

/** Microseconds a call, by the reference's own clock. */
export async function timeNative(reference: Reference, workload: Workload, round: Round): Promise<number> {
  await reset(reference, round)
  const { seconds, calls, failed } = await askAll(reference, [
    { op: "bench", steps: requestsFor(round, workload) },
  ])
  if (calls !== CALLS || failed !== (workload.fails ? CALLS : 0))
    throw new Error(`${workload.name}: the reference ran ${calls} calls, and ${failed} failed`)
  return (seconds * 1e6) / CALLS
}

/** `bench` works on a copy, so the steps are replayed. The root covers every key, System's included. */
export async function checkState(reference: Reference, workload: Workload, round: Round): Promise<void> {
  await reset(reference, round)
  const { root } = await askAll(reference, [...requestsFor(round, workload), { op: "root" }])
  const ours = round.chain.stateRoot()
  if (ours !== root) throw new Error(`${workload.name}: our state root is ${ours}, the reference's ${root}`)
}
