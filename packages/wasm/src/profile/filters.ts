/** Learning a filter, by trying every call of the runtime against it, each with several sets of arguments. */

import type { Call } from "@palletsim/pallets"
import { variantsOf } from "@palletsim/storage"
import { Random } from "@palletsim/testing"
import { orNothing } from "./findings.js"
import type { Rig } from "./rig.js"
import { canBeCalled } from "./samples.js"

/** `unknown` is for a call whose arguments matter, or of which no sample could be made. */
export type Verdict = "allowed" | "refused" | "unknown"

/** By the calls' labels. */
export type Verdicts = ReadonlyMap<string, Verdict>

export interface Subject {
  /** Such as `Balances.burn`. */
  readonly label: string
  readonly samples: readonly Call[]
  /** For a call that holds another: a sample around any. */
  readonly around: ((inner: Call) => Call) | undefined
  readonly passesErrorsOn: boolean
}

const SIZES = [0, 1, 7]

/** Those of the samples that differ and that the runtime can decode. */
function usable(rig: Rig, makers: readonly (() => Call)[]): Call[] {
  const byBytes = new Map<string, Call>()
  for (const make of makers) {
    try {
      const call = make()
      const bytes = rig.chain.encodeCall(call)
      if (!byBytes.has(bytes)) rig.wasm.infoOf(call)
      byBytes.set(bytes, call)
    } catch {
      // Metadata does not give every bound, so a sample may be none of the call's.
    }
  }
  return [...byBytes.values()]
}

export function subjectsOf(rig: Rig): Subject[] {
  const { encodeCall } = rig.chain
  return rig.instance.runtime.pallets.flatMap(({ name: pallet, enums }) =>
    variantsOf(enums.call?.())
      .filter(({ type }) => canBeCalled(type))
      .map(({ name }) => {
        const random = new Random(1)
        const optionsOf = (size: number) => ({
          ...rig.plain,
          size,
          ...(size > 1 && { random, isVast: true, account: rig.people.third }),
        })
        const samples = usable(
          rig,
          SIZES.map((size) => () => rig.call(pallet, name, {}, optionsOf(size))),
        )
        const around = (call: Call) => rig.call(pallet, name, {}, { ...rig.plain, size: 1, call })
        const holdsCall =
          samples.length > 0 &&
          new Set(orNothing(() => [1, 2].map((length) => encodeCall(around(rig.remark(length)))))).size > 1
        return {
          label: `${pallet}.${name}`,
          samples,
          around: holdsCall ? around : undefined,
          passesErrorsOn: holdsCall && orNothing(() => failsAsItsCall(rig, around)) === true,
        }
      }),
  )
}

function verdictOn(samples: readonly Call[], allows: (call: Call) => boolean): Verdict {
  const [answer, ...others] = new Set(samples.map((call) => orNothing(() => allows(call))))
  return answer === undefined || others.length > 0 ? "unknown" : answer ? "allowed" : "refused"
}

/** Whether the wrapper fails as its inner call does, so that its refusal may be that call's. */
function failsAsItsCall(rig: Rig, around: (inner: Call) => Call): boolean {
  const [ofFailure, ofSuccess] = [rig.rootOnlyCall(), rig.remark()].map(
    (inner) => rig.scratch(() => rig.runUnfiltered(rig.people.signer, around(inner))).error,
  )
  return ofFailure === "BadOrigin" && ofSuccess !== "BadOrigin"
}

/** What a filter says of each subject. `allows` tries one call. */
export function judge(
  rig: Rig,
  subjects: readonly Subject[],
  allows: (call: Call) => boolean,
): Map<string, Verdict> {
  const flat = subjects.filter(({ around }) => !around)
  const verdicts = new Map(flat.map(({ label, samples }) => [label, verdictOn(samples, allows)]))
  // Filters that look inside a wrapper mostly look for transfers.
  const examplesOf = (verdict: Verdict) =>
    ["", `${rig.needs("pallet_balances").name}.`].flatMap(
      (prefix) =>
        flat.find(({ label }) => label.startsWith(prefix) && verdicts.get(label) === verdict)?.samples[0] ??
        [],
    )
  const [allowed, refused] = [examplesOf("allowed"), examplesOf("refused")]
  if (allowed.length === 0)
    allowed.push(
      ...subjects
        .flatMap(({ samples }) => samples.slice(0, 1))
        .filter((call) => verdictOn([call], allows) === "allowed")
        .slice(0, 1),
    )
  for (const { label, around, passesErrorsOn } of subjects) {
    if (!around) continue
    const inner = allowed.length > 0 && passesErrorsOn ? allowed : [...allowed, ...refused, rig.remark()]
    verdicts.set(label, verdictOn(inner.map(around), allows))
  }
  return verdicts
}

export const labelsWith = (verdicts: Verdicts, verdict: Verdict): string[] =>
  [...verdicts.keys()].filter((label) => verdicts.get(label) === verdict).sort()
