/** The rules that have changed between releases of pallet-conviction-voting. */
export interface Version {
  /** After 41: `Delegated` and `Undelegated` name the class. */
  readonly announcesClass: boolean
  /** After 45: a poll without ayes or nays has no approval. Before, it had all of it. */
  readonly emptyPollFails: boolean
}

export const PINNED: Version = { announcesClass: true, emptyPollFails: true }
