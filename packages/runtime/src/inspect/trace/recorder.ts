import type { Outcome } from "@palletsim/pallets"
import { type Entry, type Hex, type Mark, type Overlay, type Write, writesBetween } from "@palletsim/storage"
import type { CallObserver } from "../../core/dispatch/dispatcher.js"

export interface Read {
  readonly key: Hex
  readonly entry: Entry
}

/** What one call did, still undecoded. */
export class Frame {
  readonly happenings: (Read | Write | Frame)[] = []
  /** The entry that it last saw under each key. */
  readonly seen = new Map<Hex, Entry>()
  /** `undefined` for a call that threw. */
  outcome: Outcome | undefined = undefined
}

/** Sorts reads and writes into the calls that made them. Writes are taken from the journal, so they need no hook. */
export class Recorder implements CallObserver {
  /** What happened outside any call. */
  readonly root = new Frame()
  readonly undone = new Set<Write>()
  readonly #open: Frame[] = []
  #taken: Mark

  constructor(private readonly overlay: Overlay) {
    this.#taken = overlay.mark
  }

  enter(): void {
    const frame = new Frame()
    this.catchUp().happenings.push(frame)
    this.#open.push(frame)
  }

  leave(outcome: Outcome | undefined): void {
    this.catchUp().outcome = outcome
    this.#open.pop()
  }

  readonly onRead = (key: Hex, entry: Entry): void => {
    const frame = this.catchUp()
    if (frame.seen.get(key) !== entry) frame.happenings.push({ key, entry })
    frame.seen.set(key, entry)
  }

  readonly onRollBack = (to: Mark): void => {
    this.catchUp()
    for (const write of writesBetween(to, this.#taken)) this.undone.add(write)
    this.#taken = to
  }

  /** Gives the running call the writes that were made since the last look. */
  catchUp(): Frame {
    const frame = this.#open.at(-1) ?? this.root
    for (const write of writesBetween(this.#taken, this.overlay.mark)) {
      frame.happenings.push(write)
      frame.seen.set(write.cell.key, write.after)
    }
    this.#taken = this.overlay.mark
    return frame
  }
}
