import { Newtype } from "@palletsim/storage"
import { Balance } from "./types.js"

/** FRAME's `HoldConsideration`: the amount that was put on hold for something in storage. */
export const HoldTicket = Newtype(Balance).named(
  "frame_support::traits::tokens::fungible::HoldConsideration",
  {
    A: undefined,
    F: undefined,
    R: undefined,
    D: undefined,
    Fp: undefined,
  },
)
