import type * as builtIns from "./built-ins.js"
import type { AnyPallet } from "./frame/pallet.js"

/** Any pallet that `built-ins.ts` exports. */
export type BuiltInPallet = Extract<(typeof builtIns)[keyof typeof builtIns], AnyPallet>
