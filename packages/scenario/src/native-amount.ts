import { Balance } from "@palletsim/pallets"
import type { Field } from "@palletsim/storage"

/**
 * A struct's fields, given the name of its `asset_kind`. The type of a treasury spend's `amount` is an asset's
 * balance, but beside `asset_kind: Native` it counts the native token, and so may be written as `1.5 UNIT`.
 */
export const fieldsFor = (fields: readonly Field[], assetKind: unknown): readonly Field[] =>
  assetKind === "Native"
    ? fields.map((field) => (field.name === "amount" ? { ...field, type: Balance } : field))
    : fields
