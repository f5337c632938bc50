/** The rules that have changed between releases of pallet-referenda. */
export interface Version {
  /** After 30: `submit` compares a proposal's length with that of its preimage. */
  readonly checksPreimageLength: boolean
  /** After 45: `cancel` and `kill` free a place on the track only if the referendum had one. */
  readonly freesOnlyOwnPlace: boolean
  /** The bytes to which track names are filled with zeros. Older releases do not fill them. */
  readonly nameWidth: number | undefined
}

export const PINNED: Version = { checksPreimageLength: true, freesOnlyOwnPlace: true, nameWidth: 25 }
