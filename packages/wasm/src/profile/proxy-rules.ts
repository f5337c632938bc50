/** Learning what each proxy type allows, and which others it may add and remove. */
import type { Call } from "@palletsim/pallets"
import { mapValues, variantsOf } from "@palletsim/storage"
import { errorIn, FILTERED, TRAP } from "./answers.js"
import type { BaseVerdicts } from "./base-filter.js"
import { judge, type Subject, type Verdicts } from "./filters.js"
import { type Findings, orNothing, unsettled } from "./findings.js"
import type { Rig } from "./rig.js"

interface OfType {
  readonly verdicts: Verdicts
  readonly covers: readonly string[]
}

export function proxyTypesOf(rig: Rig): string[] {
  const [proxy] = rig.palletsOf("pallet_proxy")
  return variantsOf(proxy?.definition.calls.add_proxy?.args.proxy_type).map(({ name }) => name)
}

function learnType(rig: Rig, [present, initial]: readonly [Subject[], Subject[]], type: string): OfType {
  const { name: proxy } = rig.needs("pallet_proxy")
  const { signer: real, insider: delegate } = rig.people
  rig.must(real, rig.call(proxy, "add_proxy", { delegate, proxy_type: type }))
  const outer = rig.call(proxy, "proxy", { real })
  function allows(call: Call): boolean {
    const value = { ...outer.value, value: { ...(outer.value.value as object), call } }
    const { error, events } = rig.ask(delegate, rig.instance.runtime.calls.check({ type: proxy, value }))
    // The filter is asked before the call runs, so a call that panics was let through.
    if (error === TRAP) return true
    const executed = events.findLast(({ value }) => value.type === "ProxyExecuted")
    return errorIn(executed ?? unsettled(`the probe's ${proxy}.proxy ended in ${error}`)) !== FILTERED
  }
  // The pallet itself refuses these for a type that is not covered, and each type covers its own.
  const managing = ["add_proxy", "remove_proxy"].map((name) => ({
    label: `${proxy}.${name}`,
    of: (proxy_type: string) => rig.call(proxy, name, { proxy_type }),
  }))
  const ownSamples = (subject: Subject) => {
    const manages = managing.find(({ label }) => label === subject.label)
    return manages ? { ...subject, samples: [manages.of(type)] } : subject
  }
  const verdicts = new Map([
    ...judge(rig, present.map(ownSamples), allows),
    ...rig.withoutGate(() => judge(rig, initial.map(ownSamples), allows)),
  ])
  const covers = proxyTypesOf(rig).filter(
    (other) => other === type || managing.some(({ of }) => allows(of(other))),
  )
  return { verdicts, covers }
}

/** A call that the base filter stops shows nothing of a type's own filter. */
export function* learnProxyRules(
  rig: Rig,
  subjects: readonly Subject[],
  base: BaseVerdicts,
  findings: Findings,
): Iterable<string> {
  const passesBase = (call: Call) => orNothing(() => rig.ask(rig.people.signer, call).error) !== FILTERED
  const visible = (subject: Subject): Subject =>
    base.present.get(subject.label) === "unknown"
      ? { ...subject, samples: subject.samples.filter(passesBase) }
      : subject
  const isHidden = ({ label }: Subject) => base.present.get(label) === "refused"
  const present = subjects.filter((each) => !isHidden(each)).map(visible)
  const initial = subjects.filter((each) => isHidden(each) && base.initial?.get(each.label) === "allowed")
  const learned: Record<string, OfType> = {}
  for (const type of proxyTypesOf(rig)) {
    yield `the proxy type ${type}`
    learned[type] = rig.scratch(() => learnType(rig, [present, initial], type))
  }
  const types = Object.entries(learned)
  if (types.length === 0) return
  const marks = { allowed: [""], unknown: ["?"], refused: [] }
  for (const { label } of subjects) {
    const allowing = types.flatMap(([type, { verdicts }]) =>
      marks[verdicts.get(label) ?? "unknown"].map((mark) => type + mark),
    )
    findings.settle(
      ["proxy", "calls", label],
      types.some(([, { verdicts }]) => verdicts.has(label)) ? allowing.sort() : ["?"],
    )
  }
  findings.settle(
    ["proxy", "supersets"],
    mapValues(learned, ({ covers }) => covers.toSorted()),
  )
  const { name: proxy } = rig.needs("pallet_proxy")
  const [widest] = types.filter(([, { verdicts }]) => verdicts.get(`${proxy}.remove_proxies`) === "allowed")
  if (widest) findings.settle(["proxy", "defaultType"], widest[0])
}
