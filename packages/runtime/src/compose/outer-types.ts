/** The types that span all pallets: calls, events, errors, origins and reasons. */
import {
  type Definition,
  ModuleErrorBytes,
  SystemOrigin,
  signedCaller,
  type Tagged,
} from "@palletsim/pallets"
import {
  type AnyType,
  byteDigits,
  DecodeError,
  decodeAll,
  Enum,
  type Fields,
  isRecord,
  Misfit,
  mapValues,
  mustBe,
  PlainEnum,
  Struct,
  Type,
  tryHex,
  unit,
  type ValueOf,
} from "@palletsim/storage"

/** The crate that the outer enums' paths name. polkadot.js looks for one that ends in `_runtime`. */
export const RUNTIME_CRATE = "palletsim_runtime"

/** A variant's payload from a call's arguments or an event's fields. */
export const payloadType = (payload: Fields | AnyType): AnyType =>
  payload instanceof Type ? payload : Object.keys(payload).length > 0 ? Struct(payload) : unit

/** One pallet's enums, before they are resolved. Each is `undefined` where the pallet has no variants. */
export function palletEnums({
  crate,
  calls,
  events,
  errors,
  origin,
  holdReasons,
  freezeReasons,
}: Definition) {
  const named = (name: string, type: AnyType) =>
    type.shape.kind === "enum" && type.shape.variants.length > 0
      ? type.named(`${crate}::pallet::${name}`)
      : undefined
  return {
    call: named(
      "Call",
      Enum(
        mapValues(calls, ({ args }) => payloadType(args)),
        mapValues(calls, ({ header }) => header.index),
      ),
    ),
    event: named("Event", Enum(mapValues(events, payloadType))),
    error: named("Error", PlainEnum(...Object.keys(errors))),
    holdReason: named("HoldReason", PlainEnum(...holdReasons)),
    freezeReason: named("FreezeReason", PlainEnum(...freezeReasons)),
    origin,
  }
}

export type PalletEnums = ReturnType<typeof palletEnums>

export interface EnumSource {
  readonly name: string
  readonly index: number
  readonly enums: PalletEnums
}

/** An enum with a variant for each pallet that has the given enum of its own. */
export function outerEnum(name: string, pallets: readonly EnumSource[], part: keyof PalletEnums): AnyType {
  const variants = pallets.flatMap(({ name, index, enums }) => {
    const type = enums[part]
    return type ? [{ name, index, type }] : []
  })
  return new Type({ kind: "enum", variants }, { path: `${RUNTIME_CRATE}::${name}` })
}

/** `RuntimeCall`, which also takes a whole call as bytes. */
export function callType(pallets: readonly EnumSource[]): AnyType {
  const type: AnyType = outerEnum("RuntimeCall", pallets, "call").withTraits({
    role: "call",
    coerce(input) {
      if (isRecord(input)) return input
      const hex = tryHex(input)
      if (hex === undefined) throw mustBe("a call from tx, or its bytes", input)
      try {
        return decodeAll(type, hex)
      } catch (error) {
        throw error instanceof DecodeError
          ? new Misfit(`is not a call of this runtime. ${error.message}`)
          : error
      }
    },
  })
  return type
}

/** `OriginCaller`, which also takes a bare account. */
export function callerType(pallets: readonly EnumSource[], system: EnumSource): AnyType {
  const systemOrigin = {
    name: "system",
    index: system.index,
    enums: { ...system.enums, origin: SystemOrigin },
  }
  return outerEnum("OriginCaller", [systemOrigin, ...pallets], "origin").withTraits({
    coerce: (input) => (isRecord(input) ? input : signedCaller(input as never)),
  })
}

/** `ModuleError`, shown by the names of the pallet and the error, as polkadot-api shows it. */
export function moduleErrorType(errors: AnyType): AnyType {
  const variantsOf = ({ shape }: AnyType) => (shape.kind === "enum" ? shape.variants : [])
  return new Type({
    kind: "view",
    shown: errors,
    wire: ModuleErrorBytes,
    toWire({ type, value }: Tagged<Tagged>) {
      const pallet = variantsOf(errors).find((variant) => variant.name === type)
      const error = pallet && variantsOf(pallet.type).find((variant) => variant.name === value.type)
      if (!error) throw new RangeError(`This runtime has no error ${type}.${value.type}`)
      return { index: pallet.index, error: `0x${byteDigits(error.index)}000000` }
    },
    fromWire: ({ index, error }: ValueOf<typeof ModuleErrorBytes>) =>
      decodeAll(errors, `0x${byteDigits(index)}${error.slice(2, 4)}`),
  })
}
