import { type Hex, type Store, textToBareHex } from "@palletsim/storage"

/** `palletsim pull` writes this key into a state that is only part of a chain's, where no total can add up. */
export const PARTIAL_STATE_KEY: Hex = `0x${textToBareHex(":palletsim:partial")}`

export const isPartial = (store: Store): boolean => store.get(PARTIAL_STATE_KEY) !== undefined
