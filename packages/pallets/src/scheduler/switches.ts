/** The rules that have changed between releases of pallet-scheduler, each with the release that brought it. */
export const switches = {
  /** From release 39, a task whose call is unavailable gives up its preimage's request, and is charged for. */
  settlesUnavailable: true,
  /** From release 41, a task that there is no weight left to fetch waits for the next block, and is not lost. */
  keepsUnfetched: true,
  /** From release 43, `IncompleteSince` is always written, so an agenda whose block number was jumped over is still served. */
  marksProgress: true,
  /** From release 43, only a block's first agenda can show that a task is too heavy for any block. */
  judgesFirstAgendaOnly: true,
  /** After release 45, tasks get no more weight than earlier hooks have left in the block. */
  heedsBlockWeight: true,
}
