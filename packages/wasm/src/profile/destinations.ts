/** Learning where funds go, from the deposits that follow a fee, a slash or the sweeping of dust. */
import type { Event } from "@palletsim/pallets"
import { type Json, locate } from "@palletsim/runtime"
import type { AccountId } from "@palletsim/storage"
import { unsettled } from "./findings.js"
import type { Rig } from "./rig.js"

/** Frees funds, and gives how much, and the events. The amount must differ from one `turn` to the next. */
export type Release = (turn: number) => { readonly amount: bigint; readonly events: readonly Event[] }

export interface Deposit {
  readonly who: AccountId
  readonly amount: bigint
  /** The pallet that announced it as its own, as a treasury does. */
  readonly pallet: string | undefined
}

const TURNS = [0, 1, 2, 3]
const PERCENT = 100n

/** What went to anyone but the accounts that the probes act with. */
export function depositsIn({ people }: Rig, events: readonly Event[]): Deposit[] {
  const actors = [people.signer, people.other, people.operator]
  return events.flatMap(({ value: event }, at) => {
    const { who, amount } = (event.value ?? {}) as Partial<Deposit>
    if (event.type !== "Deposit" || !who || !amount || actors.includes(who)) return []
    const next = events.slice(at + 1).find(({ value }) => value.type === "Deposit")
    const isAnnounced = (next?.value.value as { value?: bigint } | undefined)?.value === amount
    return { who, amount, pallet: isAnnounced ? next?.type : undefined }
  })
}

/** Gives the block an author, and creates each account that `release` looks for, so that no share is lost. */
export function prepareReceivers(rig: Rig, release: Release): void {
  const { runtime, system } = rig.instance
  rig.seatAuthor()
  const { reads } = rig.scratch(() => rig.wasm.observe(() => release(0)))
  for (const { layout, keys = [] } of Array.from(reads, (key) => locate(runtime, key))) {
    const who = keys[0] as AccountId
    if (layout === runtime.system.layouts.Account && !system.storage.Account.containsKey(who)) rig.fund(who)
  }
}

/** The two ways to pay an account differ only as they create it. */
function receiverOf(rig: Rig, { who, pallet }: Deposit, release: Release): Json {
  if (pallet) return pallet
  const { events } = rig.scratch(() => {
    rig.instance.system.storage.Account.remove(who)
    return release(0)
  })
  const about = events
    .filter(({ value }) => Object.values(value.value ?? {}).includes(who))
    .map(({ value }) => value.type)
  const isDepositFirst = about[0] === "Deposit" && about.includes("Endowed")
  return { [isDepositFirst ? "ResolveCreating" : "ResolveTo"]: who === rig.people.third ? "Author" : who }
}

/** FRAME's `ration`: each share is rounded down, and the last gets what is left. */
export function ration(amount: bigint, parts: readonly bigint[]): bigint[] {
  let [rest, partsLeft] = [amount, PERCENT]
  return parts.map((part) => {
    const share = (rest * part) / partsLeft
    rest -= share
    partsLeft -= part
    return share
  })
}

/** `prepareReceivers` must have run. */
export function learnDestination(rig: Rig, release: Release): Json {
  const turns = TURNS.map((turn) => {
    const { amount, events } = rig.scratch(() => release(turn))
    return { amount, deposits: depositsIn(rig, events) }
  })
  const [first] = turns
  if (!first || first.amount === 0n) return unsettled("the probe freed no funds")
  if (turns.every(({ deposits }) => deposits.length === 0)) return "BurnFunds"
  const paid = first.deposits.map((deposit) => ({
    part: (deposit.amount * PERCENT + first.amount / 2n) / first.amount,
    to: receiverOf(rig, deposit, release),
  }))
  const burnt = { part: paid.reduce((rest, { part }) => rest - part, PERCENT), to: "BurnFunds" }
  const fits = (shares: typeof paid) =>
    turns.every(({ amount, deposits }) => {
      const expected = ration(
        amount,
        shares.map(({ part }) => part),
      ).filter((_, i) => shares[i] !== burnt)
      return `${expected}` === `${deposits.map((deposit) => deposit.amount)}`
    })
  const orders =
    burnt.part > 0n
      ? [
          [burnt, ...paid],
          [...paid, burnt],
        ]
      : [paid]
  const shares =
    orders.find((order) => order.every(({ part }) => part > 0n) && fits(order)) ??
    unsettled("the deposits are no fixed shares of the funds")
  return shares.length > 1
    ? { Split: shares.map(({ part, to }) => [Number(part), to]) }
    : (shares[0]?.to ?? null)
}

export function destinationOf(rig: Rig, release: Release): Json {
  prepareReceivers(rig, release)
  return learnDestination(rig, release)
}
