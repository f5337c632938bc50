/** The pallets through which one origin can act as another. Each instance counts, under any name. */
import type { PalletInstance, RuntimeDefinition } from "@palletsim/runtime"
import type { Moves } from "../model.js"
import { collectiveMoves } from "./collective.js"
import { democracyMoves } from "./democracy.js"
import { membershipMoves } from "./membership.js"
import { multisigMoves } from "./multisig.js"
import { proxyMoves } from "./proxy.js"
import { rankedMoves } from "./ranked-collective.js"
import { referendaMoves } from "./referenda.js"
import { sudoMoves, utilityMoves, whitelistMoves } from "./root.js"
import { preimageMoves, schedulerMoves } from "./scheduler.js"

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
  whitelistMoves,
  schedulerMoves,
  preimageMoves,
]

export const movesIn = ({ pallets }: RuntimeDefinition): { moves: Moves; pallet: PalletInstance }[] =>
  MOVES.flatMap((moves) =>
    pallets.filter(({ definition }) => definition.crate === moves.crate).map((pallet) => ({ moves, pallet })),
  )
