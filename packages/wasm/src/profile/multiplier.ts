/** How a runtime moves its fee multiplier, learned by having it end blocks. */
import { adjustmentAfter, max, min, U128_MAX, type Weight, weight, ZERO_WEIGHT } from "@palletsim/pallets"
import { type Json, type RealChain, runtimeInstanceOf } from "@palletsim/runtime"
import { decoderOf, encoderOf, Reader, u128 } from "@palletsim/storage"
import type { WasmChain } from "../wasm-chain.js"

const ONE = 10n ** 18n

/** Items that inherents write, without which a runtime refuses to end a block. Flags must be `true`. */
const FLAGS = ["DidUpdate", "InherentIncluded"]
const RECORDS = ["Included", "HostConfiguration", "RelevantMessagingState"]

/** The multiplier after a block that began with `previous`, and `used` that normal weight. */
type EndBlock = (previous: bigint, used: Weight) => bigint

export function pretendInherents(chain: RealChain): void {
  for (const { layouts } of runtimeInstanceOf(chain).runtime.pallets)
    for (const [name, { keys, prefix, value }] of Object.entries(layouts)) {
      if (keys.length > 0 || ![...FLAGS, ...RECORDS].includes(name)) continue
      const filler = FLAGS.includes(name) ? "01" : "00"
      chain.store.set(prefix, `0x${encoderOf(value)(decoderOf(value)(new Reader("0x", () => filler)))}`)
    }
}

/** Runtimes choose round figures, and the floats that they are worked out in have noise after the ninth digit. */
const toFixed = (value: number) => BigInt(Math.round(Number(value.toPrecision(9)) * 1e15)) * 1000n

/** An empty block takes off `a - a²/2`, and a full one adds `b + b²/2`, where `a + b` is the variable. */
function fitAdjustment(endBlock: EndBlock, full: Weight) {
  const [minimum, maximum] = [endBlock(0n, ZERO_WEIGHT), endBlock(U128_MAX, full)]
  const middle = min(max(2n * minimum, ONE), (minimum + maximum) / 2n)
  if (minimum === maximum) return { target: 0n, variable: 0n, minimum, maximum }
  const fall = Number(middle - endBlock(middle, ZERO_WEIGHT)) / Number(middle)
  const rise = Number(endBlock(middle, full) - middle) / Number(middle)
  const [a, b] = [(2 * fall) / (1 + Math.sqrt(1 - 2 * fall)), (2 * rise) / (1 + Math.sqrt(1 + 2 * rise))]
  return a >= 0 && b >= 0 && a + b > 0
    ? { target: toFixed(a / (a + b)), variable: toFixed(a + b), minimum, maximum }
    : undefined
}

/** `FeeMultiplierUpdate`, for the pallet of that name. It throws if no value of that option fits. It keeps no write. */
export function learnMultiplierUpdate(wasm: WasmChain, chain: RealChain, pallet: string): Json {
  const { runtime, system } = runtimeInstanceOf(chain)
  const key = runtime.pallets.find(({ name }) => name === pallet)?.layouts.NextFeeMultiplier?.prefix
  if (!key) throw new Error(`${pallet} has no NextFeeMultiplier`)
  const endBlock: EndBlock = (previous, normal) =>
    chain.store.dryRun(() => {
      pretendInherents(chain)
      chain.store.set(key, u128.encode(previous))
      system.storage.BlockWeight.put({ normal, operational: ZERO_WEIGHT, mandatory: ZERO_WEIGHT })
      wasm.runHooks("finalize")
      return u128.decode(chain.store.get(key) ?? "0x")
    })

  const { per_class, max_block } = system.constants.BlockWeights
  const full = per_class.normal.max_total ?? max_block
  const trials: readonly (readonly [bigint, Weight])[] = [
    [ONE, ZERO_WEIGHT],
    [3n * ONE + 1n, weight(full.ref_time / 7n, 0n)],
    [ONE / 2n + 1n, weight(full.ref_time / 3n, (full.proof_size / 10n) * 9n)],
    [5n * ONE, full],
  ]
  const seen = trials.map(([previous, used]) => endBlock(previous, used))
  if (trials.every(([previous], i) => seen[i] === previous)) return "Unchanged"
  const fit = fitAdjustment(endBlock, full)
  const fits = (ignoresProof: boolean) =>
    fit &&
    trials.every(
      ([previous, used], i) => adjustmentAfter({ ...fit, ignoresProof }, used, full)(previous) === seen[i],
    )
  const ignoresProof = [false, true].find(fits)
  if (!fit || ignoresProof === undefined)
    throw new Error("the multiplier moves, but not as TargetedFeeAdjustment moves it")
  const figures = Object.fromEntries(Object.entries(fit).map(([name, value]) => [name, `${value}`]))
  return { TargetedFeeAdjustment: { ...figures, ...(ignoresProof && { ignoresProof }) } }
}
