/** The scheduler's weights for serving agendas. Each shows as the difference between two blocks that are otherwise alike. */
import {
  addWeights,
  type Call,
  type Scheduler,
  type SectionsOf,
  subWeights,
  U32_MAX,
  U64_MAX,
  type Weight,
  weight,
  ZERO_WEIGHT,
} from "@palletsim/pallets"
import { origins } from "@palletsim/runtime"
import { blake2_256, byteLength } from "@palletsim/storage"
import { leastPassing } from "../bisect.js"
import { unsettled } from "../findings.js"
import { fitLine, valueAt } from "../fit.js"
import type { Lab } from "../lab.js"
import { weightJson } from "../solve.js"

type SchedulerLab = Lab<SectionsOf<typeof Scheduler>>

const PARTS = ["ref_time", "proof_size"] as const
const NAME = `0x${"01".repeat(32)}`

const minus = (first: Weight, ...others: Weight[]) =>
  subWeights(first, others.reduce(addWeights, ZERO_WEIGHT))
const isSame = (a: Weight, b: Weight) => PARTS.every((part) => a[part] === b[part])

/** Opens blocks in the real runtime, each with one agenda that is due. */
function blocksOf(lab: SchedulerLab) {
  const { rig, storage } = lab
  const when = lab.now()
  const open = (tasks: readonly object[], since = when) =>
    rig.scratch(() => {
      storage.Agenda.insert(
        when,
        tasks.map((task) => ({ priority: 0, origin: origins.root, ...task })) as never,
      )
      storage.IncompleteSince.put(since)
      return rig.openBlock()
    })
  const idle = open([]).weight
  return {
    when,
    open,
    extra: (tasks: readonly object[], since?: number) => minus(open(tasks, since).weight, idle),
  }
}

export function learnServiceWeights(lab: SchedulerLab): void {
  const { rig, storage, constants } = lab
  const { when, open, extra } = blocksOf(lab)
  const inline = (call: Call) => ({ call: { type: "Inline", value: rig.chain.encodeCall(call) } })
  const weighing = (declared: Weight) =>
    inline(rig.call(rig.needs("pallet_utility").name, "with_weight", { weight: declared }))
  const noted = (call: Call) => {
    const bytes = rig.chain.encodeCall(call)
    rig.must(lab.people.signer, rig.call(rig.needs("pallet_preimage").name, "note_preimage", { bytes }))
    return { call: { type: "Lookup", value: { hash: blake2_256(bytes), len: byteLength(bytes) } } }
  }
  const declared = (call: Call) => rig.wasm.infoOf(call).weight
  const signed = { origin: origins.signed(lab.people.signer) }
  const named = { maybe_id: NAME }
  const periodic = { maybe_periodic: [1000, 2] }

  const agenda = extra([], when - 1)
  // A task that is too long to fetch is counted but never served, and one that is too heavy is served but never run.
  const slot = extra([{ call: { type: "Lookup", value: { hash: NAME, len: U32_MAX } } }])
  const task = minus(extra([weighing(weight(U64_MAX, U64_MAX))]), slot)
  const remark = rig.remark()
  const plain = extra([inline(remark)])
  const unsigned = minus(plain, slot, task, declared(remark))
  const more = (kind: object) => minus(extra([{ ...inline(remark), ...kind }]), plain)
  const bySigned = minus(extra([{ ...inline(remark), ...signed }]), slot, task, declared(remark))
  const [ofName, ofPeriod] = [more(named), more(periodic)]

  const fetches = [0, 200, 1000].map((length) => {
    const call = rig.remark(length)
    return {
      counts: [rig.chain.lengthOf(call)],
      used: minus(extra([noted(call)]), slot, unsigned, declared(call)),
    }
  })
  const [fetchTime = [], fetchProof = []] = PARTS.map(
    (part) =>
      fitLine(fetches.map(({ counts, used }) => ({ counts, value: used[part] }))) ??
      unsettled("fetching has no fixed cost for each byte"),
  )

  // What the heaviest task that still runs leaves of `MaximumWeight` was spent before any agenda.
  const [mostTime, mostProof] = PARTS.map((part) => {
    const isLeft = (amount: bigint) =>
      !open([weighing({ ...ZERO_WEIGHT, [part]: amount })]).events.some(
        ({ type, value }) => type === lab.name && value.type === "Dispatched",
      )
    return leastPassing(0n, constants.MaximumWeight[part], isLeft) - 1n
  }) as [bigint, bigint]
  const start = minus(constants.MaximumWeight, weight(mostTime, mostProof), agenda, slot, task, unsigned)

  const fresh = rig.remark(555)
  const length = [rig.chain.lengthOf(fresh)]
  const expected = [
    plain,
    slot,
    weight(valueAt(fetchTime, length), valueAt(fetchProof, length)),
    ofName,
    ofPeriod,
    bySigned,
    declared(fresh),
  ]
  if (
    !isSame(
      extra([inline(remark), { ...noted(fresh), ...signed, ...named, ...periodic }]),
      expected.reduce(addWeights),
    )
  )
    unsettled("a block with several tasks does not weigh what each does alone")

  const settle = (name: string, base: Weight, slope = ZERO_WEIGHT) =>
    lab.settleWeight(name, weightJson([base.ref_time, slope.ref_time], [base.proof_size, slope.proof_size]))
  settle("service_agendas_base", start)
  settle("service_agenda_base", agenda, slot)
  settle("service_task_base", task)
  settle("service_task_named", addWeights(task, ofName))
  settle("service_task_periodic", addWeights(task, ofPeriod))
  settle("execute_dispatch_unsigned", unsigned)
  settle("execute_dispatch_signed", bySigned)
  lab.settleWeight("service_task_fetched", weightJson(fetchTime, fetchProof))

  if (!lab.has("set_retry")) return lab.settleWeight("schedule_retry", null)
  const failing = [{ ...inline(rig.rootOnlyCall()), ...signed }]
  const once = extra(failing)
  storage.Retries.insert([when, 0], { total_retries: 1, remaining: 1, period: 1000 })
  settle("schedule_retry", minus(extra(failing), once))
}
