/** What the other packages may use: the public entry, and the machinery behind it. */
export { audit, takeOnTrust } from "./audit.js"
export * from "./describe.js"
export { cureFor, looksLikeCall, refusingMethods, soleEntry } from "./habits.js"
export { nameHashBareHex } from "./hashers.js"
export { blake2BareHex, hashOfBareHex, twoxBareHex } from "./hashes/index.js"
export * from "./hex.js"
export * from "./index.js"
export type { Key, Mutation } from "./items/api.js"
export type { Item } from "./items/item.js"
export { Layout } from "./items/layout.js"
export { splitList } from "./items/lists.js"
export { type OpenedItem, openLayout, resolveLayout, StorageSpec } from "./items/specs.js"
export { jsonOf, withJson } from "./json.js"
export { atAnyTime, isLate } from "./late-writes.js"
export * from "./limits.js"
export { once } from "./once.js"
export type { Cell } from "./overlay/cell.js"
export { clearPrefix } from "./overlay/clear-prefix.js"
export { Entry } from "./overlay/entry.js"
export { ITEM_PREFIX_LENGTH } from "./overlay/item-cache.js"
export * from "./overlay/journal.js"
export type { Overlay } from "./overlay/overlay.js"
export { keepAsIs, sealed } from "./sealed.js"
export { trieRoot } from "./trie.js"
export { accountCure, addressOf } from "./types/accounts.js"
export { type CallCache, callCacheOf } from "./types/call-cache.js"
export { checkValue } from "./types/check.js"
export { intChecker } from "./types/check-leaf.js"
export {
  asType,
  type BigIntInput,
  type FieldInputs,
  type Fields,
  type FieldValues,
  type Flatten,
  int,
  Placeholder,
  type VariantInputs,
  type VariantValues,
} from "./types/combinators.js"
export { ABSENT, decodeAll, decodeOrAbsent, decoderOf } from "./types/decode.js"
export * from "./types/description.js"
export { encoderOf } from "./types/encode.js"
export { InputError, mustBe } from "./types/input-error.js"
export { compactBareHex, intRange, readLength, withLength } from "./types/integers.js"
export { maxEncodedLength } from "./types/max-length.js"
export { DecodeError, Reader } from "./types/reader.js"
export * from "./types/resolve.js"
export { Type } from "./types/type.js"
export { overLimit } from "./types/walk.js"
// No file imports this, but the declarations of inferred types must be able to name it.
export type { Result as ResultValue } from "./values.js"
export {
  checkNames,
  deepFreeze,
  isRecord,
  mapValues,
  memoize,
  refuseAsync,
  synchronous,
} from "./values.js"
