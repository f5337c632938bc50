/** What has changed between releases of pallet-conviction-voting, and shows in metadata. */
export interface Version {
  /** After release 44, `Delegated` and `Undelegated` name the class. */
  readonly announcesClass: boolean
}

export const PINNED: Version = { announcesClass: true }
