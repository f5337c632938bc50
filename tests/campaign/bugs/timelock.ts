import {
  attempt,
  Balance,
  Balances,
  BlockNumber,
  constant,
  dbWeight,
  definePallet,
  ensure,
  ensureRoot,
  ensureSigned,
  fail,
  invariant,
} from "palletsim/pallets"
import { AccountId, BoundedVec, StorageMap, StorageValue, Struct, Twox64Concat, u32 } from "palletsim/storage"
import { everySuccess } from "./rules.js"

export const bugs = [
  "the hook skips every second lock of a block",
  "a lock may end in the open block",
  "extending leaves the lock on its old agenda",
  "cancelling clears the whole agenda",
  "anyone may force a lock open",
]

export const invariants = {
  "only root forces a lock open": everySuccess(
    "Timelock",
    "force_open",
    ({ origin }) => origin.type === "system" && origin.value.type === "Root",
  ),
}

const Lock = Struct({ owner: AccountId, beneficiary: AccountId, amount: Balance, until: BlockNumber })
const weight = dbWeight(3, 3)
const args = { id: u32 }

const lockOf = ({ storage, errors }, id) => storage.Locks.get(id) ?? fail(errors.UnknownLock)
const unschedule = ({ storage }, id, until) =>
  storage.Agenda.mutate(until, (ids) => ids.filter((other) => other !== id))

function schedule({ storage, constants, errors, blockNumber }, id, until) {
  ensure(until <= blockNumber() + constants.MaxDelay, errors.TooFar)
  ensure(storage.Agenda.get(until).length < constants.MaxPerBlock, errors.AgendaFull)
  storage.Agenda.append(until, id)
}

/** The owner gets the funds back if the beneficiary cannot take them. */
function open({ storage, use, emit, transaction, holdReasons: { Locked } }, id) {
  const { owner, beneficiary, amount } = storage.Locks.take(id)
  const pay = () => use(Balances).transferOnHold(Locked, owner, beneficiary, amount, "Exact", "Free", "Force")
  if (attempt(() => transaction(pay)).success) return emit.Opened({ id })
  use(Balances).release(Locked, owner, amount, "BestEffort")
  emit.Returned({ id })
}

/** Funds are held until a block, in which a hook pays them out. Their owner may cancel until shortly before. */
export const pallet = (bug?: string) =>
  definePallet({
    name: "Timelock",
    index: 63,
    holdReasons: ["Locked"],
    constants: {
      MaxDelay: constant(BlockNumber, 1000),
      Notice: constant(BlockNumber, 10),
      MaxPerBlock: constant(u32, 4),
    },
    storage: {
      NextId: StorageValue(u32, { default: 0 }),
      Locks: StorageMap(Twox64Concat, u32, Lock),
      Agenda: StorageMap(Twox64Concat, BlockNumber, BoundedVec(u32, "MaxPerBlock"), { default: [] }),
    },
    events: { Locked: args, Extended: args, Cancelled: args, Opened: args, Returned: args },
    errors: {
      UnknownLock: "there is no such lock",
      NotOwner: "the lock is another account's",
      Empty: "the amount is 0",
      TooSoon: "the block is not late enough",
      TooFar: "the block is over MaxDelay away",
      AgendaFull: "MaxPerBlock locks end in that block",
      TooLate: "the lock ends within Notice",
    },
    calls: (call) => ({
      lock: call(
        { index: 0, args: { beneficiary: AccountId, amount: Balance, until: BlockNumber }, weight },
        (pallet, origin, { beneficiary, amount, until }) => {
          const { storage, errors } = pallet
          const owner = ensureSigned(origin)
          ensure(amount > 0n, errors.Empty)
          const earliest = pallet.blockNumber() + (bug === "a lock may end in the open block" ? 0 : 1)
          ensure(until >= earliest, errors.TooSoon)
          const id = storage.NextId.mutate((next) => next + 1) - 1
          schedule(pallet, id, until)
          pallet.use(Balances).hold(pallet.holdReasons.Locked, owner, amount)
          storage.Locks.insert(id, { owner, beneficiary, amount, until })
          pallet.emit.Locked({ id })
        },
      ),
      extend: call(
        { index: 1, args: { id: u32, until: BlockNumber }, weight },
        (pallet, origin, { id, until }) => {
          const lock = lockOf(pallet, id)
          ensure(ensureSigned(origin) === lock.owner, pallet.errors.NotOwner)
          ensure(until > lock.until, pallet.errors.TooSoon)
          if (bug !== "extending leaves the lock on its old agenda") unschedule(pallet, id, lock.until)
          schedule(pallet, id, until)
          pallet.storage.Locks.insert(id, { ...lock, until })
          pallet.emit.Extended({ id })
        },
      ),
      cancel: call({ index: 2, args, weight }, (pallet, origin, { id }) => {
        const { owner, amount, until } = lockOf(pallet, id)
        ensure(ensureSigned(origin) === owner, pallet.errors.NotOwner)
        ensure(pallet.blockNumber() + pallet.constants.Notice <= until, pallet.errors.TooLate)
        if (bug === "cancelling clears the whole agenda") pallet.storage.Agenda.remove(until)
        else unschedule(pallet, id, until)
        pallet.storage.Locks.remove(id)
        pallet.use(Balances).release(pallet.holdReasons.Locked, owner, amount, "Exact")
        pallet.emit.Cancelled({ id })
      }),
      force_open: call({ index: 3, args, weight }, (pallet, origin, { id }) => {
        if (bug !== "anyone may force a lock open") ensureRoot(origin)
        unschedule(pallet, id, lockOf(pallet, id).until)
        open(pallet, id)
      }),
    }),
    hooks: {
      onInitialize(pallet, block) {
        const due = [...(pallet.storage.Agenda.take(block) ?? [])]
        if (bug === "the hook skips every second lock of a block")
          for (let at = 0; at < due.length; at++) open(pallet, due.splice(at, 1)[0])
        else for (const id of due) open(pallet, id)
      },
      tryState({ storage, blockNumber }) {
        for (const { until } of storage.Locks.iterValues())
          invariant(until > blockNumber(), "a lock is overdue")
        for (const [block, ids] of storage.Agenda.iter())
          for (const id of ids)
            invariant(storage.Locks.get(id)?.until === block, "the agenda has a stray lock")
      },
      claims({ storage, holdReasons }, claim) {
        const locked = [...storage.Locks.iterValues()].map(({ owner, amount }) => [owner, amount])
        claim.holds(holdReasons.Locked, locked)
      },
    },
  })
