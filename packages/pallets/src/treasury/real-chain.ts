/** The treasury of a real chain: that chain's types, a paymaster that suits them, and its release's rules. */
import {
  type AccountId,
  type AnyType,
  isRecord,
  isUnit,
  partOf,
  type Type,
  unit,
  valueShape,
} from "@palletsim/storage"
import type { ChainPallet } from "../frame/built-in.js"
import type { CallBuilder } from "../frame/call.js"
import { checkOriginRules } from "../frame/config.js"
import { checkOnUnbalanced } from "../frame/on-unbalanced.js"
import { type AnyPallet, definePallet } from "../frame/pallet.js"
import { MultiAddress } from "../frame/types.js"
import { type BondSections, bondCalls, withBonds } from "./bonded-proposals.js"
import { callsFor } from "./calls.js"
import { integrityTest } from "./config.js"
import { type Sections, sectionsFor, type TreasuryTypes } from "./definition.js"
import { blockHooksFor } from "./hooks.js"
import { common } from "./index.js"
import { checkCounts, claims, tryState } from "./invariants.js"
import { missingPaymaster, PayAssetFromAccount, PayFromPot, type Paymaster } from "./paymaster.js"
import { converterFor } from "./rates.real-chain.js"

/** A release from before `spend` has none of these, and needs none. */
function typesOf(chain: ChainPallet): TreasuryTypes {
  const spend = chain.item("Spends")?.value
  const orElse = (type: AnyType | undefined, fallback: AnyType) => (type ?? fallback) as Type<unknown>
  return {
    AssetKind: orElse(partOf(spend, "asset_kind"), unit),
    Beneficiary: orElse(partOf(spend, "beneficiary"), chain.AccountId),
    PaymentId: orElse(partOf(partOf(partOf(spend, "status"), "Attempted"), "id"), unit),
  }
}

/** A payment that has an id, or goes to anything but an account, is made on another chain. */
function paymasterFor(chain: ChainPallet, { AssetKind, Beneficiary, PaymentId }: TreasuryTypes): Paymaster {
  const missing = (why: string) => {
    chain.remark("notEmulated", `payout is not emulated: ${why}; give a Paymaster in config.${chain.name}`)
    return missingPaymaster(why)
  }
  if (Beneficiary !== chain.AccountId || !isUnit(PaymentId)) return missing("this chain pays through XCM")
  if (isUnit(AssetKind)) return PayFromPot
  const hasNative = AssetKind.traits.path?.endsWith("::NativeOrWithId")
  const isOwnAsset = hasNative || valueShape(AssetKind).kind === "int"
  if (isOwnAsset && chain.emulated("pallet_assets").includes("Assets")) return PayAssetFromAccount("Assets")
  const why = "it pays in assets that palletsim does not keep"
  if (!hasNative) return missing(why)
  chain.remark("notEmulated", `payout is emulated only for the native token: ${why} too`)
  const others = missingPaymaster(why)
  return {
    ...PayFromPot,
    pay: (pallet, who, asset, amount) =>
      isRecord(asset) && asset.type === "Native"
        ? PayFromPot.pay(pallet, who as AccountId, asset, amount)
        : others.pay(pallet, who, asset, amount),
  }
}

function noteGuesses(chain: ChainPallet, { AssetKind }: TreasuryTypes): void {
  const funds = ["genesis", chain.needs("pallet_balances"), "balances"]
  chain.assume("the pot's account does not exist until something pays into it", funds)
  if (chain.palletsOf("pallet_bounties").length === 0) chain.settles("SpendFunds")
  else chain.remark("assumed", "no spend period funds a bounty", "SpendFunds")
  // The native token needs no converting.
  if (isUnit(AssetKind)) chain.settles("BalanceConverter")
  // The item and the choice of clock came in one release.
  if (!chain.has("storage", "LastSpendPeriod")) chain.settles("BlockNumberProvider")
}

/** Unlike a new chain's genesis, a real chain's creates no pot, so the issuance is what Balances was given. */
export function treasuryOf(chain: ChainPallet): AnyPallet {
  chain.needs("pallet_balances")
  const types = typesOf(chain)
  const takesAddress = chain.argument("spend", "beneficiary")?.traits.role === "address"
  const callTypes = takesAddress ? { ...types, Beneficiary: MultiAddress as Type<unknown> } : types
  const sections = sectionsFor(types, paymasterFor(chain, types))
  const hooks = { ...blockHooksFor({ catchesUp: chain.has("storage", "LastSpendPeriod") }), claims }
  const converter = converterFor(chain)
  const config = converter ? { BalanceConverter: converter } : {}
  noteGuesses(chain, types)
  if (!chain.has("call", "propose_spend")) {
    return definePallet({
      ...common,
      ...sections,
      calls: (call) => callsFor(call, callTypes, takesAddress),
      hooks: { ...hooks, integrityTest, tryState },
    }).with({ config })
  }
  const bonded = withBonds(sections)
  return definePallet({
    ...common,
    ...bonded,
    calls: (call) => ({
      ...bondCalls(call as unknown as CallBuilder<BondSections>),
      ...callsFor(call as unknown as CallBuilder<Sections>, callTypes, takesAddress),
    }),
    hooks: {
      ...hooks,
      integrityTest(pallet) {
        integrityTest(pallet)
        checkOriginRules(pallet.config, ["ApproveOrigin"])
        checkOnUnbalanced(pallet, "OnSlash", pallet.config.OnSlash)
      },
      // `reject_proposal` leaves an approved proposal's index in the queue.
      tryState: checkCounts,
    },
  }).with({ config: { ...config, OnSlash: chain.name } })
}
