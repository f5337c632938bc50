/** The real runtime and an emulated chain on one state, and what all probes do with them. */
import {
  account,
  type Call,
  type Caller,
  type Event,
  ethereumAccounts,
  type Failure,
  fitsWithin,
  subWeights,
  type Weight,
  ZERO_WEIGHT,
} from "@palletsim/pallets"
import {
  locate,
  origins,
  type PalletInstance,
  type RealChain,
  type RuntimeInstance,
  runtimeInstanceOf,
} from "@palletsim/runtime"
import { type AccountId, checkValue, isRecord, type Layout, once, valueShape } from "@palletsim/storage"
import { RuntimeTrap } from "../host/host.js"
import type { WasmRuntime } from "../runtime.js"
import { WasmChain } from "../wasm-chain.js"
import { unsettled } from "./findings.js"
import { type SampleOptions, sampleOf, variantsOf } from "./samples.js"

/** How a call ended in the real runtime. */
export interface Answer {
  /** The error's name, `"Trap"` if the runtime panicked, or `undefined` for a success. */
  readonly error: string | undefined
  readonly events: readonly Event[]
  readonly reportedWeight?: Weight | undefined
}

export const FILTERED = "System.CallFiltered"
export const TRAP = "Trap"

/** The fields of each event that is called `label`, such as `Balances.Deposit`. */
export const eventsNamed = <Fields>(events: readonly Event[], label: string): Fields[] =>
  events.flatMap(({ type, value }) => (`${type}.${value.type}` === label ? [value.value as Fields] : []))

/** The error's name in the `DispatchResult` of an event such as `ProxyExecuted`. */
export function errorIn(event: Event): string | undefined {
  const [result] = Object.values(event.value.value as object)
  if (result.success) return undefined
  const { type, value } = result.value
  if (type === "Module") return `${value.type}.${value.value.type}`
  return isRecord(value) ? `${type}.${value.type}` : type
}

/** The least whole number from `least` to `most` that passes, or `most + 1`. All above it must pass too. */
export function leastPassing(least: bigint, most: bigint, passes: (n: bigint) => boolean): bigint {
  let [low, high] = [least, most + 1n]
  while (low < high) {
    const middle = (low + high) / 2n
    if (passes(middle)) high = middle
    else low = middle + 1n
  }
  return low
}

export const leastCount = (least: number, most: number, passes: (n: number) => boolean): number =>
  Number(leastPassing(BigInt(least), BigInt(most), (n) => passes(Number(n))))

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

  /** Runs a call in the real runtime, and keeps its writes. */
  run(origin: Caller | AccountId, call: Call): Answer {
    const caller = typeof origin === "string" ? origins.signed(origin) : origin
    try {
      if (!this.wasm.canDispatch) return this.#throughExtrinsic(caller, call)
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
    return this.#dispatchAs(typeof origin === "string" ? origins.signed(origin) : origin, call)
  }

  /** What an account's remark reads and root's, which no filter stops, does not. */
  readonly itemsBehindFilter = once((): Layout[] => {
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

  /** The answer of the call inside a wrapper, from the event in which the wrapper reports it. */
  #unwrap({ error, events }: Answer, reporter: string): Answer {
    if (error) return error === TRAP ? { error, events } : unsettled(`the probe's wrapper ended in ${error}`)
    const at = events.findLastIndex(({ value }) => value.type === reporter)
    return { error: errorIn(events[at] ?? unsettled(`no ${reporter} came`)), events: events.slice(0, at) }
  }

  #dispatchAs(as_origin: Caller, call: Call): Answer {
    const wrapped = this.call(this.needs("pallet_utility").name, "dispatch_as", { as_origin, call })
    return this.#unwrap(this.run(origins.root, wrapped), "DispatchedAs")
  }

  /** Without `DryRunApi` an account signs its own call, and Sudo speaks for any other origin. */
  #throughExtrinsic(caller: Caller, call: Call): Answer {
    const kind = caller.type === "system" ? caller.value.type : undefined
    if (kind === "Root") return this.#asRoot(call)
    if (kind !== "Signed") return this.#dispatchAs(caller, call)
    const who = caller.value.value
    const { included, error, events } = this.wasm.submit(who, call)
    if (included) return this.#weighed(call, error, events)
    // Too heavy for an extrinsic, or its signer has no funds. A batch asks the filter, and fails as its call does.
    return this.#dispatchAs(
      caller,
      this.call(this.needs("pallet_utility").name, "batch_all", { calls: [call] }),
    )
  }

  /** An extrinsic shows a reported weight only where that is under the declared one. */
  #weighed(call: Call, error: Failure | undefined, events: readonly Event[]): Answer {
    const { wasm } = this
    const overhead = this.overhead
    return {
      error: error?.name,
      events,
      get reportedWeight() {
        const used = subWeights(weightIn(events), overhead())
        return fitsWithin(wasm.infoOf(call).weight, used) ? undefined : used
      },
    }
  }

  #asRoot(call: Call): Answer {
    const sudo =
      this.palletsOf("pallet_sudo")[0] ??
      unsettled("it has neither DryRunApi nor Sudo, so only accounts can call")
    const { operator } = this.people
    this.write(this.layout(sudo.name, "Key"), operator)
    const wrapped = this.call(sudo.name, "sudo_unchecked_weight", { call, weight: ZERO_WEIGHT })
    const { error, events } = this.wasm.submit(operator, wrapped)
    return this.#unwrap({ error: error?.name, events }, "Sudid")
  }
}

function weightIn(events: readonly Event[]): Weight {
  const fields = events.at(-1)?.value.value as { dispatch_info?: { weight: Weight } } | undefined
  return fields?.dispatch_info?.weight ?? unsettled("the runtime does not take the probe's extrinsic")
}
