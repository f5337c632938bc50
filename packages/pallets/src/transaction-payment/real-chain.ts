/** Fees on a real chain, whose multiplier comes from the state, and whose fees are seldom burnt. */
import { type Hex, isRecord } from "@palletsim/storage"
import type { ChainPallet } from "../frame/built-in.js"
import type { Context } from "../frame/context.js"
import type { OnUnbalanced } from "../frame/on-unbalanced.js"
import { type AnyPallet, definePallet } from "../frame/pallet.js"
import { type Weight, ZERO_WEIGHT } from "../frame/weight.js"
import { System } from "../system/index.js"
import { palletAccount } from "../treasury/pot.js"
import { dropStrayCredit } from "./charge.js"
import { type PaymentContext, sections } from "./definition.js"
import { common, commonHooks } from "./index.js"
import { adjustmentAfter, checkMultiplierUpdate, type MultiplierUpdate } from "./multiplier.js"

const chainSections = {
  ...sections,
  config: {
    ...sections.config,
    /** What becomes of `NextFeeMultiplier` as each block is sealed. */
    FeeMultiplierUpdate: "Unchanged" as MultiplierUpdate,
  },
}

/** Moves the multiplier as so many blocks would, each of which `used` that normal weight. */
function updateMultiplier(pallet: Context<typeof chainSections>, used: Weight, blocks: number): void {
  const { NextFeeMultiplier } = pallet.storage
  const update = pallet.config.FeeMultiplierUpdate
  if (update === "Unchanged") return
  if (update === "Constant") return NextFeeMultiplier.put(pallet.constants.FeeMultiplier)
  const { per_class, max_block } = pallet.use(System).constants.BlockWeights
  const adjust = adjustmentAfter(update.TargetedFeeAdjustment, used, per_class.normal.max_total ?? max_block)
  let multiplier = NextFeeMultiplier.get()
  for (let left = blocks, previous = -1n; left > 0 && multiplier !== previous; left--) {
    previous = multiplier
    multiplier = adjust(previous)
  }
  NextFeeMultiplier.put(multiplier)
}

/** A fee rests on how the blocks before it moved the multiplier. Reading these settings lists those that are guesses. */
export function relyOnMultiplierUpdate(payment: PaymentContext): void {
  const pallet = payment as Context<typeof chainSections>
  const isFirstBlock = pallet.blockNumber() <= 1
  if (!isFirstBlock && pallet.config.FeeMultiplierUpdate === "Constant") void pallet.constants.FeeMultiplier
}

export const ChainTransactionPayment = definePallet({
  ...common,
  ...chainSections,
  hooks: {
    ...commonHooks,
    onFinalize(pallet) {
      updateMultiplier(pallet, pallet.use(System).storage.BlockWeight.get().normal, 1)
      dropStrayCredit(pallet)
    },
    nextWork: () => undefined,
    onSkip: (pallet, first, last) => updateMultiplier(pallet, ZERO_WEIGHT, last - first + 1),
    integrityTest(pallet) {
      commonHooks.integrityTest(pallet)
      checkMultiplierUpdate(pallet.config.FeeMultiplierUpdate)
    },
  },
})

/** The account of the chain's first pallet of that crate, whose id is in `constant`. */
function potOf(chain: ChainPallet, crate: string, constant: string): string | undefined {
  const id = chain.palletsOf(crate)[0]?.constant(constant)
  return typeof id === "string" ? palletAccount(id as Hex) : undefined
}

/** Metadata does not say where fees go. This is what most chains with such pallets do. */
function usualDestination(chain: ChainPallet): readonly [OnUnbalanced, string] {
  const collators = potOf(chain, "pallet_collator_selection", "PotId")
  if (collators) return [{ ResolveTo: collators }, "fees are taken to go to the collators' pot"]
  const treasury = potOf(chain, "pallet_treasury", "PalletId")
  const isRelayChain = chain.palletsOf("polkadot_runtime_parachains").length > 0
  if (!treasury || !isRelayChain) return ["BurnFunds", "fees are taken to be burnt"]
  return [
    {
      Split: [
        [80, { ResolveTo: treasury }],
        [20, { ResolveTo: "Author" }],
      ],
    },
    "80% of a fee is taken to go to the treasury's account, and the rest to the block's author",
  ]
}

export function paymentFor(chain: ChainPallet): AnyPallet {
  const [FeeDestination, guess] = usualDestination(chain)
  chain.remark("assumed", guess, "FeeDestination")
  const { constants } = chain.options
  const given = isRecord(constants) ? constants[chain.name] : undefined
  const isConstant = isRecord(given) && given.FeeMultiplier !== undefined
  if (isConstant) chain.settles("FeeMultiplierUpdate")
  else chain.remark("assumed", "no block is taken to move the fee multiplier", "FeeMultiplierUpdate")
  return ChainTransactionPayment.with({
    config: {
      FeeDestination,
      TipDestination: "WithLastShare",
      FeeMultiplierUpdate: isConstant ? "Constant" : "Unchanged",
    },
  })
}
