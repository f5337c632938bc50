/** The rules that have changed between releases of pallet-scheduler, each with the release that brought it. */
export const switches = {
  /** 39: a task whose call is unavailable gives up its preimage's request, and is charged for. */
  settlesUnavailable: true,
  /** 41: a task that there is no weight left to fetch waits for the next block, and is not lost. */
  keepsUnfetched: true,
  /** 43: `IncompleteSince` is always written, so an agenda whose block number was jumped over is still served. */
  marksProgress: true,
  /** 43: only a block's first agenda can show that a task is too heavy for any block. */
  judgesFirstAgendaOnly: true,
  /** After 45: tasks get no more weight than earlier hooks have left in the block. */
  heedsBlockWeight: true,
}
