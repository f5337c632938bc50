import {
  type AnyType,
  Bytes,
  bool,
  Compact,
  Enum,
  FixedBytes,
  Hash,
  Newtype,
  Option,
  PlainEnum,
  Struct,
  str,
  Tuple,
  type Type,
  u8,
  u32,
  u64,
  u128,
  unit,
  type ValueOf,
  Vec,
} from "@palletsim/storage"
import { Balance, BlockNumber, Nonce, RuntimeEvent } from "../frame/types.js"
import { DispatchClass, Weight } from "../frame/weight.js"

/** An account's balances. They are Balances', but System stores them. */
export const AccountData = Struct({
  free: Balance,
  reserved: Balance,
  frozen: Balance,
  flags: Newtype(u128).named("pallet_balances::types::ExtraFlags"),
}).named("pallet_balances::types::AccountData", { Balance })
export type AccountData = ValueOf<typeof AccountData>

/** The flag of an account that has been kept by today's rules for reserves and reference counts. */
export const NEW_LOGIC = 1n << 127n

export const NO_DATA: AccountData = Object.freeze({ free: 0n, reserved: 0n, frozen: 0n, flags: NEW_LOGIC })

export const AccountInfo = Struct({
  nonce: Nonce,
  consumers: u32,
  providers: u32,
  sufficients: u32,
  data: AccountData,
}).named("frame_system::AccountInfo", { Nonce, AccountData })
export type AccountInfo = ValueOf<typeof AccountInfo>

const PerClass = <T extends AnyType>(type: T) =>
  Struct({ normal: type, operational: type, mandatory: type }).named(
    "frame_support::dispatch::PerDispatchClass",
    {
      T: type,
    },
  )

export const ConsumedWeight = PerClass(Weight)

export const BlockWeights = Struct({
  base_block: Weight,
  max_block: Weight,
  per_class: PerClass(
    Struct({
      base_extrinsic: Weight,
      max_extrinsic: Option(Weight),
      max_total: Option(Weight),
      reserved: Option(Weight),
    }).named("frame_system::limits::WeightsPerClass"),
  ),
}).named("frame_system::limits::BlockWeights")
export type BlockWeights = ValueOf<typeof BlockWeights>

export const BlockLength = Struct({ max: PerClass(u32), max_header_size: Option(u32) }).named(
  "frame_system::limits::BlockLength",
)

export const DbWeight = Struct({ read: u64, write: u64 }).named("sp_weights::RuntimeDbWeight")

const Cow = <Out, In>(inner: Type<Out, In>) => Newtype(inner).named("Cow", { T: inner })
const Name = Cow(str)
const Apis = Cow(Vec(Tuple(FixedBytes(8), u32)))

export const RuntimeVersion = Struct({
  spec_name: Name,
  impl_name: Name,
  authoring_version: u32,
  spec_version: u32,
  impl_version: u32,
  apis: Apis,
  transaction_version: u32,
  system_version: u8,
}).named("sp_version::RuntimeVersion")

export const LastUpgrade = Struct({ spec_version: Compact(u32), spec_name: Name }).named(
  "frame_system::LastRuntimeUpgradeInfo",
)

export const UpgradeAuthorization = Struct({ code_hash: Hash, check_version: bool }).named(
  "frame_system::CodeUpgradeAuthorization",
  { T: undefined },
)

export const Phase = Enum({ ApplyExtrinsic: u32, Finalization: unit, Initialization: unit }).named(
  "frame_system::Phase",
)

export const EventRecord = Struct({ phase: Phase, event: RuntimeEvent, topics: Vec(Hash) }).named(
  "frame_system::EventRecord",
  { E: RuntimeEvent, T: Hash },
)
export type EventRecord = ValueOf<typeof EventRecord>

export const Pays = PlainEnum("Yes", "No").named("frame_support::dispatch::Pays")

export const DispatchEventInfo = Struct({
  weight: Weight,
  class: DispatchClass,
  pays_fee: Pays,
}).named("frame_system::DispatchEventInfo")

const EngineMessage = Tuple(FixedBytes(4), Bytes)

export const DigestItem = Enum(
  {
    PreRuntime: EngineMessage,
    Consensus: EngineMessage,
    Seal: EngineMessage,
    Other: Bytes,
    RuntimeEnvironmentUpdated: unit,
  },
  { PreRuntime: 6, Consensus: 4, Seal: 5, Other: 0, RuntimeEnvironmentUpdated: 8 },
).named("sp_runtime::generic::digest::DigestItem")

export const Digest = Struct({ logs: Vec(DigestItem) }).named("sp_runtime::generic::digest::Digest")

export const Header = Struct({
  parent_hash: Hash,
  number: Compact(BlockNumber),
  state_root: Hash,
  extrinsics_root: Hash,
  digest: Digest,
}).named("sp_runtime::generic::header::Header", { Number: u32, Hash: undefined })
export type Header = ValueOf<typeof Header>

export const ZERO_HASH: Hash = `0x${"00".repeat(32)}`

type ByClass<T> = Readonly<Record<"normal" | "operational" | "mandatory", T>>

export const ofClass = <T>(values: ByClass<T>, name: DispatchClass): T =>
  name === "Normal" ? values.normal : name === "Operational" ? values.operational : values.mandatory

export const withClass = <T>(values: ByClass<T>, name: DispatchClass, value: T): ByClass<T> => ({
  normal: name === "Normal" ? value : values.normal,
  operational: name === "Operational" ? value : values.operational,
  mandatory: name === "Mandatory" ? value : values.mandatory,
})
