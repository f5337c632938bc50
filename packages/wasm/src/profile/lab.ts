/** What a pallet's probe is given: one instance of the pallet, in the real runtime and here. */
import {
  type AnyPallet,
  type Call,
  type Caller,
  type Context,
  type Event,
  RelaychainDataProvider,
  type SectionsOf,
} from "@palletsim/pallets"
import {
  type AcceptedJson,
  type Json,
  origins,
  type PalletInstance,
  type WeightJson,
} from "@palletsim/runtime"
import type { AccountId } from "@palletsim/storage"
import type { OriginKind } from "./candidates.js"
import { type Findings, unsettled } from "./findings.js"
import { learnRule, type RuleProbe } from "./origin-rules.js"
import type { Rig } from "./rig.js"

/** What the probes of all pallets share. */
export interface Study {
  readonly findings: Findings
  readonly origins: readonly OriginKind[]
  /** The paths of the options that metadata leaves assumed. Nothing else needs probing. */
  readonly wanted: ReadonlySet<string>
  /** For each learned rule, as `Pallet.Field`, an origin that it accepts. */
  readonly witnesses: Map<string, Caller>
}

/** Runs a call in both to compare its weights, and keeps the emulator's writes. */
export type Weigh = (origin: Caller | AccountId, call: Call) => readonly Event[]

/** All that probing knows of one crate. */
export interface Probe<Sections = unknown> {
  /** Learns the config and the constants. */
  rules?(lab: Lab<Sections>): void
  /** Makes the calls that report a weight, in enough states to tell each component's cost. */
  exercise?(lab: Lab<Sections>, weigh: Weigh): void
  /** The weight functions that hooks and extensions use, where no call shows them. */
  readonly outsideCalls?: readonly string[]
  /** Learns those, once the calls' weights are known. */
  weighOutsideCalls?(lab: Lab<Sections>): void
}

export const defineProbe = <P extends AnyPallet>(pallet: P | string, probe: Probe<SectionsOf<P>>) =>
  [typeof pallet === "string" ? pallet : pallet.definition.crate, probe as Probe] as const

const RELAY_ITEMS = /\.(ValidationData|LastRelayChainBlockNumber)$/

/** Constants that governance can change, and what a dry run keeps for itself. */
const NEUTRAL_ITEMS = /\.(Parameters|RecordedXcm)$/

export class Lab<Sections = unknown> {
  readonly name: string
  readonly people: Rig["people"]
  readonly storage: Context<Sections>["storage"]
  readonly constants: Context<Sections>["constants"]

  constructor(
    readonly rig: Rig,
    readonly pallet: PalletInstance,
    readonly study: Study,
  ) {
    this.name = pallet.name
    this.people = rig.people
    this.storage = rig.instance.itemsOf(pallet, false) as Context<Sections>["storage"]
    this.constants = pallet.constants as Context<Sections>["constants"]
  }

  /** One of the pallet's calls. Arguments that are left out get plain values. */
  tx(call: string, args?: object): Call {
    return this.rig.call(this.name, call, args)
  }

  has(call: string): boolean {
    return Object.hasOwn(this.pallet.definition.calls, call)
  }

  /** Settles a field with what `probe` gives, or else leaves it assumed. The probe's writes are undone. */
  learn(section: "config" | "constants", field: string, probe: () => Json): void {
    const path = [section, this.name, field]
    if (this.study.wanted.has(path.join("."))) this.study.findings.learn(path, () => this.rig.scratch(probe))
  }

  /** How the call ends for this origin, past the base filter. Its writes are undone. */
  errorOf(origin: Caller | AccountId, call: Call): string | undefined {
    return this.rig.scratch(() => this.rig.runUnfiltered(origin, call)).error
  }

  /** Learns an origin rule from a call that checks it first. A function makes that call once it is needed. */
  originRule(field: string, guarded: string | (() => Call), more?: Partial<RuleProbe>): void {
    this.learn("config", field, () =>
      this.ruleOf(field, typeof guarded === "string" ? this.tx(guarded) : guarded(), more),
    )
  }

  /** The rule by which `call` lets origins through. */
  ruleOf(field: string, call: Call, more?: Partial<RuleProbe>): AcceptedJson[] {
    const accepts = (origin: Caller) => this.errorOf(origin, call) !== "BadOrigin"
    const { json, witness } = learnRule(this.rig, this.study.origins, field, { accepts, ...more })
    if (witness) this.study.witnesses.set(`${this.name}.${field}`, witness)
    return json
  }

  hasOriginFor(field: string): boolean {
    return this.study.witnesses.has(`${this.name}.${field}`)
  }

  /** An origin that a learned rule accepts. */
  originFor(field: string): Caller {
    return (
      this.study.witnesses.get(`${this.name}.${field}`) ?? unsettled(`no origin is known to pass ${field}`)
    )
  }

  /** Learns `BlockNumberProvider` from what `action`, which must ask for the block number, reads. */
  clock(action: () => unknown): void {
    this.learn("config", "BlockNumberProvider", () =>
      this.readsOf(action).some((item) => RELAY_ITEMS.test(item)) ? "RelaychainDataProvider" : "System",
    )
  }

  /** The block number by the pallet's own clock, once that is learned. */
  now(): number {
    return this.countsRelayBlocks
      ? RelaychainDataProvider(this.rig.instance.system.checked())
      : this.rig.chain.blockNumber
  }

  get countsRelayBlocks(): boolean {
    return this.study.findings.options.config?.[this.name]?.BlockNumberProvider === "RelaychainDataProvider"
  }

  /** `null` says that the chain never uses the function. */
  settleWeight(name: string, json: WeightJson | null): void {
    this.study.findings.settle(["weights", this.name, name], json)
  }

  /** Settles hooks as `None` if `action`, which must run them, reads the storage of no pallet but this and `partners`. */
  noHooks(field: string, action: () => unknown, partners: readonly string[] = []): void {
    this.learn("config", field, () => {
      const foreign = this.readsOf(action).filter((item) => !this.isOwnItem(item, partners))
      return foreign.length > 0 ? unsettled(`the runtime also reads ${foreign.join(", ")}`) : "None"
    })
  }

  /** Whether it is this pallet's, a partner's, or one of those that any pallet uses. */
  isOwnItem(item: string, partners: readonly string[]): boolean {
    const { rig } = this
    const pallets = [
      this.name,
      rig.instance.runtime.system.name,
      rig.needs("pallet_balances").name,
      ...partners,
    ]
    return (
      RELAY_ITEMS.test(item) ||
      NEUTRAL_ITEMS.test(item) ||
      pallets.some((name) => item.startsWith(`${name}.`))
    )
  }

  /** The storage items that `action` reads, in order, without those that any call does. */
  readsOf(action: () => unknown): string[] {
    const { rig } = this
    const calls = [rig.remark(), rig.rootOnlyCall()]
    const callers = rig.canBeRoot ? [rig.people.signer, origins.root] : [rig.people.signer]
    const runAll = () => calls.map((call) => callers.map((origin) => rig.run(origin, call)))
    const usual = [...rig.scratch(() => rig.itemsRead(runAll))]
    return [...rig.itemsRead(action)].filter((item) => !usual.includes(item)).sort()
  }
}
