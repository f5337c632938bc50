/** Metadata from one version to another, by way of version 15. */
import { Bytes, encoderOf, type Hex } from "@palletsim/storage"
import { RUNTIME_CRATE } from "../../core/compose/outer-types.js"
import {
  MAGIC,
  type Metadata,
  metadataFormat,
  type TypeDef,
  type V14,
  type V16,
  type Versioned,
} from "./format.js"
import { TypeTable, unnamedField } from "./type-table.js"

const EXTRINSIC_PATH = ["sp_runtime", "generic", "unchecked_extrinsic", "UncheckedExtrinsic"]

export const encodeMetadata = (metadata: Versioned): Hex => `${MAGIC}${encoderOf(metadataFormat())(metadata)}`

const addType = (table: TypeTable, def: TypeDef, name?: string): number =>
  table.add({ path: name ? [RUNTIME_CRATE, name] : [], params: [], def, docs: [] })

/** Version 14 states the extrinsic's types only as the parameters of one more type. */
export function toV14({ types, pallets, extrinsic, runtime }: Metadata): V14 {
  const table = new TypeTable(types)
  const { address: Address, call: Call, signature: Signature, extra: Extra, version, extensions } = extrinsic
  const known = types.find(
    ({ path, params }) => path.join() === EXTRINSIC_PATH.join() && params[1]?.type === Call,
  )
  const type =
    known?.id ??
    table.add({
      path: EXTRINSIC_PATH,
      params: Object.entries({ Address, Call, Signature, Extra }).map(([name, type]) => ({ name, type })),
      def: { type: "composite", value: [unnamedField(table.idOf(Bytes))] },
      docs: [],
    })
  return { types: table.entries, pallets, extrinsic: { type, version, extensions }, runtime }
}

function fromV14({ types, pallets, extrinsic, runtime }: V14): Metadata {
  const table = new TypeTable(types)
  const param = (name: string) => {
    const type = types[extrinsic.type]?.params.find((param) => param.name === name)?.type
    if (type === undefined) throw new TypeError(`The metadata's extrinsic type has no parameter ${name}`)
    return type
  }
  const outer = (name: string, part: "events" | "errors") => {
    const value = pallets.flatMap(({ name, index, [part]: type }) =>
      type === undefined ? [] : [{ name, index, fields: [unnamedField(type)], docs: [] }],
    )
    return addType(table, { type: "variant", value }, name)
  }
  const record = types.find(({ path }) => path.join("::") === "frame_system::EventRecord")
  const call = param("Call")
  const event = record?.params[0]?.type ?? outer("RuntimeEvent", "events")
  const error = outer("RuntimeError", "errors")
  return {
    types: table.entries,
    pallets: pallets.map((pallet) => ({ ...pallet, docs: [] })),
    extrinsic: {
      version: extrinsic.version,
      address: param("Address"),
      call,
      signature: param("Signature"),
      extra: param("Extra"),
      extensions: extrinsic.extensions,
    },
    runtime,
    apis: [],
    outerEnums: { call, event, error },
    custom: [],
  }
}

function fromV16({ types, pallets, extrinsic, apis, outerEnums, custom }: V16): Metadata {
  const table = new TypeTable(types)
  // Version 4 extrinsics, the only signed ones, carry the extensions of version 0.
  const places = extrinsic.extensionsByVersion.find(([version]) => version === 0)?.[1] ?? []
  const extensions = places.map((place) => {
    const extension = extrinsic.extensions[place]
    if (extension === undefined) throw new TypeError(`The metadata has no transaction extension ${place}`)
    return extension
  })
  const extra = addType(table, { type: "tuple", value: extensions.map(({ type }) => type) })
  const runtime = addType(table, { type: "composite", value: [] }, "Runtime")
  const { address, call, signature, versions } = extrinsic
  return {
    types: table.entries,
    pallets: pallets.map((pallet) => ({
      ...pallet,
      calls: pallet.calls?.type,
      events: pallet.events?.type,
      errors: pallet.errors?.type,
    })),
    extrinsic: {
      version: versions.includes(4) ? 4 : (versions[0] ?? 4),
      address,
      call,
      signature,
      extra,
      extensions,
    },
    runtime,
    apis,
    outerEnums,
    custom,
  }
}

export const toV15 = ({ type, value }: Versioned): Metadata =>
  type === "V14" ? fromV14(value) : type === "V16" ? fromV16(value) : value
