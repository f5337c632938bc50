/** The runtime APIs that clients call. Each method is described once, for metadata and for running. */
import { Balance, fees, Nonce, Weight } from "@palletsim/pallets"
import {
  type FeeQuote,
  InvalidTransaction,
  paymentOf,
  quoteFee,
  type RuntimeApi,
  type RuntimeInstance,
} from "@palletsim/runtime"
import {
  AccountId,
  type AnyType,
  Bytes,
  byteLength,
  type Fields,
  type FieldValues,
  Hash,
  type Hex,
  type InputOf,
  Option,
  u32,
  Vec,
} from "@palletsim/storage"
import type { Backend } from "../backend.js"
import type { Block } from "../blocks/block.js"
import type { Extrinsic } from "../extrinsics/decode.js"
import { dryRunApi } from "./dry-run.js"
import {
  FeeDetails,
  OpaqueMetadata,
  RuntimeDispatchInfo,
  TransactionSource,
  TransactionValidity,
} from "./types.js"

export interface ApiMethod {
  readonly inputs: Fields
  readonly output: AnyType
  /** `block` throws if the node has no state for it, so a method that needs none does not ask. */
  run(args: never, block: () => Block): unknown
}

export interface ServedApi extends RuntimeApi {
  readonly methods: Readonly<Record<string, ApiMethod>>
}

const served = <F extends Fields, O extends AnyType>(
  inputs: F,
  output: O,
  run: (args: FieldValues<F>, block: () => Block) => InputOf<O>,
): ApiMethod => ({ inputs, output, run })

/** No signature is checked: clients estimate with a false one. An extrinsic that has none pays nothing. */
export function quoteExtrinsic(
  instance: RuntimeInstance,
  { call, signed, bytes }: Extrinsic,
  length = byteLength(bytes),
): FeeQuote {
  if (signed) return quoteFee(instance, { call, mortality: signed.mortality }, length)
  return { ...quoteFee(instance, { call }, length, "call"), partial_fee: 0n, inclusion_fee: undefined }
}

const asInfo = (quote: FeeQuote) => ({
  weight: quote.weight,
  class: quote.class,
  partial_fee: quote.partial_fee,
})
const asDetails = ({ inclusion_fee }: FeeQuote) => ({ inclusion_fee, tip: 0n })

export function servedApis(backend: Backend): ServedApi[] {
  const { instance, reader } = backend
  const { calls, system } = instance.runtime
  const { extrinsic: uxt, call } = reader.format
  const decode = (opaque: unknown) => reader.decode(Bytes.encode(opaque as Hex))
  const ofExtrinsic = (args: { uxt: unknown; len: number }, block: () => Block) =>
    quoteExtrinsic(backend.stateOf(block()), decode(args.uxt), args.len)
  const ofCall = (args: { call: unknown; len: number }, block: () => Block) =>
    quoteFee(backend.stateOf(block()), { call: calls.check(args.call) }, args.len, "call")
  const payment = paymentOf(instance)
  const prices = {
    query_weight_to_fee: served({ weight: Weight }, Balance, ({ weight }) =>
      payment ? fees.weightToFee(payment, weight) : 0n,
    ),
    query_length_to_fee: served({ length: u32 }, Balance, ({ length }) =>
      payment ? fees.lengthToFee(payment, length) : 0n,
    ),
  }
  const versionType = system.definition.constants.Version?.type as AnyType

  return [
    {
      name: "Core",
      version: 5,
      methods: { version: served({}, versionType, () => backend.apis.version as never) },
    },
    {
      name: "Metadata",
      version: 2,
      methods: {
        metadata: served({}, OpaqueMetadata, () => backend.apis.metadata(14)),
        metadata_at_version: served({ version: u32 }, Option(OpaqueMetadata), ({ version }) =>
          backend.apis.metadataVersions.includes(version) ? backend.apis.metadata(version) : undefined,
        ),
        metadata_versions: served({}, Vec(u32), () => backend.apis.metadataVersions),
      },
    },
    {
      name: "AccountNonceApi",
      version: 1,
      methods: {
        account_nonce: served(
          { account: AccountId },
          Nonce,
          ({ account }, block) => backend.stateOf(block()).system.storage.Account.get(account).nonce,
        ),
      },
    },
    {
      name: "TaggedTransactionQueue",
      version: 3,
      methods: {
        validate_transaction: served(
          { source: TransactionSource, tx: uxt, block_hash: Hash },
          TransactionValidity,
          ({ tx }, block) => {
            const extrinsic = decode(tx)
            const validity = backend.pool.faulty.has(extrinsic.hash)
              ? ({ success: false, value: InvalidTransaction.Call } as const)
              : backend.dryRunOn(block().opened, (next) => backend.checker.validate(next, extrinsic))
            if (validity.success) backend.pool.vouched.add(extrinsic.hash)
            return validity.success ? validity : { success: false, value: validity.value.value as never }
          },
        ),
      },
    },
    {
      name: "TransactionPaymentApi",
      version: 4,
      methods: {
        query_info: served({ uxt, len: u32 }, RuntimeDispatchInfo, (...given) =>
          asInfo(ofExtrinsic(...given)),
        ),
        query_fee_details: served({ uxt, len: u32 }, FeeDetails, (...given) =>
          asDetails(ofExtrinsic(...given)),
        ),
        ...prices,
      },
    },
    {
      name: "TransactionPaymentCallApi",
      version: 3,
      methods: {
        query_call_info: served({ call, len: u32 }, RuntimeDispatchInfo, (...given) =>
          asInfo(ofCall(...given)),
        ),
        query_call_fee_details: served({ call, len: u32 }, FeeDetails, (...given) =>
          asDetails(ofCall(...given)),
        ),
        ...prices,
      },
    },
    ...dryRunApi(backend),
  ]
}
