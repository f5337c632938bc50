import { type AnyType, Compact, checkNames, type Type, u32, unit } from "@palletsim/storage"
import { definePallet, type Pallet } from "../frame/pallet.js"
import { api } from "./api.js"
import { calls } from "./calls/index.js"
import { describeParts } from "./definition.js"
import { onGenesis } from "./genesis.js"
import { checkConfig } from "./hooks.js"
import { claims, tryState } from "./invariants.js"
import type { AssetId } from "./types.js"

/** The types that set one kind of Assets instance apart from another. */
export interface AssetTypes<Id, IdIn, Reserve, ReserveIn, Extra, ExtraIn> {
  /** An asset's id in storage and events: `u32` unless given. */
  readonly AssetId?: Type<Id, IdIn>
  /** An asset's id in calls: `AssetId` itself unless given, or a `Compact` of it. */
  readonly AssetIdParameter?: Type<Id, IdIn>
  /** One reserve location: `u32` unless given. */
  readonly ReserveData?: Type<Reserve, ReserveIn>
  /** What each account stores beside its balance: nothing unless given. */
  readonly Extra?: Type<Extra, ExtraIn>
  /** The `Extra` of a new account. */
  readonly defaultExtra?: NoInfer<ExtraIn>
}

/**
 * An instance of Assets with the given types.
 *
 * @see {@link defineAssets}
 */
export type AssetsPallet<
  Id extends AssetId = number,
  IdIn = Id,
  Reserve = number,
  ReserveIn = Reserve,
  Extra = undefined,
  ExtraIn = Extra,
> = Pallet<
  "Assets",
  ReturnType<typeof describeParts<Id, IdIn, Reserve, ReserveIn, Extra, ExtraIn>> & {
    readonly calls: ReturnType<typeof calls<Id, IdIn, Reserve, ReserveIn>>
    readonly api: ReturnType<typeof api<Id, IdIn, Reserve, ReserveIn, Extra, ExtraIn>>
  }
>

const GREATEST_UNSIGNED = [2n ** 128n - 1n, 2n ** 64n - 1n, 2 ** 32 - 1, 2 ** 16 - 1, 2 ** 8 - 1]

function accepts(type: AnyType, value: unknown): boolean {
  try {
    return type.check(value as never) === value
  } catch {
    return false
  }
}

/** The greatest value of an unsigned integer, compact or not, and `undefined` for any other type. */
const greatestOf = (type: AnyType) =>
  accepts(type, undefined) ? undefined : GREATEST_UNSIGNED.find((value) => accepts(type, value))

/** Calls pass their ids on as they are, so both types must have the same values. */
function haveSameValues(parameter: AnyType, id: AnyType): boolean {
  if (parameter === id) return true
  const greatest = greatestOf(id)
  return greatest !== undefined && greatest === greatestOf(parameter)
}

/**
 * Assets with other types of id, reserve location or per-account data.
 *
 * @example
 * const Location = Struct({ parents: u8, parachain: u32 })
 * const ForeignAssets = defineAssets({ AssetId: Location }).with({ name: "ForeignAssets", index: 53 })
 */
export function defineAssets<
  Id extends AssetId = number,
  IdIn = Id,
  Reserve = number,
  ReserveIn = Reserve,
  Extra = undefined,
  ExtraIn = Extra,
>(
  types: AssetTypes<Id, IdIn, Reserve, ReserveIn, Extra, ExtraIn>,
): AssetsPallet<Id, IdIn, Reserve, ReserveIn, Extra, ExtraIn>
export function defineAssets(types: unknown): unknown {
  checkNames(types, ["AssetId", "AssetIdParameter", "ReserveData", "Extra", "defaultExtra"], "defineAssets")
  const typeOf = <T>(name: string, fallback: AnyType) => {
    const type = (types[name] ?? fallback) as Type<T>
    if (typeof type.encode === "function") return type
    throw new TypeError(`defineAssets: ${name} must be a type such as u32 or AccountId`)
  }
  const Id = typeOf<AssetId>("AssetId", u32)
  const IdParameter = typeOf<AssetId>("AssetIdParameter", Id)
  const ReserveData = typeOf<unknown>("ReserveData", u32)
  const Extra = typeOf<unknown>("Extra", unit)
  if (!haveSameValues(IdParameter, Id)) {
    throw new TypeError("defineAssets: AssetIdParameter must be AssetId itself, or a Compact of it")
  }
  return definePallet({
    name: "Assets",
    index: 50,
    storageVersion: 1,
    crate: "pallet_assets",
    trusted: true,
    ...describeParts(Id, ReserveData, Extra, Extra.check(types.defaultExtra, "defineAssets: defaultExtra")),
    calls: (call) => calls(call, IdParameter, ReserveData),
    api: (method) => api(method, Id, ReserveData),
    hooks: { onGenesis, integrityTest: checkConfig, tryState, claims },
  })
}

/**
 * Fungible assets beside the native token, with u32 ids that calls encode compactly.
 *
 * @example Assets.with({ name: "PoolAssets", index: 51, config: { CreateOrigin: EnsureNever } })
 */
export const Assets: AssetsPallet = defineAssets({ AssetIdParameter: Compact(u32) })
