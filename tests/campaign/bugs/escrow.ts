import { UNIT } from "palletsim"
import {
  Balance,
  Balances,
  BlockNumber,
  constant,
  dbWeight,
  definePallet,
  ensure,
  ensureSigned,
  fail,
} from "palletsim/pallets"
import { AccountId, bool, StorageMap, StorageValue, Struct, Twox64Concat, u8, u32 } from "palletsim/storage"
import { everyEvent } from "./rules.js"

export const bugs = [
  "anyone may release",
  "a refund comes a block early",
  "a split rounds both shares down",
  "a top-up replaces the amount",
  "a disputed deal is refunded",
]

export const invariants = {
  "only the buyer releases": everyEvent("Escrow", "Released", ({ by, deal }) => by === deal.buyer),
  "a refund comes after the deadline, and never in a dispute": everyEvent(
    "Escrow",
    "Refunded",
    ({ deal }, chain) => chain.blockNumber > deal.deadline && !deal.disputed,
  ),
}

const Deal = Struct({
  buyer: AccountId,
  seller: AccountId,
  arbiter: AccountId,
  amount: Balance,
  deadline: BlockNumber,
  disputed: bool,
})
const weight = dbWeight(3, 3)

const dealOf = ({ storage, errors }, id) => storage.Deals.get(id) ?? fail(errors.UnknownDeal)

function settle({ use, storage, holdReasons: { Payment } }, id, deal, toSeller, toBuyer) {
  const balances = use(Balances)
  if (toSeller > 0n)
    balances.transferOnHold(Payment, deal.buyer, deal.seller, toSeller, "Exact", "Free", "Force")
  balances.release(Payment, deal.buyer, toBuyer, "Exact")
  storage.Deals.remove(id)
}

/** A buyer's payment is held until they release it, the deadline passes, or an arbiter splits it. */
export const pallet = (bug?: string) =>
  definePallet({
    name: "Escrow",
    index: 60,
    holdReasons: ["Payment"],
    constants: { MinAmount: constant(Balance, UNIT), MaxDuration: constant(BlockNumber, 14_400) },
    storage: { NextId: StorageValue(u32, { default: 0 }), Deals: StorageMap(Twox64Concat, u32, Deal) },
    events: {
      Opened: { id: u32 },
      ToppedUp: { id: u32, amount: Balance },
      Released: { by: AccountId, deal: Deal },
      Refunded: { deal: Deal },
      Disputed: { id: u32 },
      Resolved: { id: u32, to_seller: Balance },
    },
    errors: {
      UnknownDeal: "there is no such deal",
      TooSmall: "the amount is under MinAmount",
      BadDuration: "the duration is 0, or over MaxDuration",
      SameParty: "the three parties must differ",
      NotAllowed: "that is for another party to do",
      TooEarly: "the deadline has not passed",
      TooLate: "the deadline has passed",
      InDispute: "the deal is disputed",
      NotDisputed: "the deal is not disputed",
      BadShare: "the share is over 100 per cent",
    },
    calls: (call) => ({
      open: call(
        {
          index: 0,
          args: { seller: AccountId, arbiter: AccountId, amount: Balance, duration: BlockNumber },
          weight,
        },
        (pallet, origin, { seller, arbiter, amount, duration }) => {
          const { storage, constants, errors } = pallet
          const buyer = ensureSigned(origin)
          ensure(new Set([buyer, seller, arbiter]).size === 3, errors.SameParty)
          ensure(amount >= constants.MinAmount, errors.TooSmall)
          ensure(duration > 0 && duration <= constants.MaxDuration, errors.BadDuration)
          pallet.use(Balances).hold(pallet.holdReasons.Payment, buyer, amount)
          const id = storage.NextId.mutate((next) => next + 1) - 1
          const deadline = pallet.blockNumber() + duration
          storage.Deals.insert(id, { buyer, seller, arbiter, amount, deadline, disputed: false })
          pallet.emit.Opened({ id })
        },
      ),
      top_up: call({ index: 1, args: { id: u32, amount: Balance }, weight }, (pallet, origin, args) => {
        const deal = dealOf(pallet, args.id)
        ensure(ensureSigned(origin) === deal.buyer, pallet.errors.NotAllowed)
        ensure(!deal.disputed, pallet.errors.InDispute)
        pallet.use(Balances).hold(pallet.holdReasons.Payment, deal.buyer, args.amount)
        const amount = bug === "a top-up replaces the amount" ? args.amount : deal.amount + args.amount
        pallet.storage.Deals.insert(args.id, { ...deal, amount })
        pallet.emit.ToppedUp(args)
      }),
      release: call({ index: 2, args: { id: u32 }, weight }, (pallet, origin, { id }) => {
        const by = ensureSigned(origin)
        const deal = dealOf(pallet, id)
        if (bug !== "anyone may release") ensure(by === deal.buyer, pallet.errors.NotAllowed)
        settle(pallet, id, deal, deal.amount, 0n)
        pallet.emit.Released({ by, deal })
      }),
      refund: call({ index: 3, args: { id: u32 }, weight }, (pallet, origin, { id }) => {
        const deal = dealOf(pallet, id)
        ensure(ensureSigned(origin) === deal.buyer, pallet.errors.NotAllowed)
        const first = bug === "a refund comes a block early" ? deal.deadline : deal.deadline + 1
        ensure(pallet.blockNumber() >= first, pallet.errors.TooEarly)
        if (bug !== "a disputed deal is refunded") ensure(!deal.disputed, pallet.errors.InDispute)
        settle(pallet, id, deal, 0n, deal.amount)
        pallet.emit.Refunded({ deal })
      }),
      dispute: call({ index: 4, args: { id: u32 }, weight }, (pallet, origin, { id }) => {
        const deal = dealOf(pallet, id)
        ensure([deal.buyer, deal.seller].includes(ensureSigned(origin)), pallet.errors.NotAllowed)
        ensure(pallet.blockNumber() <= deal.deadline, pallet.errors.TooLate)
        ensure(!deal.disputed, pallet.errors.InDispute)
        pallet.storage.Deals.insert(id, { ...deal, disputed: true })
        pallet.emit.Disputed({ id })
      }),
      resolve: call({ index: 5, args: { id: u32, share: u8 }, weight }, (pallet, origin, { id, share }) => {
        const deal = dealOf(pallet, id)
        ensure(ensureSigned(origin) === deal.arbiter, pallet.errors.NotAllowed)
        ensure(deal.disputed, pallet.errors.NotDisputed)
        ensure(share <= 100, pallet.errors.BadShare)
        const toSeller = (deal.amount * BigInt(share)) / 100n
        const toBuyer =
          bug === "a split rounds both shares down"
            ? (deal.amount * BigInt(100 - share)) / 100n
            : deal.amount - toSeller
        settle(pallet, id, deal, toSeller, toBuyer)
        pallet.emit.Resolved({ id, to_seller: toSeller })
      }),
    }),
    hooks: {
      claims({ storage, holdReasons }, claim) {
        const payments = [...storage.Deals.iterValues()].map(({ buyer, amount }) => [buyer, amount])
        claim.holds(holdReasons.Payment, payments)
      },
    },
  })
