/** The real runtime and an emulated chain on one state, and what all probes do with them. */
import {
  account,
  type Call,
  type Caller,
  type Event,
  ethereumAccounts,
  subWeights,
  type Weight,
} from "@palletsim/pallets"
import {
  locate,
  origins,
  type PalletInstance,
  type RealChain,
  type RuntimeInstance,
  runtimeInstanceOf,
} from "@palletsim/runtime"
import {
  type AccountId,
  checkValue,
  isRecord,
  type Layout,
  once,
  valueShape,
  variantsOf,
} from "@palletsim/storage"
import { RuntimeTrap } from "../host/host.js"
import type { WasmRuntime } from "../runtime.js"
import { WasmChain } from "../wasm-chain.js"
import { type Answer, FILTERED, TRAP } from "./answers.js"
import { unsettled } from "./findings.js"
import { dispatchAs, throughExtrinsic, weightIn } from "./indirect.js"
import { type SampleOptions, sampleOf } from "./samples.js"

export class Rig {
  readonly wasm: WasmChain
  readonly instance: RuntimeInstance
  /** Accounts with no part in genesis. Each is rich, and only `insider` is a member of anything. */
  readonly people: Readonly<Record<"signer" | "other" | "third" | "insider" | "operator", AccountId>>
  /** The greatest balance. */
  readonly mostFunds: bigint

  constructor(
    readonly runtime: WasmRuntime,
    readonly chain: RealChain,
  ) {
    this.wasm = new WasmChain(runtime, chain)
    this.instance = runtimeInstanceOf(chain)
    const stranger = (name: string) => this.crowd(1, name)[0] as AccountId
    // A 20-byte account's signature is checked by recovering its key, which the host knows only of the dev accounts.
    const canAnyoneSign = stranger("signer").length > ethereumAccounts.faith.length
    this.people = {
      signer: canAnyoneSign ? stranger("signer") : ethereumAccounts.faith,
      operator: canAnyoneSign ? stranger("operator") : ethereumAccounts.ethan,
      other: stranger("other"),
      third: stranger("third"),
      insider: stranger("insider"),
    }
    const issuance = valueShape(this.layout(this.needs("pallet_balances").name, "TotalIssuance").value)
    this.mostFunds = 2n ** BigInt(issuance.kind === "int" ? issuance.bits : 128) - 1n
  }

  /** So many accounts, sorted. */
  crowd(count: number, name = "member"): AccountId[] {
    const [, type] =
      this.instance.runtime.system.layouts.Account?.keys[0] ?? unsettled("System has no accounts")
    return Array.from(
      { length: count },
      (_, i) => checkValue(type, account(`${name} ${i}`)) as AccountId,
    ).sort()
  }

  /** The emulated instances of a crate. */
  palletsOf(crate: string): PalletInstance[] {
    return this.instance.runtime.pallets.filter(({ definition }) => definition.crate === crate)
  }

  needs(crate: string): PalletInstance {
    return this.palletsOf(crate)[0] ?? unsettled(`the probe needs an emulated ${crate}`)
  }

  layout(pallet: string, item: string): Layout {
    const found = this.instance.runtime.pallets.find(({ name }) => name === pallet)?.layouts[item]
    return found ?? unsettled(`the probe needs ${pallet}.${item}`)
  }

  /** Writes a storage value, or the entry of a map under `keys`. */
  write(layout: Layout, value: unknown, ...keys: unknown[]): void {
    const bytes = layout.value.encode(checkValue(layout.value, value, layout.label) as never)
    this.chain.store.set(layout.rawKey(layout.checkKeys(keys)), bytes)
  }

  /** Runs `action`, and undoes what it wrote. */
  scratch<T>(action: () => T): T {
    return this.chain.store.dryRun(action)
  }

  fund(who: AccountId, new_free = this.mostFunds >> (this.mostFunds >> 64n ? 28n : 8n)): void {
    const { error } = this.chain.dispatch(
      origins.root,
      this.chain.tx.Balances.force_set_balance({ who, new_free }),
    )
    if (error) unsettled(`${who} cannot be funded: ${error}`)
  }

  remark(length = 0): Call {
    return this.chain.tx.System.remark({ remark: `0x${"00".repeat(length)}` })
  }

  /** A call that fails for any account. */
  rootOnlyCall(): Call {
    return this.call(this.instance.runtime.system.name, "set_heap_pages")
  }

  /** Makes `third` the open block's author, wherever the chain keeps that. */
  seatAuthor(): void {
    for (const { Author } of this.instance.runtime.pallets.map(({ layouts }) => layouts))
      if (Author?.kind === "value" && Author.value.traits.role === "account")
        this.write(Author, this.people.third)
  }

  /** A call that reports its weight from any origin, which some weights show only around. */
  reportingCall(length: number): Call {
    return this.call(this.needs("pallet_utility").name, "batch", { calls: [this.remark(length)] })
  }

