/** Learning a runtime's profile, by running its calls. Each kind of rule has a file here, and each pallet one in `probes`. */

import {
  accounts,
  createRuntime,
  identityIn,
  PROFILE_FORMAT,
  PROFILE_VERSION,
  type Profile,
  sorted,
} from "@palletsim/runtime"
import { checkNames, describeInput, messageOf } from "@palletsim/storage"
import { readyBlock, startFromPreset } from "../genesis.js"
import type { WasmRuntime } from "../runtime.js"
import { probeSwitches } from "../switches/index.js"
import { learnBaseFilter } from "./base-filter.js"
import { originKinds } from "./candidates.js"
import { subjectsOf } from "./filters.js"
import { Findings } from "./findings.js"
import { Lab, type Study } from "./lab.js"
import { assumedIn, leftovers } from "./leftovers.js"
import { HIGHEST_RANK } from "./origin-rules.js"
import { PROBES } from "./probes/index.js"
import { learnProxyRules, proxyTypesOf } from "./proxy-rules.js"
import { Rig } from "./rig.js"
import { learnWeights, WeightTracer } from "./weights.js"

/**
 * What `runtime.profile` takes.
 *
 * @example await runtime.profile({ onProgress: ({ done, total }) => console.log(`${done} of ${total}`) })
 */
export interface ProfileOptions {
  /** Called before each stage, with what it is about to learn. */
  onProgress?(progress: { readonly stage: string; readonly done: number; readonly total: number }): void
}

const emulatedIn = ({ instance }: Rig) => instance.runtime.pallets.filter(({ shape }) => !shape?.isForeign)

function prepare(rig: Rig): void {
  startFromPreset(rig.runtime, rig.chain, { fund: [] })
  for (const who of [...Object.values(rig.people), ...Object.values(accounts)]) rig.fund(who)
  for (const { name } of rig.palletsOf("pallet_ranked_collective"))
    rig.write(rig.layout(name, "Members"), { rank: HIGHEST_RANK }, rig.people.insider)
  rig.instance.system.storage.Events.kill()
  rig.instance.system.storage.EventCount.kill()
  rig.chain.store.commit()
}

class Profiler {
  readonly findings = new Findings()
  readonly rig: Rig
  readonly study: Study
  readonly identity: Profile["runtime"]

  constructor(readonly runtime: WasmRuntime) {
    const chain = createRuntime({ metadata: runtime.metadata })
    this.identity = identityIn(runtime.metadata)
    this.rig = new Rig(runtime, chain)
    prepare(this.rig)
    const wanted = new Set(assumedIn(chain).map(({ option = [] }) => option.join(".")))
    this.study = { findings: this.findings, origins: originKinds(this.rig), wanted, witnesses: new Map() }
  }

  get total(): number {
    return 2 * emulatedIn(this.rig).length + proxyTypesOf(this.rig).length + 2
  }

  /** Gives each stage's name before it runs. */
  *stages(): Iterable<string> {
    const { rig, study, findings } = this
    yield "the pallets' releases"
    for (const [pallet, switches] of Object.entries(probeSwitches(rig.wasm, rig.chain)))
      for (const [name, isOn] of Object.entries(switches)) findings.settle(["config", pallet, name], isOn)
    // The voting pallets' probes go by what is learned of Referenda.
    for (const pallet of new Set([...rig.palletsOf("pallet_referenda"), ...emulatedIn(rig)])) {
      yield `${pallet.name}'s rules`
      PROBES.get(pallet.definition.crate)?.rules?.(new Lab(rig, pallet, study))
    }
    yield* this.weights()
    yield "the base filter"
    const subjects = subjectsOf(rig)
    const base = learnBaseFilter(rig, subjects, findings)
    try {
      yield* learnProxyRules(rig, subjects, base, findings)
    } catch (error) {
      findings.leave(["proxy"], messageOf(error))
    }
  }

  /** On a chain with the rules learned so far, so that a call takes the same path in both. */
  private *weights(): Iterable<string> {
    const tracer = new WeightTracer()
    const { metadata } = this.runtime
    const chain = createRuntime({
      metadata,
      profile: this.draft(),
      weights: tracer.optionFor(emulatedIn(this.rig)),
    })
    chain.importState(this.rig.chain.exportState())
    readyBlock(chain)
    const rig = new Rig(this.runtime, chain)
    // The probes of other pallets nest these two's calls.
    const nested = [rig.instance.runtime.system, ...rig.palletsOf("pallet_utility")]
    for (const pallet of new Set([...nested, ...emulatedIn(rig)])) {
      yield `${pallet.name}'s weights`
      const [lab, probe = {}] = [new Lab(rig, pallet, this.study), PROBES.get(pallet.definition.crate)]
      learnWeights(lab, tracer, probe)
      try {
        rig.scratch(() => probe.weighOutsideCalls?.(lab))
      } catch (error) {
        this.findings.leave(["weights", pallet.name], messageOf(error))
      }
    }
  }

  private draft(): Profile {
    const { options, storage } = this.findings
    const stored = Object.keys(storage).length > 0 && { storage }
    return {
      format: PROFILE_FORMAT,
      version: PROFILE_VERSION,
      runtime: this.identity,
      options,
      ...stored,
      assumed: {},
    }
  }

  /** Makes a chain from the findings, which shows that they load, and lists what that chain still assumes. */
  finish(): Profile {
    const draft = this.draft()
    const chain = createRuntime({ metadata: this.runtime.metadata, profile: draft })
    return sorted({ ...draft, assumed: leftovers(chain, this.findings) })
  }
}

export async function learnProfile(runtime: WasmRuntime, options: ProfileOptions = {}): Promise<Profile> {
  checkNames(options as unknown, ["onProgress"], "profile's options")
  const { onProgress } = options
  if (onProgress !== undefined && typeof onProgress !== "function")
    throw new TypeError(`onProgress must be a function, got ${describeInput(onProgress)}`)
  const profiler = new Profiler(runtime)
  const { total } = profiler
  let done = 0
  for (const stage of profiler.stages()) onProgress?.({ stage, done: done++, total })
  return profiler.finish()
}
