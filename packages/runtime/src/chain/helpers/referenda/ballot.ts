/** One Referenda instance in one chain, with the pallets around it and the calls that people send to them. */
import {
  accounts,
  Balances,
  type Bounded,
  BoundedCall,
  boundedOf,
  type Call,
  type Caller,
  ConvictionVoting,
  RankedCollective,
  type ReferendaContext,
} from "@palletsim/pallets"
import { type AccountId, type Hex, isRecord } from "@palletsim/storage"
import type { PalletInstance } from "../../../core/compose/runtime-definition.js"
import type { RuntimeInstance } from "../../../core/runtime-instance.js"

/** A proposal as Referenda takes it, and the bytes that must be noted for it, if it needs any and they are known. */
export interface Proposal {
  readonly bounded: Bounded
  readonly preimage: Hex | undefined
}

export class Ballot {
  readonly context: ReferendaContext

  constructor(
    readonly instance: RuntimeInstance,
    readonly pallet: PalletInstance,
  ) {
    this.context = instance.contextOf(pallet) as ReferendaContext
  }

  call(pallet: string, type: string, value: object): Call {
    return this.instance.runtime.calls.check({ type: pallet, value: { type, value } })
  }

  proposalOf(input: unknown): Proposal {
    const { calls, pallets } = this.instance.runtime
    const form = isRecord(input) ? input.type : undefined
    if (["Legacy", "Inline", "Lookup"].includes(form as string) && !pallets.some(({ name }) => name === form))
      return {
        bounded: this.pallet.resolve(BoundedCall).check(input as Bounded, "The proposal"),
        preimage: undefined,
      }
    const call = calls.check(input)
    const bounded = boundedOf(calls.encode(call))
    return { bounded, preimage: bounded.type === "Lookup" ? calls.encode(call) : undefined }
  }

  submit({ bounded }: Proposal, origin: Caller, enactment: unknown = { type: "After", value: 0 }): Call {
    const args = { proposal_origin: origin, proposal: bounded, enactment_moment: enactment }
    return this.call(this.pallet.name, "submit", args)
  }

  /** A vote by token puts up all that the voter has. */
  vote(index: number, who: AccountId, aye: boolean, conviction: unknown = "None"): Call {
    const { config, use } = this.context
    if (this.#isRanked()) return this.call(config.Tally, "vote", { poll: index, aye })
    const value = { vote: { aye, conviction }, balance: use(Balances).totalBalance(who) }
    return this.call(config.Tally, "vote", { poll_index: index, vote: { type: "Standard", value } })
  }

  /** The members who may vote on a track, from the highest rank down; or the dev accounts that have funds. */
  usualVoters(track: number): AccountId[] {
    const { config, use } = this.context
    if (!this.#isRanked())
      return Object.values(accounts).filter((who) => use(Balances).totalBalance(who) > 0n)
    const { storage, minRankOfClass } = use(RankedCollective, config.Tally)
    const least = minRankOfClass(track)
    return [...storage.Members.iter()]
      .filter(([, { rank }]) => rank >= least)
      .sort(([, a], [, b]) => b.rank - a.rank)
      .map(([who]) => who)
  }

  /** Says why `usualVoters` found nobody. */
  whyNoVoters(track: number): string {
    const { config, use } = this.context
    return this.#isRanked()
      ? `${config.Tally} has no member of rank ${use(RankedCollective, config.Tally).minRankOfClass(track)} or above`
      : "no dev account has funds; give { voters }"
  }

  #isRanked(): boolean {
    const { Tally } = this.context.config
    const crate = this.instance.runtime.pallets.find(({ name }) => name === Tally)?.definition.crate
    if (crate === RankedCollective.definition.crate) return true
    if (crate === ConvictionVoting.definition.crate) return false
    throw new TypeError(
      `referenda can vote only in ConvictionVoting or a RankedCollective, and ${Tally} is neither`,
    )
  }
}