  /** Sets the block number, and on a parachain the relay chain's too. */
  setClocks(block: number): void {
    const { system, runtime } = this.instance
    system.storage.Number.put(block)
    for (const { ValidationData, LastRelayChainBlockNumber } of runtime.pallets.map(
      ({ layouts }) => layouts,
    )) {
      if (!ValidationData || !LastRelayChainBlockNumber) continue
      const data = ValidationData.value.decode(this.chain.store.get(ValidationData.prefix) ?? "0x") as object
      this.write(ValidationData, { ...data, relay_parent_number: block })
      this.write(LastRelayChainBlockNumber, block)
    }
  }

  /** Opens the next block with the real runtime's hooks, and gives what they weighed and emitted. */
  openBlock(): { weight: Weight; events: readonly Event[] } {
    const { BlockWeight, Events } = this.instance.system.storage
    this.wasm.runHooks("initialize")
    return { weight: BlockWeight.get().mandatory, events: Events.get().map(({ event }) => event) }
  }

  /** An amount that can create an account even when it is shared out. */
  get ample(): bigint {
    return 1000n * this.chain.constants.Balances.ExistentialDeposit + 1_000_000n
  }

  get plain(): SampleOptions {
    return { size: 0, account: this.people.other, call: this.remark() }
  }

  /** A call, with samples for the arguments that are not given. */
  call(pallet: string, name: string, args: object = {}, options = this.plain): Call {
    const { pallets, calls } = this.instance.runtime
    const variants = variantsOf(pallets.find((each) => each.name === pallet)?.enums.call?.())
    const { type } =
      variants.find((each) => each.name === name) ?? unsettled(`the probe needs ${pallet}.${name}`)
    const sample = sampleOf(type, options)
    return calls.check({
      type: pallet,
      value: { type: name, value: isRecord(sample) ? { ...sample, ...args } : sample },
    })
  }

  get canBeRoot(): boolean {
    return this.wasm.canDispatch || this.palletsOf("pallet_sudo").length > 0
  }

  /** Runs a call in the real runtime, and keeps its writes. */
  run(origin: Caller | AccountId, call: Call): Answer {
    const caller = typeof origin === "string" ? origins.signed(origin) : origin
    try {
      if (!this.wasm.canDispatch) return throughExtrinsic(this, caller, call)
      const { error, events, reportedWeight } = this.wasm.dispatch(caller, call)
      return { error: error?.name, events, reportedWeight }
    } catch (error) {
      if (error instanceof RuntimeTrap) return { error: TRAP, events: [] }
      throw error
    }
  }

  /** `run`, with its writes undone. */
  ask(origin: Caller | AccountId, call: Call): Answer {
    return this.scratch(() => this.run(origin, call))
  }

  /** `run`, past the base filter, which would hide the pallet's own answer. */
  runUnfiltered(origin: Caller | AccountId, call: Call): Answer {
    const answer = this.run(origin, call)
    if (answer.error !== FILTERED) return answer
    const ungated = this.gate && this.withoutGate(() => this.run(origin, call))
    if (ungated && ungated.error !== FILTERED) return ungated
    return dispatchAs(this, typeof origin === "string" ? origins.signed(origin) : origin, call)
  }

  /** What an account's remark reads and root's, which no filter stops, does not. */
  readonly itemsBehindFilter = once((): Layout[] => {
    if (!this.canBeRoot) return []
    const [filtered = [], unfiltered = []] = [this.people.signer, origins.root].map((origin) =>
      this.scratch(() => [...this.itemsRead(() => this.run(origin, this.remark()))]),
    )
    const usual = [this.instance.runtime.system.name, this.needs("pallet_balances").name]
    const labels = filtered.filter((item) => !unfiltered.includes(item)).sort()
    return labels
      .map((label) => this.layout(...(label.split(".") as [string, string])))
      .filter(({ pallet }) => !usual.includes(pallet))
  })

  /** The storage value that the base filter goes by, such as the stage of a migration. */
  get gate(): Layout | undefined {
    const values = this.itemsBehindFilter().filter(({ kind }) => kind === "value")
    return values.find(({ prefix }) => this.chain.store.get(prefix)) ?? values[0]
  }

  /** Runs `action` while that value has its default. */
  withoutGate<T>(action: () => T): T {
    const { store } = this.chain
    const key = this.gate?.prefix
    const stored = key && store.get(key)
    if (!key || !stored) return action()
    store.remove(key)
    try {
      return action()
    } finally {
      store.set(key, stored)
    }
  }

  /** Runs a call that a probe rests on, and gives its events. */
  must(origin: Caller | AccountId, call: Call): readonly Event[] {
    const { error, events } = this.runUnfiltered(origin, call)
    return error ? unsettled(`the probe's ${call.type}.${call.value.type} ended in ${error}`) : events
  }

  /** The storage items that `action` reads, as `Pallet.Item`. */
  itemsRead(action: () => unknown): Set<string> {
    const { reads } = this.wasm.observe(action)
    return new Set([...reads].flatMap((key) => locate(this.instance.runtime, key).layout?.label ?? []))
  }

  /** What an extrinsic's last event adds to the weight of its call. */
  readonly overhead = once((): Weight => {
    const call = this.remark()
    const { events } = this.scratch(() => this.wasm.submit(this.people.signer, call))
    return subWeights(weightIn(events), this.wasm.infoOf(call).weight)
  })
}
