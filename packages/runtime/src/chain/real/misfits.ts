/** What an item or a constant of another type costs its pallet: only what touches it, unless that is every block. */
import { ifEmulated, notEmulatedIn } from "@palletsim/pallets"
import { createStore } from "@palletsim/storage"
import { advance } from "../../core/blocks/advance.js"
import { buildGenesis } from "../../core/blocks/genesis.js"
import { MisfitTouched } from "../../core/compose/misfits.js"
import type { RuntimeDefinition } from "../../core/compose/runtime-definition.js"
import type { PalletShape, ShapedPallet } from "../../core/compose/shape.js"
import { RuntimeInstance } from "../../core/runtime-instance.js"

/** Why the first of a pallet's misfits is one. */
export const firstMisfit = (shape: PalletShape | undefined): string | undefined =>
  shape?.misfits && [...shape.misfits.storage.values(), ...shape.misfits.constants.values()][0]

/** The pallet, whose invariants are checked only as far as they get without a misfit. */
export function sparingMisfits(pallet: ShapedPallet): ShapedPallet {
  if (firstMisfit(pallet.shape) === undefined) return pallet
  const { definition } = pallet
  const { tryState, claims } = definition.hooks
  const hooks: typeof definition.hooks = {
    ...definition.hooks,
    ...(tryState && { tryState: (context) => ifEmulated(() => tryState(context)) }),
    ...(claims && { claims: (context, claim) => ifEmulated(() => claims(context, claim)) }),
  }
  return { ...pallet, definition: { ...definition, hooks } }
}

/** The misfit, if any, that keeps the chain from starting or from passing an idle block. */
export function vitalMisfit(runtime: RuntimeDefinition): MisfitTouched | undefined {
  if (runtime.pallets.every(({ shape }) => firstMisfit(shape) === undefined)) return undefined
  try {
    const instance = new RuntimeInstance(runtime, createStore())
    buildGenesis(instance)
    advance(instance, 1)
    return undefined
  } catch (thrown) {
    // Any other error is one that the chain itself will meet, and report.
    const cause = notEmulatedIn(thrown)
    return cause instanceof MisfitTouched ? cause : undefined
  }
}
