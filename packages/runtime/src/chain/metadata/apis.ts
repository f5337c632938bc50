/** Runtime APIs, which a server has and the pallets alone do not. */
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

/** What a runtime version's `apis` lists for each. */
export const apiVersions = (apis: readonly RuntimeApi[]): (readonly [id: Hex, version: number])[] =>
  apis.map(({ name, version }) => [`0x${blake2BareHex(textToBareHex(name), 8)}`, version])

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
  const listed = (system.constants.Version as { apis: readonly (readonly [Hex, number])[] }).apis
  const shared = apis.filter((api) => listed.some(([id]) => id === apiVersions([api])[0]?.[0]))
  const table = new TypeTable(metadata.types)
  const format = extrinsicFormat(runtime)
  for (const part of ["address", "call", "signature"] as const)
    table.alias(system.resolve(format[part]), metadata.extrinsic[part])
  return { ...metadata, apis: describeApis(table, runtime, shared), types: table.entries }
}
