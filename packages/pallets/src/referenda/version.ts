/** What has changed between releases of pallet-referenda, and shows in metadata. */
export interface Version {
  /** After release 30, `submit` compares a proposal's length with that of its preimage. */
  readonly checksPreimageLength: boolean
  /** The bytes to which track names are filled with zeros. Older releases do not fill them. */
  readonly nameWidth: number | undefined
}

export const PINNED: Version = { checksPreimageLength: true, nameWidth: 25 }
