/** A runtime's calls: checking one, and working out its bytes, hash and weight. */
import {
  type Call,
  type CallDefinition,
  type Declared,
  type Difference,
  type DispatchClass,
  type DispatchInfo,
  type StaticContext,
  Weight,
  ZERO_WEIGHT,
} from "@palletsim/pallets"
import {
  ABSENT,
  type AnyType,
  audit,
  bool,
  type CallCache,
  callCacheOf,
  checkValue,
  decodeOrAbsent,
  decoderOf,
  encoderOf,
  type Fields,
  type FieldValues,
  type Hash,
  type Hex,
  hashOfBareHex,
  mapValues,
  once,
  takeOnTrust,
} from "@palletsim/storage"
import type { Guesses } from "../dispatch/guesses.js"
import type { PalletInstance } from "./pallet-instance.js"

/** A call's definition, and the pallet instance that it belongs to. */
export interface CallEntry {
  readonly definition: CallDefinition
  /** Such as "Balances.burn". */
  readonly label: string
  /** The instance's place in the runtime's list. */
  readonly position: number
  /** What the functions in the call's header are given. */
  readonly statics: StaticContext<unknown>
  readonly isTrusted: boolean
}

/** All that dispatch needs to know of one checked call. */
export interface PreparedCall extends DispatchInfo {
  readonly call: Call
  readonly entry: CallEntry
  readonly args: FieldValues<Fields>
  /** On a real chain, what its weight rests on. */
  readonly assumed?: readonly Difference[]
}

/** In characters of hex. */
const LONGEST_KEPT = 1 << 16
const NO_ARGS = Object.freeze({})
const CLASSES: readonly DispatchClass[] = ["Normal", "Operational", "Mandatory"]

/** What users' code may see of a prepared call. Later dispatches rely on the original, so this is a frozen copy. */
export const publicInfo = ({ weight, class: dispatchClass, paysFee }: DispatchInfo): DispatchInfo =>
  Object.freeze({ weight: Object.freeze(weight), class: dispatchClass, paysFee })

/** Every method takes a call in any accepted form. What it works out stays in the checked call's `CallCache`. */
export class CallTable {
  /** Each pallet's calls by name. */
  readonly pallets = new Map<string, () => Readonly<Record<string, CallEntry>>>()

  /** `type` is the runtime's `RuntimeCall`. */
  constructor(
    readonly type: AnyType,
    private readonly guesses: Guesses | undefined,
    /** What a call that we lack declares, if a fallback can tell. */
    private readonly infoOfMissing: ((call: Call) => DispatchInfo) | undefined,
  ) {}

  add({ name, position, definition, statics, shape }: PalletInstance): void {
    const checkedStatics: StaticContext<unknown> = Object.freeze({
      ...statics,
      infoOf: (call: Call) => publicInfo(this.infoOf(call)),
    })
    const entryOf = (call: CallDefinition, callName: string): CallEntry => {
      const isTrusted = definition.trusted && !shape?.handled.has(callName)
      const label = `${name}.${callName}`
      return { definition: call, label, position, statics: isTrusted ? statics : checkedStatics, isTrusted }
    }
    this.pallets.set(
      name,
      once(() => mapValues(definition.calls, entryOf)),
    )
  }

  /** A frozen copy of the call in canonical form. A call that was checked before comes back as it is. */
  check(input: unknown): Call {
    return (callCacheOf(input, this.type) ? input : checkValue(this.type, input, "The call")) as Call
  }

  /** `tx.Pallet.call`. */
  builder(pallet: string, type: string): (args: unknown) => Call {
    return (value) => this.check({ type: pallet, value: { type, value } })
  }

  encode(input: unknown): Hex {
    return `0x${this.bareHexOf(input)}`
  }

  /** The call that `bytes` begin with, if any. Like Rust's `decode`, it ignores what follows. */
  decodeStart(bytes: Hex): Call | undefined {
    const call = decodeOrAbsent(decoderOf(this.type), bytes)
    return call === ABSENT ? undefined : this.check(call)
  }

