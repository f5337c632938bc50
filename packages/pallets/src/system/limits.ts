/** What a block may hold. */
import { invariant } from "../frame/hooks.js"
import { addWeights, fitsWithin, subWeights, type Weight, weight, ZERO_WEIGHT } from "../frame/weight.js"
import type { BlockWeights } from "./types.js"

const BASE_BLOCK = weight(431_614_000n)
const BASE_EXTRINSIC = weight(108_157_000n)

/** Two seconds of computing, and 10 MiB of proof. */
const MAX_BLOCK_WEIGHT = weight(2_000_000_000_000n, 10n * 1024n * 1024n)

const percent = (share: bigint) =>
  weight((MAX_BLOCK_WEIGHT.ref_time * share) / 100n, (MAX_BLOCK_WEIGHT.proof_size * share) / 100n)

/** One extrinsic must leave a tenth of the block for `onInitialize`. */
const classLimits = (max_total: Weight, reserved: Weight) => ({
  base_extrinsic: BASE_EXTRINSIC,
  max_extrinsic: subWeights(max_total, addWeights(percent(10n), BASE_EXTRINSIC)),
  max_total,
  reserved,
})

/** Normal calls may fill three quarters of a block; the last quarter is kept for operational ones. */
export const DEFAULT_BLOCK_WEIGHTS = {
  base_block: BASE_BLOCK,
  max_block: MAX_BLOCK_WEIGHT,
  per_class: {
    normal: classLimits(percent(75n), ZERO_WEIGHT),
    operational: classLimits(MAX_BLOCK_WEIGHT, percent(25n)),
    mandatory: { base_extrinsic: BASE_EXTRINSIC },
  },
}

const MAX_BLOCK_BYTES = 5 * 1024 * 1024

export const DEFAULT_BLOCK_LENGTH = {
  max: { normal: MAX_BLOCK_BYTES * 0.75, operational: MAX_BLOCK_BYTES, mandatory: MAX_BLOCK_BYTES },
}

export function checkBlockWeights({ base_block, max_block, per_class }: BlockWeights): void {
  for (const [name, { base_extrinsic, max_extrinsic, max_total }] of Object.entries(per_class)) {
    const room = max_total ?? max_block
    invariant(fitsWithin(room, max_block), `BlockWeights: max_total of the ${name} class is over max_block`)
    invariant(
      fitsWithin(addWeights(base_block, base_extrinsic), room),
      `BlockWeights: the ${name} class has no room for the base weights of a block and an extrinsic`,
    )
    invariant(
      max_total === undefined ||
        fitsWithin(max_extrinsic ?? ZERO_WEIGHT, subWeights(max_total, base_extrinsic)),
      `BlockWeights: max_extrinsic of the ${name} class does not fit its max_total`,
    )
  }
}
