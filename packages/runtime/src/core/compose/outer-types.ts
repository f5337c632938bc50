/** The types that span all pallets: calls, events, errors, origins and reasons. */
import {
  type Definition,
  ModuleErrorBytes,
  type NamedPart,
  suggestInPallet,
  type Tagged,
} from "@palletsim/pallets"
import {
  type AnyType,
  byteAt,
  byteToBareHex,
  DecodeError,
  decodeAll,
  decoderOf,
  Enum,
  encoderOf,
  type Fields,
  givenLength,
  InputError,
  isRecord,
  MAX_CALL_BYTES,
  mapValues,
  mustBe,
  once,
  overLimit,
  PlainEnum,
  quote,
  Reader,
  type Resolver,
  type Shape,
  Struct,
  Type,
  tryHex,
  unit,
  type ValueOf,
  type Variant,
} from "@palletsim/storage"

/** The crate that the outer enums' paths name. polkadot.js looks for one that ends in `_runtime`. */
export const RUNTIME_CRATE = "palletsim_runtime"

/** A variant's payload from a call's arguments or an event's fields. */
export const payloadType = (payload: Fields | AnyType): AnyType =>
  payload instanceof Type ? payload : Object.keys(payload).length > 0 ? Struct(payload) : unit

/** The type of what an enum's variant carries. */
export function payloadOf({ shape }: { readonly shape: Shape }, name: string): AnyType {
  const variant = shape.kind === "enum" ? shape.variants.find((each) => each.name === name) : undefined
  if (variant === undefined) throw new TypeError(`This type has no variant ${quote(name)}`)
  return variant.type
}

/**
 * One pallet's enums, each `undefined` where the pallet has no variants. The two large ones are made on first use,
 * since most chains use few of their pallets, and making them all would slow composing by a third.
 */
export interface PalletEnums
  extends Readonly<Record<"error" | "holdReason" | "freezeReason" | "origin", AnyType | undefined>>,
    Readonly<Record<"call" | "event", (() => AnyType) | undefined>> {}

/** One of a pallet's enums, which knows the names that its crate has given up. */
export const withFormerNames = (type: AnyType, crate: string, part: NamedPart): AnyType =>
  type.withTraits({ suggest: (given, names) => suggestInPallet(crate, part, given, names) })

/** Before they are resolved. */
export function palletEnums(definition: Definition): PalletEnums {
  const { crate, calls, events, errors, origin, holdReasons, freezeReasons } = definition
  const named = (name: string, type: AnyType) => type.named(`${crate}::pallet::${name}`)
  const plain = (name: string, variants: readonly string[]) =>
    variants.length > 0 ? named(name, PlainEnum(...variants)) : undefined
  const call = () =>
    named(
      "Call",
      Enum(
        mapValues(calls, ({ args }) => payloadType(args)),
        mapValues(calls, ({ header }) => header.index),
      ),
    )
  const event = () => named("Event", Enum(mapValues(events, payloadType)))
  return {
    call: Object.keys(calls).length > 0 ? once(() => withFormerNames(call(), crate, "call")) : undefined,
    event: Object.keys(events).length > 0 ? once(() => withFormerNames(event(), crate, "event")) : undefined,
    error: plain("Error", Object.keys(errors)),
    holdReason: plain("HoldReason", holdReasons),
    freezeReason: plain("FreezeReason", freezeReasons),
    origin,
  }
}

export function resolveEnums({ call, event, ...others }: PalletEnums, resolve: Resolver): PalletEnums {
  const late = (make: PalletEnums["call"]) => make && once(() => resolve(make()))
  return {
    ...(mapValues(others, (type) => type && resolve(type)) as typeof others),
    call: late(call),
    event: late(event),
  }
}

export interface EnumSource {
  readonly name: string
  readonly index: number
  readonly enums: Partial<PalletEnums>
}

/** An enum with a variant for each pallet that has the given enum of its own. */
export function outerEnum(name: string, pallets: readonly EnumSource[], part: keyof PalletEnums): AnyType {
  const variants = pallets.flatMap(({ name, index, enums }) => {
    const own = enums[part]
    if (own === undefined) return []
    return own instanceof Type ? { name, index, type: own } : new LateVariant(name, index, own)
  })
  return new Type({ kind: "enum", variants }, { path: `${RUNTIME_CRATE}::${name}` })
}

class LateVariant implements Variant {
  constructor(
    readonly name: string,
    readonly index: number,
    private readonly make: () => AnyType,
  ) {}

  get type(): AnyType {
    return this.make()
  }
}

function callCure(input: unknown): string | undefined {
  if (Array.isArray(input)) return "several go in tx.Utility.batch_all({ calls })"
  const isUnbuilt =
    typeof input === "function" || (typeof input === "string" && /^[a-z]\w*\.\w+$/i.test(input))
  return isUnbuilt ? "build it with its arguments, as tx.Pallet.call({ … })" : undefined
}

/** `RuntimeCall`, which also takes a whole call as bytes. */
export function callType(pallets: readonly EnumSource[]): AnyType {
  const type: AnyType = outerEnum("RuntimeCall", pallets, "call").withTraits({
    role: "call",
    coerce(input) {
      if (isRecord(input)) return input
      if (givenLength(input) > MAX_CALL_BYTES) throw overLimit(`${MAX_CALL_BYTES} bytes for a call`)
      const hex = tryHex(input)
      if (hex === undefined) throw mustBe("a call from tx, or its bytes", input, callCure(input))
      try {
        return decodeAll(type, hex)
      } catch (error) {
        if (!(error instanceof DecodeError)) throw error
        const cure =
          hex.length === 66 ? ". It is as long as an account or a hash: check the order of the arguments" : ""
        throw new InputError(`is not a call of this runtime. ${error.message}${cure}`)
      }
    },
  })
  return type
}

/** `OriginCaller`, which also takes a bare account. */
export function callerType(pallets: readonly EnumSource[], system: EnumSource, origin: AnyType): AnyType {
  const systemOrigin = {
    name: "system",
    index: system.index,
    enums: { ...system.enums, origin },
  }
  return takingAccounts(outerEnum("OriginCaller", [systemOrigin, ...pallets], "origin"))
}

export const takingAccounts = (callers: AnyType): AnyType =>
  callers.withTraits({
    coerce: (input) =>
      isRecord(input) ? input : { type: "system", value: { type: "Signed", value: input } },
  })

/** `ModuleError`, shown by the names of the pallet and the error, as polkadot-api shows it. */
export const moduleErrorType = (errors: AnyType): AnyType =>
  new Type({
    kind: "view",
    shown: errors,
    wire: ModuleErrorBytes,
    toWire(error: Tagged<Tagged>) {
      // A real chain's errors may carry up to three bytes of their own.
      const bareHex = encoderOf(errors)(error)
      if (bareHex.length > 10)
        throw new RangeError(`${error.type}.${error.value.type} does not fit a module error`)
      return { index: byteAt(bareHex, 0), error: `0x${bareHex.slice(2).padEnd(8, "0")}` }
    },
    fromWire: ({ index, error }: ValueOf<typeof ModuleErrorBytes>) =>
      decoderOf(errors)(new Reader(`0x${byteToBareHex(index)}${error.slice(2)}`)),
  })
