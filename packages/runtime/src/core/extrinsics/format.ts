/** What an extrinsic is made of, as data that metadata, clients and the executive share. */
import { Balance, MultiAddress, TransactionPayment } from "@palletsim/pallets"
import {
  type AnyType,
  Bytes,
  Compact,
  Enum,
  FixedBytes,
  Hash,
  Newtype,
  Struct,
  Tuple,
  u32,
  unit,
} from "@palletsim/storage"
import type { PalletInstance, RuntimeDefinition } from "../compose/runtime-definition.js"
import { Era } from "./era.js"

const EXTRINSIC_VERSION = 4

export const MultiSignature = Enum({
  Ed25519: FixedBytes(64),
  Sr25519: FixedBytes(64),
  Ecdsa: FixedBytes(65),
  Eth: FixedBytes(65),
}).named("sp_runtime::MultiSignature")

/** One check on a transaction. */
export interface TransactionExtension {
  readonly identifier: string
  /** What the extrinsic carries for it. */
  readonly explicit: AnyType
  /** What is signed for it without being carried. */
  readonly implicit: AnyType
}

function extension(module: string, identifier: string, carried?: AnyType, implicit: AnyType = unit) {
  const explicit = (carried ? Newtype(carried) : Struct({})).named(`${module}::${identifier}`, {
    T: undefined,
  })
  return { identifier, explicit, implicit }
}

const CHARGE = extension("pallet_transaction_payment", "ChargeTransactionPayment", Compact(Balance))

/** In the order in which they run and are encoded. */
const EXTENSIONS: readonly TransactionExtension[] = [
  extension("frame_system::extensions::check_non_zero_sender", "CheckNonZeroSender"),
  extension("frame_system::extensions::check_spec_version", "CheckSpecVersion", undefined, u32),
  extension("frame_system::extensions::check_tx_version", "CheckTxVersion", undefined, u32),
  extension("frame_system::extensions::check_genesis", "CheckGenesis", undefined, Hash),
  extension("frame_system::extensions::check_mortality", "CheckMortality", Era, Hash),
  extension("frame_system::extensions::check_nonce", "CheckNonce", Compact(u32)),
  extension("frame_system::extensions::check_weight", "CheckWeight"),
  CHARGE,
  extension("frame_system::extensions::weight_reclaim", "WeightReclaim"),
]

/** The pallet that charges fees, if the runtime has one. */
export const paymentPallet = ({ pallets }: RuntimeDefinition): PalletInstance | undefined =>
  pallets.find(({ definition }) => definition.crate === TransactionPayment.definition.crate)

/** A runtime's extrinsics, as metadata describes them. */
export interface ExtrinsicFormat {
  readonly version: number
  readonly address: AnyType
  readonly call: AnyType
  readonly signature: AnyType
  /** The tuple of every extension's `explicit`. */
  readonly extra: AnyType
  readonly extensions: readonly TransactionExtension[]
  /** The whole extrinsic: opaque bytes, with the types above as generic parameters. */
  readonly extrinsic: AnyType
}

/** Without TransactionPayment, an extrinsic has no place for a tip. */
const ownParts = (runtime: RuntimeDefinition) => ({
  version: EXTRINSIC_VERSION,
  address: MultiAddress,
  signature: MultiSignature,
  extensions: paymentPallet(runtime) ? EXTENSIONS : EXTENSIONS.filter((other) => other !== CHARGE),
})

/** A runtime that was made from a real chain's metadata has that chain's. */
export function extrinsicFormat(runtime: RuntimeDefinition): ExtrinsicFormat {
  const parts = runtime.shape?.extrinsic ?? ownParts(runtime)
  const call = runtime.types.RuntimeCall
  const extra = Tuple(...parts.extensions.map(({ explicit }) => explicit))
  return {
    ...parts,
    call,
    extra,
    extrinsic: Newtype(Bytes).named("sp_runtime::generic::unchecked_extrinsic::UncheckedExtrinsic", {
      Address: parts.address,
      Call: call,
      Signature: parts.signature,
      Extra: extra,
    }),
  }
}
