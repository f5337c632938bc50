const MiB = 1024 * 1024

/** Unless it says otherwise, a request past one of these is refused with an error that states the limit. */
export const LIMITS = Object.freeze({
  requestBytes: 15 * MiB,
  /** Of one answer, or of a batch's answers together. */
  responseBytes: 64 * MiB,
  batch: 1000,
  connections: 100,
  /** On one connection, follows and broadcasts included. */
  subscriptions: 1024,
  follows: 4,
  pinnedBlocks: 1024,
  keysPerPage: 1000,
  pool: 8192,
  /** By `count` or `to`. A pallet's block hooks run for each, so the time is not constant. */
  newBlocks: 1_000_000,
  /** Of a long run, how many blocks are kept for their hooks' events. Past this, hooks still run, unseen. */
  eventBlocks: 1000,
  /** Of those, how many are opened only for events that need no block, such as an idle treasury's. */
  routineEventBlocks: 16,
})
