/** The layout of runtime metadata, versions 14 to 16, in our own type descriptions. */
import {
  Bytes,
  Compact,
  Enum,
  type Fields,
  FixedBytes,
  Option,
  PlainEnum,
  Struct,
  str,
  Tuple,
  u8,
  u32,
  unit,
  type ValueOf,
  Vec,
} from "@palletsim/storage"

/** "meta", which all metadata starts with. */
export const MAGIC = "0x6d657461"

function describeFormat() {
  const Id = Compact(u32)
  const docs = Vec(str)
  const fields = Vec(Struct({ name: Option(str), type: Id, typeName: Option(str), docs }))
  const Primitive = PlainEnum(
    ...(["bool", "char", "str", "u8", "u16", "u32", "u64", "u128", "u256"] as const),
    ...(["i8", "i16", "i32", "i64", "i128", "i256"] as const),
  )
  const types = Vec(
    Struct({
      id: Id,
      path: Vec(str),
      params: Vec(Struct({ name: str, type: Option(Id) })),
      def: Enum({
        composite: fields,
        variant: Vec(Struct({ name: str, fields, index: u8, docs })),
        sequence: Id,
        array: Struct({ length: u32, type: Id }),
        tuple: Vec(Id),
        primitive: Primitive,
        compact: Id,
        bitSequence: Struct({ store: Id, order: Id }),
      }).named("TypeDef"),
      docs,
    }),
  )

  const Hasher = PlainEnum(
    ...(["Blake2_128", "Blake2_256", "Blake2_128Concat"] as const),
    ...(["Twox128", "Twox256", "Twox64Concat", "Identity"] as const),
  ).named("StorageHasher")
  const storageWith = <F extends Fields>(more: F) =>
    Option(
      Struct({
        prefix: str,
        items: Vec(
          Struct({
            name: str,
            modifier: PlainEnum("Optional", "Default"),
            type: Enum({ plain: Id, map: Struct({ hashers: Vec(Hasher), key: Id, value: Id }) }),
            fallback: Bytes,
            docs,
            ...more,
          }),
        ),
      }),
    )
  const constant = { name: str, type: Id, value: Bytes, docs }
  const pallet = {
    name: str,
    storage: storageWith({}),
    calls: Option(Id),
    events: Option(Id),
    constants: Vec(Struct(constant)),
    errors: Option(Id),
    index: u8,
  }
  const extensions = Vec(Struct({ identifier: str, type: Id, implicit: Id }))
  const method = { name: str, inputs: Vec(Struct({ name: str, type: Id })), output: Id, docs }
  const outerEnums = Struct({ call: Id, event: Id, error: Id })
  const custom = Vec(Tuple(str, Struct({ type: Id, value: Bytes })))

  const Note = Struct({ note: str, since: Option(str) })
  const deprecation = Enum({ NotDeprecated: unit, DeprecatedWithoutNote: unit, Deprecated: Note })
  const VariantNote = Enum({ DeprecatedWithoutNote: unit, Deprecated: Note }, { DeprecatedWithoutNote: 1 })
  const palletEnum = Option(Struct({ type: Id, deprecation: Vec(Tuple(u8, VariantNote)) }))

  const V14 = Struct({
    types,
    pallets: Vec(Struct(pallet)),
    extrinsic: Struct({ type: Id, version: u8, extensions }),
    runtime: Id,
  })
  const V15 = Struct({
    types,
    pallets: Vec(Struct({ ...pallet, docs })),
    extrinsic: Struct({ version: u8, address: Id, call: Id, signature: Id, extra: Id, extensions }),
    runtime: Id,
    apis: Vec(Struct({ name: str, methods: Vec(Struct(method)), docs })),
    outerEnums,
    custom,
  })
  const V16 = Struct({
    types,
    pallets: Vec(
      Struct({
        name: str,
        storage: storageWith({ deprecation }),
        calls: palletEnum,
        events: palletEnum,
        constants: Vec(Struct({ ...constant, deprecation })),
        errors: palletEnum,
        associatedTypes: Vec(Struct({ name: str, type: Id, docs })),
        viewFunctions: Vec(Struct({ id: FixedBytes(32), ...method, deprecation })),
        index: u8,
        docs,
        deprecation,
      }),
    ),
    extrinsic: Struct({
      versions: Vec(u8),
      address: Id,
      call: Id,
      signature: Id,
      extensionsByVersion: Vec(Tuple(u8, Vec(Compact(u32)))),
      extensions,
    }),
    apis: Vec(
      Struct({
        name: str,
        methods: Vec(Struct({ ...method, deprecation })),
        docs,
        version: Compact(u32),
        deprecation,
      }),
    ),
    outerEnums,
    custom,
  })
  return Enum({ V14, V15, V16 }, { V14: 14 })
}

let format: ReturnType<typeof describeFormat> | undefined

/** What follows the magic number. It is described on first use, to keep the import quick. */
export function metadataFormat() {
  format ??= describeFormat()
  return format
}

/** Metadata of any version, decoded. */
export type Versioned = ValueOf<ReturnType<typeof describeFormat>>
export type V14 = Extract<Versioned, { type: "V14" }>["value"]
export type V16 = Extract<Versioned, { type: "V16" }>["value"]

/** Version 15, the form that the others are converted to and from. */
export type Metadata = Extract<Versioned, { type: "V15" }>["value"]
export type TypeEntry = Metadata["types"][number]
export type TypeDef = TypeEntry["def"]
export type FieldEntry = Extract<TypeDef, { type: "composite" }>["value"][number]
export type VariantEntry = Extract<TypeDef, { type: "variant" }>["value"][number]
export type PalletEntry = Metadata["pallets"][number]
export type StorageEntry = NonNullable<PalletEntry["storage"]>["items"][number]
