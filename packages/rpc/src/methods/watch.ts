/** Submitting a transaction and following it to finality, which two families of methods do in different words. */
import { type Hex, messageOf } from "@palletsim/storage"
import type { Backend } from "../backend.js"
import type { Block } from "../blocks/block.js"
import type { Extrinsic } from "../extrinsics/decode.js"
import type { Status } from "../extrinsics/pool.js"
import { CODES, RpcError } from "../protocol/errors.js"
import type { Request } from "../protocol/method.js"
import type { Subscription } from "../protocol/subscription.js"
import { blockRead, caughtUp } from "./finality.js"

export type Progress = Status | { finalized: Block }

export function decodeExtrinsic(
  { reader }: Backend,
  bytes: Hex,
  code: number = CODES.badExtrinsic,
): Extrinsic {
  try {
    return reader.decode(bytes)
  } catch (thrown) {
    throw new RpcError(code, `Extrinsic has invalid format: ${messageOf(thrown)}`)
  }
}

/** Puts a transaction into the pool, or throws why not. `tell` gets each step, and the last ends the subscription. */
export function watch(
  { backend, session }: Request,
  subscription: Subscription,
  bytes: Hex,
  tell: (progress: Progress) => void,
): void {
  async function finalize(block: Block): Promise<void> {
    // The same request may have made more blocks after this one than the window holds.
    const release = backend.history.hold(block)
    await blockRead(session, subscription, block.hash)
    tell({ finalized: block })
    subscription.end()
    // polkadot.js reads the block once more for this last step.
    await caughtUp(session)
    release()
  }
  backend.pool.add(decodeExtrinsic(backend, bytes), (status) => {
    tell(status)
    if (typeof status === "object" && "inBlock" in status) finalize(status.inBlock)
    else if (status !== "ready" && status !== "future") subscription.end()
  })
}
