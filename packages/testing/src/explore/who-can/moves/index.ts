/** The pallets through which one origin can act as another. Each instance counts, under any name. */
import type { PalletInstance, RuntimeDefinition } from "@palletsim/runtime"
import type { Moves, Proposal } from "../model.js"
import type { Scene } from "../scene.js"
import { collectiveMoves } from "./collective.js"
import { democracyMoves } from "./democracy.js"
import { membershipMoves } from "./membership.js"
import { multisigMoves } from "./multisig.js"
import { proxyMoves } from "./proxy.js"
import { rankedMoves } from "./ranked-collective.js"
import { referendaMoves } from "./referenda.js"
import { sudoMoves, utilityMoves } from "./root.js"
import { preimageMoves, schedulerMoves } from "./scheduler.js"
import { whitelistMoves } from "./whitelist.js"

export const MOVES: readonly Moves[] = [
  proxyMoves,
  multisigMoves,
  utilityMoves,
  sudoMoves,
  collectiveMoves,
  membershipMoves,
  rankedMoves,
  referendaMoves,
  democracyMoves,
  schedulerMoves,
  // After those whose proposals may dispatch its calls.
  whitelistMoves,
  preimageMoves,
]

export const movesIn = ({ pallets }: RuntimeDefinition): { moves: Moves; pallet: PalletInstance }[] =>
  MOVES.flatMap((moves) =>
    pallets.filter(({ definition }) => definition.crate === moves.crate).map((pallet) => ({ moves, pallet })),
  )

/** Every call that a pallet will or may run later. */
export function proposalsIn(scene: Scene): Proposal[] {
  const proposals: Proposal[] = []
  for (const { moves, pallet } of movesIn(scene.runtime))
    proposals.push(...(moves.proposals?.(scene, pallet, proposals) ?? []))
  return proposals
}
