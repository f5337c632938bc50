/** Referenda and conviction votes on the governance chain: against the real pallets, and as the voters grow. */
import {
  type AccountId,
  accounts,
  type Call,
  createRuntime,
  governancePallets,
  referenda,
  UNIT,
} from "palletsim"
import { isReferenceBuilt, startReference } from "../tests/conformance/reference.js"
import { figure, median, paired, printTable, time, verdict } from "./measure.js"
import { askAll, genesisJson } from "./native.js"
import { CALLS_PER_BLOCK, FUNDS, funding, newPeople } from "./people.js"

const ROUNDS = { warmUps: 3, rounds: 9 }
const LIVES = 300

/** The root track's blocks to prepare, to confirm and to enact. */
const LIFE_BLOCKS = 8 + 10 + 10

type Step = { readonly signer: AccountId; readonly call: Call } | { readonly blocks: number }

function stage(people: readonly AccountId[]) {
  const genesis = funding(people)
  const chain = createRuntime({ pallets: governancePallets, genesis })
  const submit = (pages: number) => referenda(chain).submit(chain.tx.System.set_heap_pages({ pages }))
  const vote = (poll_index: number, balance: bigint) =>
    chain.tx.ConvictionVoting.vote({
      poll_index,
      vote: { type: "Standard", value: { vote: { aye: true, conviction: "None" }, balance } },
    })
  function run(steps: readonly Step[]): void {
    for (const step of steps) {
      const results =
        "blocks" in step
          ? chain.advance(step.blocks).inner
          : [chain.dispatch(step.signer, step.call as never)]
      const failed = results.find(({ ok }) => !ok)
      if (failed) throw new Error(`A call failed:\n${failed}`)
    }
  }
  return { genesis, chain, submit, vote, run }
}

/** Each is submitted, paid for, voted in by three, enacted and refunded, and its votes are removed and unlocked. */
function lives() {
  const voters = [accounts.alice, accounts.bob, accounts.charlie]
  const { chain, submit, vote, ...rest } = stage(voters)
  const { Referenda, ConvictionVoting } = chain.tx
  const signer = accounts.alice
  const life = (index: number): Step[] => [
    { signer, call: submit(index) },
    { signer, call: Referenda.place_decision_deposit({ index }) },
    ...voters.map((signer) => ({ signer, call: vote(index, FUNDS / 2n + UNIT) })),
    { blocks: LIFE_BLOCKS },
    { signer, call: Referenda.refund_decision_deposit({ index }) },
    // This one fails unless the referendum was approved, so it checks both sides.
    { signer, call: Referenda.refund_submission_deposit({ index }) },
    ...voters.flatMap((signer) => [
      { signer, call: ConvictionVoting.remove_vote({ class: 0, index }) },
      { signer, call: ConvictionVoting.unlock({ class: 0, target: signer }) },
    ]),
  ]
  return {
    ...rest,
    chain,
    count: LIVES,
    steps: Array.from({ length: LIVES }, (_, index) => life(index)).flat(),
  }
}

/** So many accounts each vote once in each of so many polls, a hundred to a block. */
function votes(voters: number, polls: number) {
  const people = newPeople(voters)
  const { submit, vote, ...rest } = stage(people)
  const steps: Step[] = []
  let count = 0
  for (let poll = 0; poll < polls; poll++) {
    steps.push({ signer: people[0] as AccountId, call: submit(poll) })
    for (const signer of people) {
      steps.push({ signer, call: vote(poll, UNIT + BigInt(count)) })
      if (++count % CALLS_PER_BLOCK === 0) steps.push({ blocks: 1 })
    }
  }
  return { ...rest, count, steps }
}

type Round = ReturnType<typeof votes>

const timeOurs = ({ run, steps, count }: Round) => time(() => run(steps)) / count

const reference = isReferenceBuilt() ? startReference() : undefined

async function timeNative({ genesis, chain, steps, count }: Round): Promise<number> {
  if (!reference) return Number.NaN
  const requests = steps.map((step) =>
    "blocks" in step
      ? { op: "advance", ...step }
      : { op: "dispatch", origin: step.signer, call: chain.encodeCall(step.call as never) },
  )
  const { seconds, failed } = await askAll(reference, [
    { op: "reset", chain: "governance", genesis: genesisJson(genesis) },
    { op: "bench", steps: requests },
  ])
  if (failed > 0) throw new Error(`${failed} calls failed in the reference`)
  return (seconds * 1e6) / count
}

async function againstNative(name: string, newRound: () => Round): Promise<string[]> {
  for (let i = 0; i < ROUNDS.warmUps; i++) timeOurs(newRound())
  const samples: { ours: number; native: number }[] = []
  for (let i = 0; i < ROUNDS.rounds; i++) {
    const round = newRound()
    samples.push({ ours: timeOurs(round), native: await timeNative(round) })
  }
  const ours = figure(median(samples.map(({ ours }) => ours)))
  if (!reference) return [name, ours]
  const ratio = median(samples.map(({ ours, native }) => native / ours))
  return [
    name,
    ours,
    figure(median(samples.map(({ native }) => native))),
    ratio.toFixed(1),
    `2: ${verdict(ratio >= 2)}`,
  ]
}

printTable(
  "Referenda",
  ["Workload", "palletsim, µs", ...(reference ? ["Native, µs", "Times as fast", "Target"] : [])],
  [
    await againstNative("A referendum's whole life", lives),
    await againstNative("A conviction vote", () => votes(1000, 10)),
  ],
)
reference?.stop()

const { first, second, ratio } = paired(
  ROUNDS,
  () => timeOurs(votes(1000, 1)),
  () => timeOurs(votes(10_000, 1)),
)
printTable(
  "Voters",
  ["Voters in one poll", "1,000", "10,000", "Growth", "Target"],
  [["A vote, µs", figure(first), figure(second), ratio.toFixed(2), `2: ${verdict(ratio <= 2)}`]],
)
