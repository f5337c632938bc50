/** Paying for an account that lacks a deposit. How much a call needs is found by trying it with more and less. */
import { Balances, type Call, min } from "@palletsim/pallets"
import type { PalletInstance } from "@palletsim/runtime"
import type { AccountId } from "@palletsim/storage"
import type { Attempt } from "./attempt.js"
import type { Actor, Check } from "./model.js"
import type { Scene } from "./scene.js"

export class Funds {
  readonly #pallet: PalletInstance | undefined
  readonly #balances
  /** What each origin last lacked for each kind of call, which is nearly always what it lacks again. */
  readonly #lastLacked = new Map<string, bigint>()

  constructor(private readonly scene: Scene) {
    ;[this.#pallet] = scene.instancesOf(Balances)
    this.#balances = this.#pallet && scene.use(Balances, this.#pallet)
  }

  /** Gives an account funds out of nothing, as much as there is on the chain unless told. */
  enrich({ account }: Actor, amount = this.#plenty): boolean {
    const balances = this.#balances
    if (!account || !balances) return false
    const { overlay } = this.scene.world
    overlay.transaction(() => balances.makeFreeBalanceBe(account, balances.balance(account) + amount))
    return true
  }

  wouldHelp(actor: Actor, call: Call, check: Check, amount = this.#plenty): boolean {
    const { scene } = this
    return scene.world.overlay.dryRun(() => this.enrich(actor, amount) && check(scene.rehearse(actor, call)))
  }

  /** The least that the account must be paid for the call to pass, given that some amount would help. */
  shortfall(actor: Actor, call: Call, check: Check): bigint {
    const isEnough = (amount: bigint) => this.wouldHelp(actor, call, check, amount)
    const name = `${actor.id} ${call.type}.${call.value.type}`
    const last = this.#lastLacked.get(name)
    if (last && isEnough(last) && !isEnough(last - 1n)) return last
    let [tooLittle, enough] = [0n, this.#plenty]
    while (enough - tooLittle > 1n) {
      const middle = (tooLittle + enough) / 2n
      if (isEnough(middle)) enough = middle
      else tooLittle = middle
    }
    this.#lastLacked.set(name, enough)
    return enough
  }

  /** Has the accounts within reach pay the amount between them. They stay alive, unless that leaves too little. */
  collect(attempt: Attempt, payee: Actor, amount: bigint, except: readonly Actor[]): boolean {
    const [pallet, balances] = [this.#pallet, this.#balances]
    if (!pallet || !balances) return false
    const donors = attempt.reach.actors.filter((actor) => actor.account && !except.includes(actor))
    const collectBy = (name: string, preservation: "Preserve" | "Expendable") => {
      const spare = ({ account }: Actor) =>
        balances.reducibleBalance(account as AccountId, preservation, "Polite")
      if (donors.reduce((sum, donor) => sum + spare(donor), 0n) < amount) return false
      let left = amount
      // The largest first among those that cannot pay it all: a small sum may not create the account.
      const able = donors.filter((donor) => spare(donor) >= amount)
      const others = donors
        .filter((donor) => !able.includes(donor))
        .sort((a, b) => Number(spare(b) - spare(a)))
      for (const donor of [...able, ...others]) {
        const value = min(spare(donor), left)
        if (value > 0n && attempt.act(donor, this.scene.call(pallet, name, { dest: payee.account, value })))
          left -= value
      }
      return left === 0n
    }
    return (
      attempt.allOrNothing(() => collectBy("transfer_keep_alive", "Preserve")) ||
      attempt.allOrNothing(() => collectBy("transfer_allow_death", "Expendable"))
    )
  }

  /** Has root make the amount. */
  mint(attempt: Attempt, { account: who }: Actor, amount: bigint): boolean {
    const [pallet, balances] = [this.#pallet, this.#balances]
    if (!who || !pallet || !balances) return false
    const new_free = balances.balance(who) + amount
    return attempt.act(this.scene.root, this.scene.call(pallet, "force_set_balance", { who, new_free }))
  }

  get #plenty(): bigint {
    return this.#balances?.storage.TotalIssuance.get() ?? 0n
  }
}
