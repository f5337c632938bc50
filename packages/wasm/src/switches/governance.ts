import { type Caller, Preimage, U64_MAX } from "@palletsim/pallets"
import { accounts, origins, runtimeInstanceOf } from "@palletsim/runtime"
import { blake2_256, isUnit, variantsOf } from "@palletsim/storage"
import { type Bench, hasEvent, ifOk, type Probes } from "./bench.js"

const INDEX = 0

/** Writes a referendum on the first track, with no deposit and no alarm. */
function openReferendum(bench: Bench, name: string, fields: { tally: object; deciding?: object }): void {
  const [[track]] = (bench.chain.constants[name] as { Tracks: [[number]] }).Tracks
  const value = {
    track,
    origin: origins.root,
    proposal: { type: "Inline", value: "0x" },
    enactment: { type: "After", value: 0 },
    submitted: 0,
    submission_deposit: { who: accounts.alice, amount: 0n },
    in_queue: false,
    ...fields,
  }
  bench.item("ReferendumInfoFor", name).insert(INDEX, { type: "Ongoing", value })
}

/** Root, and each origin that carries no value. */
function plainOrigins({ chain }: Bench): Caller[] {
  return variantsOf(runtimeInstanceOf(chain).runtime.types.OriginCaller).flatMap(
    ({ name: type, type: inner }) =>
      variantsOf(inner).flatMap(({ name, type: payload }) =>
        isUnit(payload) ? { type, value: { type: name, value: undefined } } : [],
      ),
  )
}

const configOf = ({ pallet }: Bench, field: string) =>
  String((pallet.definition.config as Record<string, unknown>)[field])

export const referenda: Probes = {
  /** A place is freed by a scheduled call. */
  freesOnlyOwnPlace(bench) {
    const voting = bench.chain.pallets[configOf(bench, "Tally")] as unknown as { emptyTally(): object }
    openReferendum(bench, bench.pallet.name, { tally: voting.emptyTally() })
    for (const origin of plainOrigins(bench)) {
      const answer = bench.send(origin, bench.call("cancel", { index: INDEX }))
      if (answer.result === "ok") return !answer.emitted("Scheduled")
    }
    return undefined
  },
}

export const convictionVoting: Probes = {
  /** Everyone abstains, so only the approval can keep it from confirming. */
  emptyPollFails(bench) {
    const polls = configOf(bench, "Polls")
    const tally = { ayes: 0n, nays: 0n, support: bench.chain.query.Balances.TotalIssuance.get() }
    openReferendum(bench, polls, { tally, deciding: { since: 0 } })
    const answer = bench.send(origins.root, bench.call("nudge_referendum", { index: INDEX }, polls))
    return ifOk(answer, !answer.emitted("ConfirmStarted"))
  },
}

/** The events of the next block's hooks. */
function openBlock({ wasm, chain }: Bench) {
  wasm.runHooks("initialize")
  return chain.query.System.Events.get().map(({ event }) => event)
}

/** Leaves a task in block 1, and the scheduler behind since `since`, whatever its clock. */
function leaveTask(bench: Bench, call: object, since: number): void {
  bench.item("Agenda").insert(1, [{ priority: 0, call, origin: origins.root }])
  bench.item("IncompleteSince").put(since)
}

export const scheduler: Probes = {
  marksProgress(bench) {
    const { prefix } = bench.pallet.layouts.IncompleteSince ?? {}
    if (!prefix) return undefined
    bench.chain.store.remove(prefix)
    openBlock(bench)
    return bench.chain.store.get(prefix) !== undefined
  },
  judgesFirstAgendaOnly(bench) {
    const utility = bench.find("pallet_utility")
    if (!utility) return undefined
    const weight = { ref_time: U64_MAX, proof_size: U64_MAX }
    const heavy = bench.chain.encodeCall(bench.call("with_weight", { call: bench.remark, weight }, utility))
    leaveTask(bench, { type: "Inline", value: heavy }, 0)
    const events = openBlock(bench)
    return hasEvent(events, "PermanentlyOverweight")
      ? false
      : hasEvent(events, "AgendaIncomplete") || undefined
  },
  settlesUnavailable(bench) {
    const preimages = configOf(bench, "Preimages")
    const hash = blake2_256("0x01")
    const { request, isRequested } = runtimeInstanceOf(bench.chain).system.use(Preimage, preimages)
    request(hash)
    leaveTask(bench, { type: "Lookup", value: { hash, len: 1 } }, 1)
    return hasEvent(openBlock(bench), "CallUnavailable") ? !isRequested(hash) : undefined
  },
}
