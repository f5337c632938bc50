/** The rules that have changed between releases of pallet-scheduler, each with the release that brought it. */
export interface Version {
  /** 39: a task whose call is unavailable gives up its preimage's request, and is charged for. */
  readonly settlesUnavailable: boolean
  /** 41: a task that there is no weight left to fetch waits for the next block, and is not lost. */
  readonly keepsUnfetched: boolean
  /** 43: `IncompleteSince` is always written, so an agenda whose block number was jumped over is still served. */
  readonly marksProgress: boolean
  /** 43: only a block's first agenda can show that a task is too heavy for any block. */
  readonly judgesFirstAgendaOnly: boolean
  /** After 43: tasks get no more weight than earlier hooks have left in the block. */
  readonly heedsBlockWeight: boolean
}

export const PINNED: Version = {
  settlesUnavailable: true,
  keepsUnfetched: true,
  marksProgress: true,
  judgesFirstAgendaOnly: true,
  heedsBlockWeight: true,
}
