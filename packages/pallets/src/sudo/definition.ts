import { AccountId, Option, StorageValue } from "@palletsim/storage"
import type { Context } from "../frame/context.js"
import { genesisField } from "../frame/setting.js"
import { DispatchResult } from "../frame/types.js"
import { weights } from "./weights.js"

export const sections = {
  config: {
    /** Up to release 24, only the key may call, and root may not. */
    acceptsRoot: true,
  },
  genesis: {
    /** The first key, or none. */
    key: genesisField(Option(AccountId), undefined),
  },
  storage: {
    /** The account that may act as root. */
    Key: StorageValue(AccountId),
  },
  events: {
    /** A call ran as root. Only `sudo_result` says whether it succeeded. */
    Sudid: { sudo_result: DispatchResult },
    /** The key was handed over. */
    KeyChanged: { old: Option(AccountId), new: AccountId },
    /** The key was given up. */
    KeyRemoved: {},
    /** A call ran as another account. Only `sudo_result` says whether it succeeded. */
    SudoAsDone: { sudo_result: DispatchResult },
  },
  errors: {
    RequireSudo: "the signer is not the sudo key",
  },
  weights,
}

/** The events of a release whose `KeyChanged` names only the old key. */
export const OLDER_EVENTS = { ...sections.events, KeyChanged: { old_sudoer: Option(AccountId) } }

export type Sections = typeof sections
export type SudoContext = Context<Sections>
