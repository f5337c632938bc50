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
  invariant,
} from "palletsim/pallets"
import { AccountId, Blake2_128Concat, BoundedBytes, StorageMap, Struct, u32 } from "palletsim/storage"
import { everyEvent } from "./rules.js"

export const bugs = [
  "a transfer overlooks the limit on names",
  "shorter data keeps its bond",
  "a name is reaped in its last block",
  "a transfer to oneself counts the name again",
  "giving up a name refunds only the base bond",
]

export const invariants = {
  "only an expired name is reaped": everyEvent(
    "Registry",
    "Reaped",
    ({ last_block }, chain) => chain.blockNumber > last_block,
  ),
}

const Name = BoundedBytes("MaxNameLength")
const Data = BoundedBytes("MaxDataLength")
const Record = Struct({ owner: AccountId, bond: Balance, last_block: BlockNumber, data: Data })
const weight = dbWeight(4, 4)
const args = { name: Name }

const sizeOf = (bytes) => (bytes.length - 2) / 2
const recordOf = ({ storage, errors }, name) => storage.Names.get(name) ?? fail(errors.UnknownName)

function ownRecord(pallet, origin, name) {
  const record = recordOf(pallet, name)
  ensure(ensureSigned(origin) === record.owner, pallet.errors.NotOwner)
  return record
}

function remove({ storage, use, holdReasons }, name, owner, refund) {
  use(Balances).release(holdReasons.Bond, owner, refund, "Exact")
  storage.Owned.mutate(owner, (count) => count - 1)
  storage.Names.remove(name)
}

/** Names are leased against a bond, which grows with their data. Whoever reaps an expired one gets a tenth of it. */
export const pallet = (bug?: string) =>
  definePallet({
    name: "Registry",
    index: 62,
    holdReasons: ["Bond"],
    constants: {
      BaseBond: constant(Balance, 5n * UNIT),
      ByteBond: constant(Balance, UNIT / 100n),
      Lease: constant(BlockNumber, 5000),
      MaxNames: constant(u32, 3),
      MaxNameLength: constant(u32, 16),
      MaxDataLength: constant(u32, 64),
    },
    storage: {
      Names: StorageMap(Blake2_128Concat, Name, Record),
      Owned: StorageMap(Blake2_128Concat, AccountId, u32, { default: 0 }),
    },
    events: {
      Registered: args,
      DataSet: args,
      Renewed: args,
      Transferred: { name: Name, to: AccountId },
      GivenUp: args,
      Reaped: { name: Name, last_block: BlockNumber },
    },
    errors: {
      UnknownName: "nobody has the name",
      TooShort: "a name has at least three bytes",
      Taken: "somebody has the name",
      TooManyNames: "the account has MaxNames",
      NotOwner: "the name is another account's",
      Expired: "the lease has ended",
      NotExpired: "the lease has not ended",
    },
    calls: (call) => ({
      register: call({ index: 0, args, weight }, (pallet, origin, { name }) => {
        const { storage, constants, errors } = pallet
        const owner = ensureSigned(origin)
        ensure(sizeOf(name) >= 3, errors.TooShort)
        ensure(!storage.Names.containsKey(name), errors.Taken)
        ensure(storage.Owned.mutate(owner, (count) => count + 1) <= constants.MaxNames, errors.TooManyNames)
        pallet.use(Balances).hold(pallet.holdReasons.Bond, owner, constants.BaseBond)
        const last_block = pallet.blockNumber() + constants.Lease
        storage.Names.insert(name, { owner, bond: constants.BaseBond, last_block, data: "0x" })
        pallet.emit.Registered({ name })
      }),
      set_data: call(
        { index: 1, args: { name: Name, data: Data }, weight },
        (pallet, origin, { name, data }) => {
          const { constants, holdReasons, use } = pallet
          const record = ownRecord(pallet, origin, name)
          const bond = constants.BaseBond + constants.ByteBond * BigInt(sizeOf(data))
          if (bond > record.bond) use(Balances).hold(holdReasons.Bond, record.owner, bond - record.bond)
          else if (bug !== "shorter data keeps its bond")
            use(Balances).release(holdReasons.Bond, record.owner, record.bond - bond, "Exact")
          pallet.storage.Names.insert(name, { ...record, bond, data })
          pallet.emit.DataSet({ name })
        },
      ),
      renew: call({ index: 2, args, weight }, (pallet, origin, { name }) => {
        const record = ownRecord(pallet, origin, name)
        ensure(pallet.blockNumber() <= record.last_block, pallet.errors.Expired)
        const last_block = pallet.blockNumber() + pallet.constants.Lease
        pallet.storage.Names.insert(name, { ...record, last_block })
        pallet.emit.Renewed({ name })
      }),
      transfer: call(
        { index: 3, args: { name: Name, to: AccountId }, weight },
        (pallet, origin, { name, to }) => {
          const { storage, constants, holdReasons, errors } = pallet
          const record = ownRecord(pallet, origin, name)
          const { owner, bond } = record
          if (to === owner && bug !== "a transfer to oneself counts the name again") return
          const [givers, takers] = [storage.Owned.get(owner), storage.Owned.get(to)]
          if (bug !== "a transfer overlooks the limit on names")
            ensure(takers < constants.MaxNames, errors.TooManyNames)
          pallet.use(Balances).transferOnHold(holdReasons.Bond, owner, to, bond, "Exact", "OnHold", "Force")
          storage.Owned.insert(owner, givers - 1)
          storage.Owned.insert(to, takers + 1)
          storage.Names.insert(name, { ...record, owner: to })
          pallet.emit.Transferred({ name, to })
        },
      ),
      give_up: call({ index: 4, args, weight }, (pallet, origin, { name }) => {
        const { owner, bond } = ownRecord(pallet, origin, name)
        const refund =
          bug === "giving up a name refunds only the base bond" ? pallet.constants.BaseBond : bond
        remove(pallet, name, owner, refund)
        pallet.emit.GivenUp({ name })
      }),
      reap: call({ index: 5, args, weight }, (pallet, origin, { name }) => {
        const reaper = ensureSigned(origin)
        const { owner, bond, last_block } = recordOf(pallet, name)
        const first = bug === "a name is reaped in its last block" ? last_block : last_block + 1
        ensure(pallet.blockNumber() >= first, pallet.errors.NotExpired)
        const reward = bond / 10n
        pallet
          .use(Balances)
          .transferOnHold(pallet.holdReasons.Bond, owner, reaper, reward, "Exact", "Free", "Force")
        remove(pallet, name, owner, bond - reward)
        pallet.emit.Reaped({ name, last_block })
      }),
    }),
    hooks: {
      tryState({ storage, constants }) {
        const owners = [...storage.Names.iterValues()].map(({ owner }) => owner)
        for (const [who, count] of storage.Owned.iter()) {
          invariant(count === owners.filter((owner) => owner === who).length, "Owned miscounts")
          invariant(count <= constants.MaxNames, "an account has more than MaxNames")
        }
      },
      claims({ storage, holdReasons }, claim) {
        const bonds = [...storage.Names.iterValues()].map(({ owner, bond }) => [owner, bond])
        claim.holds(holdReasons.Bond, bonds)
      },
    },
  })
