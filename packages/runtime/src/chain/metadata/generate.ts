/** Metadata from a runtime's pallet definitions. */
import { AccountId, type AnyType, encoderOf, type Layout, Struct, Tuple } from "@palletsim/storage"
import { RUNTIME_CRATE } from "../../core/compose/outer-types.js"
import type { PalletInstance, RuntimeDefinition } from "../../core/compose/runtime-definition.js"
import { extrinsicFormat } from "../../core/extrinsics/format.js"
import { apiVersions, describeApis, type RuntimeApi } from "./apis.js"
import type { Metadata, PalletEntry, StorageEntry } from "./format.js"
import { TypeTable } from "./type-table.js"

type HasherEntry = Extract<StorageEntry["type"], { type: "map" }>["value"]["hashers"][number]

export function generateMetadata(runtime: RuntimeDefinition, apis: readonly RuntimeApi[]): Metadata {
  const { pallets, types, system } = runtime
  const format = extrinsicFormat(runtime)
  const table = new TypeTable()
  for (const { enums, definition } of pallets)
    if (enums.error) table.variantDocs.set(enums.error, definition.errors)
  // dedot takes a pallet's type 0 for no type, so the first is one that no pallet's enum can be.
  table.idOf(system.resolve(AccountId))
  // Only version 14 refers to this type, but polkadot.js finds the runtime's calls through it in any version.
  table.idOf(format.extrinsic)
  return {
    types: table.entries,
    pallets: pallets.map((pallet) =>
      describePallet(table, pallet === system ? withApis(pallet, apis) : pallet),
    ),
    extrinsic: {
      version: format.version,
      address: table.idOf(format.address),
      call: table.idOf(types.RuntimeCall),
      signature: table.idOf(format.signature),
      extra: table.idOf(format.extra),
      extensions: format.extensions.map(({ identifier, explicit, implicit }) => ({
        identifier,
        type: table.idOf(explicit),
        implicit: table.idOf(implicit),
      })),
    },
    runtime: table.idOf(Struct({}).named(`${RUNTIME_CRATE}::Runtime`)),
    apis: describeApis(table, runtime, apis),
    outerEnums: {
      call: table.idOf(types.RuntimeCall),
      event: table.idOf(types.RuntimeEvent),
      error: table.idOf(types.RuntimeError),
    },
    custom: [],
  }
}

/** dedot refuses metadata with an API that the `Version` constant does not list. */
function withApis(system: PalletInstance, apis: readonly RuntimeApi[]): PalletInstance {
  if (apis.length === 0) return system
  const Version = { ...(system.constants.Version as object), apis: apiVersions(apis) }
  return { ...system, constants: { ...system.constants, Version } }
}

function describePallet(table: TypeTable, pallet: PalletInstance): PalletEntry {
  const { name, index, enums, layouts, definition, constants, resolve } = pallet
  const idOf = (type: AnyType | undefined) => type && table.idOf(type)
  const items = Object.values(layouts)
    .filter(({ isWellKnown }) => !isWellKnown)
    .map((layout) => describeItem(table, layout))
  return {
    name,
    storage: items.length > 0 ? { prefix: name, items } : undefined,
    calls: idOf(enums.call?.()),
    events: idOf(enums.event?.()),
    constants: Object.entries(definition.constants)
      .filter(([, { inMetadata }]) => inMetadata)
      .map(([name, setting]) => {
        const type = resolve(setting.type)
        return { name, type: table.idOf(type), value: `0x${encoderOf(type)(constants[name])}`, docs: [] }
      }),
    errors: idOf(enums.error),
    index,
    docs: [],
  }
}

function describeItem(table: TypeTable, { name, keys, value, hasDefault, fallback }: Layout): StorageEntry {
  const [first, ...others] = keys.map(([, type]) => type)
  return {
    name,
    modifier: { type: hasDefault ? "Default" : "Optional", value: undefined },
    type: first
      ? {
          type: "map",
          value: {
            hashers: keys.map(([{ name }]) => ({ type: name, value: undefined }) as HasherEntry),
            key: table.idOf(others.length > 0 ? Tuple(first, ...others) : first),
            value: table.idOf(value),
          },
        }
      : { type: "plain", value: table.idOf(value) },
    fallback: `0x${hasDefault ? encoderOf(value)(fallback) : "00"}`,
    docs: [],
  }
}