  lengthOf(input: unknown): number {
    return this.bareHexOf(input).length / 2
  }

  hashOf(input: unknown): Hash {
    const call = this.check(input)
    const cache = this.cacheOf(call)
    cache.hash ??= hashOfBareHex(this.bareHexOf(call))
    // Joined strings share their pieces until hashing copies them into one. Each call around a long one would keep a copy.
    if (cache.bareHex && cache.bareHex.length > LONGEST_KEPT) cache.bareHex = undefined
    return cache.hash
  }

  /** The checked call with its definition, and its declared weight, class and fee. */
  prepare(input: unknown): PreparedCall {
    const call = this.check(input)
    const cache = this.cacheOf(call)
    cache.prepared ??= this.evaluate(call)
    return cache.prepared as PreparedCall
  }

  /**
   * `prepare`, for a call that is about to run. It keeps nothing new, since most calls run once, and what a long-lived
   * call keeps the garbage collector must move.
   */
  prepareToRun(input: unknown): PreparedCall {
    const call = this.check(input)
    return (this.cacheOf(call).prepared as PreparedCall | undefined) ?? this.evaluate(call)
  }

  private evaluate(call: Call): PreparedCall {
    if (!this.guesses) return this.evaluateInfo(call)
    const [prepared, assumed] = this.guesses.apart(() => this.evaluateInfo(call))
    return { ...prepared, assumed }
  }

  /** `prepare`, for a pallet that asks. */
  infoOf(input: unknown): PreparedCall {
    return this.guesses ? this.guesses.ask(this.prepare(input)) : this.prepare(input)
  }

  private cacheOf(checked: Call): CallCache {
    return callCacheOf(checked, this.type) as CallCache
  }

  private bareHexOf(input: unknown): string {
    const call = this.check(input)
    const cache = this.cacheOf(call)
    cache.bareHex ??= encoderOf(this.type)(call)
    return cache.bareHex
  }

  private evaluateInfo(call: Call): PreparedCall {
    const entry = this.pallets.get(call.type)?.()[call.value.type]
    if (entry === undefined) throw new Error(`${call.type}.${call.value.type} has no definition`)
    const { definition } = entry
    const asked = definition.isMissing ? this.infoOfMissing?.(call) : undefined
    const header = asked ? { ...asked, ...givenIn(definition.header, asked) } : definition.header
    const args = (call.value.value ?? NO_ARGS) as FieldValues<Fields>
    const prepared = {
      call,
      entry,
      args,
      weight: evaluate<Weight>(header.weight, entry, args),
      class: evaluate<DispatchClass>(header.class ?? "Normal", entry, args),
      paysFee: evaluate<boolean>(header.paysFee ?? true, entry, args),
    }
    return entry.isTrusted && !audit.isOn ? prepared : checkHeader(prepared)
  }
}

/** A missing call's header has only what the user's handler gave, and a weight of zero if that gave none. */
const givenIn = (header: CallDefinition["header"], asked: DispatchInfo) =>
  header.weight === ZERO_WEIGHT ? { ...header, weight: asked.weight } : header

/** A part of a call's header, which is a value or a function of the arguments. */
const evaluate = <T extends Weight | DispatchClass | boolean>(
  part: Declared<T, unknown, Fields>,
  { statics }: CallEntry,
  args: FieldValues<Fields>,
): T => (typeof part === "function" ? part(statics, args) : part)

function checkHeader(prepared: PreparedCall): PreparedCall {
  const { label, isTrusted } = prepared.entry
  if (!CLASSES.includes(prepared.class))
    throw new TypeError(`${label}: the class must be one of ${CLASSES.join(", ")}`)
  const what = `${label}'s weight`
  const weight = isTrusted ? takeOnTrust(Weight, prepared.weight, what) : Weight.check(prepared.weight, what)
  bool.check(prepared.paysFee, `${label}'s paysFee`)
  return { ...prepared, weight }
}
