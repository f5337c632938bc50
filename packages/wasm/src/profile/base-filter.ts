/** Learning the base filter, which may go by a value in storage such as the stage of a migration. */
import { caseOf, type FilterJson, type Json } from "@palletsim/runtime"
import type { Layout } from "@palletsim/storage"
import { FILTERED } from "./answers.js"
import { judge, labelsWith, type Subject, type Verdicts } from "./filters.js"
import type { Findings } from "./findings.js"
import type { Rig } from "./rig.js"

/** What the filter says in the probed state, and, if that is another, while its gate has the default. */
export interface BaseVerdicts {
  readonly present: Verdicts
  readonly initial: Verdicts | undefined
}

function filterJson(verdicts: Verdicts): FilterJson {
  const unknown = labelsWith(verdicts, "unknown")
  return { refuses: labelsWith(verdicts, "refused"), ...(unknown.length > 0 && { unknown }) }
}

/** Whether an entry of this map, under the names of a pallet and a call, stops that call. */
function pauses(rig: Rig, map: Layout): boolean {
  const remark = rig.remark()
  try {
    return rig.scratch(() => {
      rig.write(
        map,
        undefined,
        [remark.type, remark.value.type].map((name) => new TextEncoder().encode(name)),
      )
      return rig.run(rig.people.signer, remark).error === FILTERED
    })
  } catch {
    // Its keys or its values are of other types.
    return false
  }
}

export function learnBaseFilter(rig: Rig, subjects: readonly Subject[], findings: Findings): BaseVerdicts {
  const { chain, instance, people, gate } = rig
  const path = ["config", instance.runtime.system.name, "BaseCallFilter"]
  const learn = () => judge(rig, subjects, (call) => rig.ask(people.signer, call).error !== FILTERED)
  const present = learn()
  const paused = rig.itemsBehindFilter().find((item) => pauses(rig, item))
  const others = rig.itemsBehindFilter().filter((item) => item !== gate && item !== paused)
  if (others.length > 0)
    findings.leave(
      path,
      `it was learned at genesis, and also reads ${others.map(({ label }) => label).join(", ")}`,
    )
  const settle = (json: { readonly [key: string]: Json }) =>
    findings.settle(path, { ...json, ...(paused && { pausedBy: paused.label }) })
  if (!gate) {
    settle(filterJson(present))
    return { present, initial: undefined }
  }
  const stored = chain.store.get(gate.prefix)
  const value = stored ? gate.value.decode(stored) : gate.fallback
  const initial = caseOf(value) === caseOf(gate.fallback) ? undefined : rig.withoutGate(learn)
  if (initial) findings.storage[gate.label] = typeof value === "object" ? caseOf(value) : (value as Json)
  const cases = {
    [caseOf(value)]: filterJson(present),
    ...(initial && { [caseOf(gate.fallback)]: filterJson(initial) }),
  }
  settle({ item: gate.label, cases })
  return { present, initial }
}
