/** Runtime APIs, which a server has and the pallets alone do not. */
import { DispatchError, OriginCaller, RuntimeCall, RuntimeEvent } from "@palletsim/pallets"
import { type AnyType, blake2BareHex, type Fields, type Hex, textToBareHex } from "@palletsim/storage"
import type { RuntimeDefinition } from "../../core/compose/runtime-definition.js"
import { extrinsicFormat } from "../../core/extrinsics/format.js"
import type { Metadata } from "./format.js"
import { TypeTable } from "./type-table.js"

export interface RuntimeApi {
  /** Such as `Core`. */
  readonly name: string
  readonly version: number
  /** Their types may be a runtime's own, such as `RuntimeCall`. */
  readonly methods: Readonly<Record<string, { readonly inputs: Fields; readonly output: AnyType }>>
}

const apiId = (name: string): Hex => `0x${blake2BareHex(textToBareHex(name), 8)}`

/** The version of an API that System's `Version` constant lists, if it lists the API. */
export function listedApiVersion({ system }: RuntimeDefinition, name: string): number | undefined {
  const { apis } = system.constants.Version as { apis: readonly (readonly [Hex, number])[] }
  return apis.find(([id]) => id === apiId(name))?.[1]
}

/** What a runtime version's `apis` lists for each. */
export const apiVersions = (apis: readonly RuntimeApi[]): (readonly [id: Hex, version: number])[] =>
  apis.map(({ name, version }) => [apiId(name), version])

export const describeApis = (
  table: TypeTable,
  { system }: RuntimeDefinition,
  apis: readonly RuntimeApi[],
): Metadata["apis"] =>
  apis.map(({ name, methods }) => ({
    name,
    methods: Object.entries(methods).map(([name, { inputs, output }]) => ({
      name,
      inputs: Object.entries(inputs).map(([name, type]) => ({
        name,
        type: table.idOf(system.resolve(type)),
      })),
      output: table.idOf(system.resolve(output)),
      docs: [],
    })),
    docs: [],
  }))

/** Version 14 describes no API, and dedot calls none that is not described. Adds those that the chain says it has. */
export function withApis(
  runtime: RuntimeDefinition,
  metadata: Metadata,
  apis: readonly RuntimeApi[],
): Metadata {
  const { system } = runtime
  const shared = apis.filter(({ name }) => listedApiVersion(runtime, name) !== undefined)
  const table = new TypeTable(metadata.types)
  const format = extrinsicFormat(runtime)
  for (const part of ["address", "call", "signature"] as const)
    table.alias(system.resolve(format[part]), metadata.extrinsic[part])
  table.alias(system.resolve(RuntimeCall), metadata.outerEnums.call)
  table.alias(system.resolve(RuntimeEvent), metadata.outerEnums.event)
  for (const [name, type] of Object.entries({ OriginCaller, DispatchError })) {
    const own = metadata.types.find(({ path }) => path.at(-1) === name)
    if (own) table.alias(system.resolve(type), own.id)
  }
  return { ...metadata, apis: describeApis(table, runtime, shared), types: table.entries }
}
