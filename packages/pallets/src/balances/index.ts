import { invariant } from "../frame/hooks.js"
import { checkOnUnbalanced } from "../frame/on-unbalanced.js"
import { definePallet } from "../frame/pallet.js"
import { System } from "../system/index.js"
import { NO_DATA } from "../system/types.js"
import { api } from "./api.js"
import { calls } from "./calls.js"
import { sections } from "./definition.js"
import { claims, tryState } from "./invariants.js"

/** `insecureZeroEd` is the crate's feature of that name. With it, the existential deposit may be zero. */
export const defineBalances = ({ insecureZeroEd = false } = {}) =>
  definePallet({
    name: "Balances",
    index: 10,
    storageVersion: 1,
    crate: "pallet_balances",
    trusted: true,
    ...sections,
    calls,
    api,
    hooks: {
      onGenesis({ storage, constants, amounts, use }, { balances }) {
        const system = use(System)
        const minimum = constants.ExistentialDeposit
        const endowed = new Set<string>()
        let total = 0n
        for (const [who, free] of balances) {
          invariant(free >= minimum, () => `${who} gets ${free}, under the existential deposit of ${minimum}`)
          invariant(!endowed.has(who), () => `${who} is listed twice`)
          endowed.add(who)
          total += free
          system.incProviders(who)
          system.setAccountData(who, { ...NO_DATA, free })
        }
        // Rust adds the balances unchecked, so a sum past the greatest amount wraps.
        storage.TotalIssuance.put(total & amounts.max)
      },
      integrityTest(pallet) {
        invariant(
          pallet.constants.ExistentialDeposit > 0n || insecureZeroEd,
          "ExistentialDeposit must not be zero",
        )
        checkOnUnbalanced(pallet, "DustRemoval", pallet.config.DustRemoval)
      },
      tryState,
      claims,
    },
  })

/**
 * The native token: transfers, the existential deposit, reserves, holds, locks and freezes.
 *
 * @example Balances.with({ constants: { ExistentialDeposit: 10n }, genesis: { balances: [[alice, UNIT]] } })
 */
export const Balances = defineBalances()
