import { AccountId, describeInput, type Hash, u16, u32 } from "@palletsim/storage"
import { invariant } from "../frame/hooks.js"
import { oneOf } from "../frame/method.js"
import { definePallet } from "../frame/pallet.js"
import { parachainOf } from "../frame/parachain.js"
import { Weight } from "../frame/weight.js"
import * as accounts from "./accounts.js"
import { extrinsicIndex, registerExtraWeight } from "./block.js"
import { calls } from "./calls.js"
import { type SystemContext, sections } from "./definition.js"
import { claims, tryState } from "./invariants.js"
import { checkBlockWeights } from "./limits.js"
import { AccountData } from "./types.js"

/** What FRAME's genesis puts where block 0's hash will go. */
const UNKNOWN_HASH: Hash = `0x${"45".repeat(32)}`

function integrityTest(system: SystemContext): void {
  const { OnSetCode, Inherents, BlockTime } = system.config
  checkBlockWeights(system.constants.BlockWeights)
  invariant(u16.check(Inherents, "Inherents") === Inherents, "Inherents must be a number")
  invariant(u32.check(BlockTime, "BlockTime") === BlockTime, "BlockTime must be a number of milliseconds")
  if (OnSetCode === "ParachainSystem") parachainOf(system, "OnSetCode")
  else
    invariant(
      OnSetCode === "System",
      () => `OnSetCode is ${describeInput(OnSetCode)}, not System or ParachainSystem`,
    )
}

/**
 * Accounts, blocks and events: what every other pallet rests on.
 *
 * @example System.with({ config: { BaseCallFilter: ({ type }) => type !== "Assets" } })
 */
export const System = definePallet({
  name: "System",
  index: 0,
  crate: "frame_system",
  trusted: true,
  ...sections,
  calls,
  api: (method) => ({
    /** Whether the account has an entry. */
    accountExists: method([AccountId], ({ storage }, who) => storage.Account.containsKey(who)),
    /** Adds a reason for the account to exist, creating it if need be. */
    incProviders: method([AccountId], accounts.incProviders),
    /** Removes a provider, and with the last the account. Fails if that would strand a consumer. */
    decProviders: method([AccountId], accounts.decProviders),
    /** Adds a reason for the account to exist that supports no consumers. */
    incSufficients: method([AccountId], accounts.incSufficients),
    /** Removes a sufficient reference, and the account if nothing else keeps it. */
    decSufficients: method([AccountId], accounts.decSufficients),
    /** Records that something depends on the account. Fails without a provider, or at `MaxConsumers`. */
    incConsumers: method([AccountId], accounts.incConsumers),
    /** `incConsumers`, past `MaxConsumers` too. */
    incConsumersWithoutLimit: method([AccountId], accounts.incConsumersWithoutLimit),
    /** Records that something no longer depends on the account. */
    decConsumers: method([AccountId], accounts.decConsumers),
    /** Whether `decProviders` would succeed. */
    canDecProvider: method([AccountId], accounts.canDecProvider),
    /** Whether the account could take `count` more consumers. */
    canAccrueConsumers: method([AccountId, u32], accounts.canAccrueConsumers),
    /** Stores an account's balances as they are, with no event and no change to the issuance. */
    setAccountData: method([AccountId, AccountData], accounts.setAccountData),
    /** The running extrinsic's place in its block, inherents included. It is 0 in a hook. */
    extrinsicIndex: method([], extrinsicIndex),
    /** Adds to the open block's weight, whatever its limits. */
    registerExtraWeight: method([Weight, oneOf("Normal", "Operational", "Mandatory")], registerExtraWeight),
  }),
  hooks: {
    onGenesis({ storage, constants }) {
      const { spec_version, spec_name } = constants.Version
      storage.BlockHash.insert(0, UNKNOWN_HASH)
      storage.ParentHash.put(UNKNOWN_HASH)
      storage.LastRuntimeUpgrade.put({ spec_version, spec_name })
      storage.UpgradedToU32RefCount.put(true)
      storage.UpgradedToTripleRefCount.put(true)
      storage.ExtrinsicIndex.put(0)
    },
    integrityTest,
    tryState,
    claims,
  },
})
