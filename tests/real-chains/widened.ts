/** The metadata of our own pallets on a chain with other widths, laid out as Moonbeam's and Bittensor's are. */
import { metadata } from "@polkadot-api/substrate-bindings"
import { governancePallets } from "palletsim"
import { AccountId20 } from "../../packages/pallets/src/internal.js"
import { metadataOf } from "../../packages/runtime/src/chain/metadata/index.js"
import { palletEnums } from "../../packages/runtime/src/core/compose/outer-types.js"
import { RuntimeDefinition } from "../../packages/runtime/src/core/compose/runtime-definition.js"
import { USUAL_WIDTHS } from "../../packages/runtime/src/core/compose/widths.js"
import { resultPrinter } from "../../packages/runtime/src/inspect/print/result-printer.js"

export const SHORT_ACCOUNTS = { account: AccountId20 }
export const NARROW_BALANCES = { balance: 64, assetBalance: 64 }
export const WIDE_COUNTS = { block: 64, nonce: 64 }

/** A node describes the methods of those that version 14 lists. */
const APIS = Object.entries({
  Core: 5,
  Metadata: 2,
  AccountNonceApi: 1,
  TaggedTransactionQueue: 3,
  TransactionPaymentApi: 4,
}).map(([name, version]) => ({ name, version, methods: {} }))

/** Makes the extrinsic's address the bare account, and its signature Ethereum's. */
function likeEthereum({ lookup }) {
  const idOf = (name: string) => lookup.findLast(({ path }) => path.at(-1) === name)
  const add = (def, path) => lookup.push({ id: lookup.length, path, params: [], def, docs: [] }) - 1
  const u8 = lookup.findIndex(({ def }) => def.tag === "primitive" && def.value.tag === "u8")
  const bytes = add({ tag: "array", value: { len: 65, type: u8 } }, [])
  const fields = [{ name: undefined, type: bytes, typeName: undefined, docs: [] }]
  const signature = add({ tag: "composite", value: fields }, ["account", "EthereumSignature"])
  const account = idOf("AccountId20").id
  const { params } = idOf("UncheckedExtrinsic")
  params.find(({ name }) => name === "Address").type = account
  params.find(({ name }) => name === "Signature").type = signature
  const address = idOf("MultiAddress").id
  for (const { def } of lookup.filter(({ def }) => def.tag === "variant"))
    for (const field of def.value.flatMap(({ fields }) => fields))
      if (field.type === address) field.type = account
}

export function widened(given: object, constants = {}, change = (_body) => {}): Uint8Array {
  const widths = { ...USUAL_WIDTHS, ...given }
  const pallets = governancePallets.map(({ name, index, definition }) => {
    const { call, event, error } = palletEnums(definition)
    const enums = { call: call?.(), event: event?.(), error }
    const shape = {
      isForeign: false,
      prefix: name,
      enums,
      handled: new Set(),
      eventAdapters: new Map(),
      widths,
    }
    return { name, index, definition, shape }
  })
  const runtime = new RuntimeDefinition(pallets, { constants, printer: resultPrinter })
  const decoded = metadata.dec(metadataOf(runtime, 14, APIS))
  if (widths.account === AccountId20) likeEthereum(decoded.metadata.value)
  change(decoded.metadata.value)
  return metadata.enc(decoded)
}
