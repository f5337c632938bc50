import {
  type Call,
  type CallDefinition,
  type Declared,
  type DispatchClass,
  type DispatchInfo,
  type StaticContext,
  Weight,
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
  newCallCache,
  ownCallCacheOf,
  replaceCallCache,
  takeOnTrust,
} from "@palletsim/storage"

/** A call's definition, and the pallet instance that it belongs to. */
export interface CallEntry {
  readonly definition: CallDefinition
  /** The definition's header with its defaults. All of these have one hidden class, which headers do not. */
  readonly declares: { readonly [Part in keyof DispatchInfo]: Declared<DispatchInfo[Part], unknown, Fields> }
  readonly label: string
  /** The instance's place in the runtime's list. */
  readonly position: number
  readonly statics: StaticContext<unknown>
  readonly isTrusted: boolean
  /** The weight of its last outcome, frozen. */
  lastWeight: Weight
}

/** All that dispatch needs to know of one checked call. */
export interface PreparedCall extends DispatchInfo {
  readonly call: Call
  readonly entry: CallEntry
  readonly args: FieldValues<Fields>
}

const LONGEST_KEPT = 1 << 16
const NO_ARGS = Object.freeze({})
const CLASSES: readonly DispatchClass[] = ["Normal", "Operational", "Mandatory"]

const declared = <T extends Weight | DispatchClass | boolean>(
  value: Declared<T, unknown, Fields>,
  { statics }: CallEntry,
  args: FieldValues<Fields>,
): T => (typeof value === "function" ? value(statics, args) : value)

/** What users' code may see of a prepared call, which later dispatches rely on. */
export const publicInfo = ({ weight, class: dispatchClass, paysFee }: DispatchInfo): DispatchInfo =>
  Object.freeze({ weight: Object.freeze(weight), class: dispatchClass, paysFee })

/** A runtime's calls. What is worked out of a call is kept on its stamp, so nesting costs nothing twice. */
export class CallTable {
  /** Each pallet's calls by name. */
  readonly pallets = new Map<string, () => Readonly<Record<string, CallEntry>>>()

  constructor(readonly type: AnyType) {}

  /** The call, checked, frozen and stamped. One that is all that already comes back as it is. */
  check(input: unknown): Call {
    return (callCacheOf(input, this.type) ? input : checkValue(this.type, input, "The call")) as Call
  }

  /** `tx.Pallet.call`. It knows which call it builds, so dispatch need not look that up. */
  builder(pallet: string, type: string): (args: unknown) => Call {
    const entry = this.pallets.get(pallet)?.()[type]
    // Most calls hold nothing and run once. With one stamp among them, dispatch misses the cache less.
    const shared = newCallCache(this.type, 0, undefined, entry, true)
    return (value) => {
      const call = checkValue(this.type, { type: pallet, value: { type, value } }, "The call") as Call
      const cache = callCacheOf(call, this.type) as CallCache
      if (cache.depth === 0 && cache.holds === undefined) replaceCallCache(call, shared)
      else cache.entry = entry
      return call
    }
  }

  encode(input: unknown): Hex {
    return `0x${this.bareHex(input)}`
  }

  /** The call that `bytes` begin with, if any. Like Rust's `decode`, it ignores what follows. */
  decodeStart(bytes: Hex): Call | undefined {
    const call = decodeOrAbsent(decoderOf(this.type), bytes)
    return call === ABSENT ? undefined : this.check(call)
  }

  lengthOf(input: unknown): number {
    return this.bareHex(input).length / 2
  }

  hashOf(input: unknown): Hash {
    const cache = ownCallCacheOf(input, this.type)
    if (cache === undefined) return this.hashOf(this.check(input))
    cache.hash ??= hashOfBareHex(cache.bareHex ?? this.bareHex(input))
    // Hashing flattens the digits, and each call around a long one would then keep a copy of its own.
    if (cache.bareHex && cache.bareHex.length > LONGEST_KEPT) cache.bareHex = undefined
    return cache.hash
  }

  prepare(input: unknown): PreparedCall {
    const cache = ownCallCacheOf(input, this.type)
    if (cache === undefined) return this.prepare(this.check(input))
    cache.info ??= this.describe(input as Call, cache)
    return cache.info as PreparedCall
  }

  /** `prepare`, for a call that is about to run. Most run once, and what they kept would burden the collector. */
  prepareOnce(input: unknown): PreparedCall {
    const cache = callCacheOf(input, this.type)
    if (cache === undefined) return this.prepareOnce(this.check(input))
    return (cache.info as PreparedCall | undefined) ?? this.describe(input as Call, cache)
  }

  private bareHex(input: unknown): string {
    return encoderOf(this.type)(this.check(input))
  }

  private describe(call: Call, cache: CallCache): PreparedCall {
    const entry = (cache.entry as CallEntry | undefined) ?? this.pallets.get(call.type)?.()[call.value.type]
    if (entry === undefined) throw new Error(`${call.type}.${call.value.type} has no definition`)
    const { declares } = entry
    const args = (call.value.value ?? NO_ARGS) as FieldValues<Fields>
    const weight = declared(declares.weight, entry, args)
    const dispatchClass = declared(declares.class, entry, args)
    const paysFee = declared(declares.paysFee, entry, args)
    const isChecked = !entry.isTrusted || audit.isOn
    if (isChecked && !CLASSES.includes(dispatchClass)) {
      throw new TypeError(`${entry.label}: the class must be one of ${CLASSES.join(", ")}`)
    }
    return {
      call,
      entry,
      args,
      weight: entry.isTrusted
        ? takeOnTrust(Weight, weight, entry.label)
        : Weight.check(weight, `${entry.label}'s weight`),
      class: dispatchClass,
      paysFee: isChecked ? bool.check(paysFee, `${entry.label}'s paysFee`) : paysFee,
    }
  }
}
