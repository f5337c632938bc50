/** When spend periods are due, and which of them `advance` may skip. */
import { U32_MAX } from "../frame/arithmetic.js"
import { blockNumberConfig, currentBlock } from "../frame/block-number.js"
import type { Hooks, SkippedEvent } from "../frame/hooks.js"
import { spendNothing } from "./config.js"
import type { Sections, TreasuryContext } from "./definition.js"
import { deactivatePot, pot } from "./pot.js"
import { burnOf, spendFunds, type Version } from "./spend-funds.js"

const periodOf = ({ constants }: TreasuryContext) => Math.max(constants.SpendPeriod, 1)

/** The latest block before `now` that the period divides, or else zero. */
const multipleBefore = (now: number, period: number) => Math.max(now - 1 - ((now - 1) % period), 0)

/** When the latest period before the block `now` was due. It is `undefined` until the hook has recorded one. */
const lastPeriod = (pallet: TreasuryContext, version: Version, now: number) =>
  version.catchesUp ? pallet.storage.LastSpendPeriod.get() : multipleBefore(now, periodOf(pallet))

/** What a spend period would report, if it would move no funds and leave the queue as it is. */
function idlePeriod(pallet: TreasuryContext, version: Version) {
  const { storage, config } = pallet
  const countsOwnBlocks = config.BlockNumberProvider === blockNumberConfig.BlockNumberProvider
  if (!countsOwnBlocks || config.SpendFunds !== spendNothing) return undefined
  const budget = pot(pallet)
  const approvals = storage.Approvals.get()
  if (!approvals.every((index) => (storage.Proposals.get(index)?.value ?? 0n) > budget)) return undefined
  const burnt = approvals.length > 0 ? undefined : burnOf(pallet, version, budget, 1)
  return burnt ? undefined : { budget, emitsBurnt: burnt !== undefined }
}

function* idleEvents(
  { budget, emitsBurnt }: { readonly budget: bigint; readonly emitsBurnt: boolean },
  first: number,
  last: number,
  period: number,
): Iterable<SkippedEvent<Sections>> {
  for (let block = first; block <= last; block += period) {
    yield { block, type: "Spending", value: { budget_remaining: budget } }
    if (emitsBurnt) yield { block, type: "Burnt", value: { burnt_funds: 0n } }
    yield { block, type: "Rollover", value: { rollover_balance: budget } }
  }
}

export const blockHooksFor = (version: Version): Hooks<Sections> => ({
  onInitialize(pallet) {
    const { LastSpendPeriod } = pallet.storage
    const [now, period] = [currentBlock(pallet), periodOf(pallet)]
    deactivatePot(pallet)
    const known = lastPeriod(pallet, version, now)
    const last = known ?? multipleBefore(now, period)
    const periods = Math.max(Math.floor((now - last) / period), 0)
    if (version.catchesUp && (periods > 0 || known === undefined))
      LastSpendPeriod.put(last + periods * period)
    return periods > 0 ? spendFunds(pallet, version, periods) : undefined
  },

  nextWork(pallet, now) {
    const last = lastPeriod(pallet, version, now + 1)
    if (last === undefined || pot(pallet) !== pallet.storage.Deactivated.get()) return now
    const due = last + periodOf(pallet)
    if (due <= now) return now
    return due > U32_MAX || idlePeriod(pallet, version) ? undefined : due
  },

  onSkip(pallet, first, last) {
    const { Approvals, LastSpendPeriod } = pallet.storage
    const period = periodOf(pallet)
    const due = (lastPeriod(pallet, version, first) ?? last) + period
    const idle = due <= last && idlePeriod(pallet, version)
    if (!idle) return undefined
    if (version.catchesUp) LastSpendPeriod.put(last - ((last - due) % period))
    // Each period writes the queue back, so the first one leaves an empty list where there was none.
    Approvals.put(Approvals.get())
    return idleEvents(idle, due, last, period)
  },
})
