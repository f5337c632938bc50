import type { Block } from "../blocks/block.js"
import { after, PATIENCE_MS } from "../time.js"

/** What one connection's follows pass on to each other. */
export class Follower {
  /** How many of its follows have been stopped in quick succession. */
  quickStops = 0
  /** Whether the client reads the events of each new block. It is then given time to. */
  watchesEvents = false
  #missed: { readonly blocks: Block[]; readonly onTaken: () => void } | undefined

  /** Leaves blocks for the client's next follow to start with. Resolves once it has, or seems not to be coming. */
  leave(blocks: Block[]): Promise<void> {
    this.takeMissed()
    return new Promise((resolve) => {
      const cancel = after(PATIENCE_MS, () => this.takeMissed())
      const onTaken = () => {
        cancel()
        resolve()
      }
      this.#missed = { blocks, onTaken }
    })
  }

  takeMissed(): Block[] {
    const missed = this.#missed
    this.#missed = undefined
    missed?.onTaken()
    return missed?.blocks ?? []
  }
}
