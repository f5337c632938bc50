/** The sizes of a chain's accounts, balances, block numbers and nonces, which System's storage shows. */
import { AccountId20, type Definition } from "@palletsim/pallets"
import { AccountId, type AnyType, valueShape } from "@palletsim/storage"
import { USUAL_WIDTHS, type Widths } from "../../core/compose/widths.js"
import type { Metadata, PalletEntry } from "../metadata/format.js"
import type { Source } from "./foreign.js"
import type { TypeReader } from "./type-reader.js"

export interface SystemTypes {
  readonly widths: Widths
  /** The id of the account type, if that has 20 bytes. */
  readonly shortAccount: number | undefined
}

function fieldOf(reader: TypeReader, id: number | undefined, name: string): number | undefined {
  const def = id === undefined ? undefined : reader.entry(id).def
  return def?.type === "composite" ? def.value.find((field) => field.name === name)?.type : undefined
}

/** A type of a size that is not known here counts as the usual one, and then does not fit. */
export function systemTypes(reader: TypeReader, pallets: Metadata["pallets"]): SystemTypes {
  const isSystem = ({ calls, events, errors }: PalletEntry) => {
    const id = calls ?? events ?? errors
    return id !== undefined && reader.entry(id).path[0] === "frame_system"
  }
  const item = (name: string) =>
    pallets.find(isSystem)?.storage?.items.find((each) => each.name === name)?.type
  const isU64 = (id: number | undefined) => id !== undefined && reader.isPrimitive(id, "u64")

  const [accounts, number] = [item("Account"), item("Number")]
  const { key, value: info } = accounts?.type === "map" ? accounts.value : {}
  const isShort = key !== undefined && reader.isBytes(key, 20)
  return {
    shortAccount: isShort ? key : undefined,
    widths: {
      ...USUAL_WIDTHS,
      account: isShort ? AccountId20 : AccountId,
      balance: isU64(fieldOf(reader, fieldOf(reader, info, "data"), "free")) ? 64 : 128,
      block: number?.type === "plain" && isU64(number.value) ? 64 : 32,
      nonce: isU64(fieldOf(reader, info, "nonce")) ? 64 : 32,
    },
  }
}

const fieldsOf = (type: AnyType | undefined) => {
  const shape = type && valueShape(type)
  return shape?.kind === "struct" ? shape.fields : []
}

/** The chain's widths, with that of the first `AssetBalance` that the pallet keeps in a map's entries. */
export function widthsIn({ reader, entry }: Source, { storage }: Definition): Widths {
  for (const { name, type } of entry.storage?.items ?? []) {
    const ours = Object.hasOwn(storage, name) ? storage[name]?.description.value : undefined
    const amount = fieldsOf(ours).find((field) => field.type.traits.isAsset)
    if (!amount || type.type !== "map") continue
    const theirs = fieldOf(reader, type.value.value, amount.name)
    if (theirs !== undefined)
      return { ...reader.widths, assetBalance: reader.isPrimitive(theirs, "u64") ? 64 : 128 }
  }
  return reader.widths
}
