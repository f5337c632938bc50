/** Running a call in the real runtime inside a wrapper: to pass the base filter, or for want of `DryRunApi`. */
import {
  type Call,
  type Caller,
  type Event,
  fitsWithin,
  subWeights,
  type Weight,
  ZERO_WEIGHT,
} from "@palletsim/pallets"
import { origins } from "@palletsim/runtime"
import { type Answer, errorIn, TRAP } from "./answers.js"
import { unsettled } from "./findings.js"
import type { Rig } from "./rig.js"

/** The weight in an extrinsic's last event. */
export function weightIn(events: readonly Event[]): Weight {
  const fields = events.at(-1)?.value.value as { dispatch_info?: { weight: Weight } } | undefined
  return fields?.dispatch_info?.weight ?? unsettled("the runtime does not take the probe's extrinsic")
}

/** The answer of the call inside a wrapper, from the event in which the wrapper reports it. */
function unwrap({ error, events }: Answer, reporter: string): Answer {
  if (error) return error === TRAP ? { error, events } : unsettled(`the probe's wrapper ended in ${error}`)
  const at = events.findLastIndex(({ value }) => value.type === reporter)
  return { error: errorIn(events[at] ?? unsettled(`no ${reporter} came`)), events: events.slice(0, at) }
}

export function dispatchAs(rig: Rig, as_origin: Caller, call: Call): Answer {
  const wrapped = rig.call(rig.needs("pallet_utility").name, "dispatch_as", { as_origin, call })
  return unwrap(rig.run(origins.root, wrapped), "DispatchedAs")
}

function throughSudo(rig: Rig, call: Call): Answer {
  if (!rig.canBeRoot) unsettled("the runtime has neither DryRunApi nor Sudo, so only accounts can call")
  const { name: sudo } = rig.needs("pallet_sudo")
  const { operator } = rig.people
  rig.write(rig.layout(sudo, "Key"), operator)
  const { error, events } = rig.wasm.submit(
    operator,
    rig.call(sudo, "sudo_unchecked_weight", { call, weight: ZERO_WEIGHT }),
  )
  return unwrap({ error: error?.name, events }, "Sudid")
}

/** An account signs its own call, and Sudo speaks for any other origin. */
export function throughExtrinsic(rig: Rig, caller: Caller, call: Call): Answer {
  const kind = caller.type === "system" ? caller.value.type : undefined
  if (kind === "Root") return throughSudo(rig, call)
  if (kind !== "Signed") return dispatchAs(rig, caller, call)
  const { included, error, events } = rig.wasm.submit(caller.value.value, call)
  // It is too heavy for an extrinsic, or its signer has no funds. A batch asks the filter, and fails as its call does.
  if (!included)
    return dispatchAs(rig, caller, rig.call(rig.needs("pallet_utility").name, "batch_all", { calls: [call] }))
  return {
    error: error?.name,
    events,
    /** An extrinsic shows it only where it is under the declared weight. */
    get reportedWeight() {
      const used = subWeights(weightIn(events), rig.overhead())
      return fitsWithin(rig.wasm.infoOf(call).weight, used) ? undefined : used
    },
  }
}
