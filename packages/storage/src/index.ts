/** `palletsim/storage`: SCALE types, hashers and storage items. It works without a runtime. */
export {
  Blake2_128,
  Blake2_128Concat,
  Blake2_256,
  blake2_256,
  type Hasher,
  Identity,
  Twox64Concat,
  Twox128,
  Twox256,
} from "./hashers.js"
export type { BytesInput, Hex } from "./hex.js"
export type { DoubleMapItem, MapItem, Mutation, NMapItem, StorageInfo, ValueItem } from "./items/api.js"
export {
  StorageDoubleMap,
  StorageMap,
  StorageNMap,
  type StorageSpec,
  StorageValue,
  WellKnownValue,
} from "./items/specs.js"
export { type ClearResult, createStore, type RawState, type Snapshot, type Store } from "./store.js"
export { AccountId, Hash, toSs58 } from "./types/accounts.js"
export { toCodec } from "./types/codec.js"
export {
  BoundedBytes,
  BoundedVec,
  Bytes,
  bool,
  Compact,
  Enum,
  FixedArray,
  FixedBytes,
  Lazy,
  Newtype,
  Option,
  PlainEnum,
  Result,
  Struct,
  str,
  TextBytes,
  Tuple,
  u8,
  u16,
  u32,
  u64,
  u128,
  unit,
  Vec,
} from "./types/combinators.js"
export { i64 } from "./types/signed.js"
export type { AnyType, InputOf, Type, ValueOf } from "./types/type.js"
export { View } from "./types/view.js"
