import { account, UNIT } from "palletsim"
import {
  Balance,
  Balances,
  BlockNumber,
  constant,
  dbWeight,
  definePallet,
  EitherOf,
  EnsureProportionAtLeast,
  EnsureRoot,
  ensure,
  ensureOrigin,
  ensureSigned,
  fail,
  invariant,
} from "palletsim/pallets"
import { AccountId, Option, StorageMap, StorageValue, Struct, Twox64Concat, u32 } from "palletsim/storage"

export const bugs = [
  "a grant is approved twice",
  "the last instalment leaves out the remainder",
  "cancelling frees what was already paid",
  "approving overlooks earlier grants",
  "an instalment is claimed twice",
]

export const invariants = {}

const pot = account("grants pot")
const Grant = Struct({
  proposer: AccountId,
  beneficiary: AccountId,
  amount: Balance,
  bond: Balance,
  approved_at: Option(BlockNumber),
  instalments: u32,
  paid: Balance,
})
const weight = dbWeight(4, 4)
const args = { id: u32 }

const grantOf = ({ storage, errors }, id) => storage.Grants.get(id) ?? fail(errors.UnknownGrant)
const available = ({ use }) => use(Balances).reducibleBalance(pot, "Preserve", "Polite")

/** Anyone proposes a grant against a bond. Once the council approves, the pot pays an instalment a period. */
export const pallet = (bug?: string) =>
  definePallet({
    name: "Grants",
    index: 61,
    config: { ApproveOrigin: EitherOf(EnsureRoot, EnsureProportionAtLeast("Council", 2, 3)) },
    constants: {
      MinGrant: constant(Balance, 10n * UNIT),
      Instalments: constant(u32, 3),
      Period: constant(BlockNumber, 600),
    },
    storage: {
      NextId: StorageValue(u32, { default: 0 }),
      Grants: StorageMap(Twox64Concat, u32, Grant),
      Committed: StorageValue(Balance, { default: 0n }),
    },
    events: {
      Donated: { amount: Balance },
      Proposed: args,
      Withdrawn: args,
      Approved: args,
      Paid: { id: u32, amount: Balance },
      Completed: args,
      Cancelled: args,
    },
    errors: {
      UnknownGrant: "there is no such grant",
      TooSmall: "the amount is under MinGrant",
      NotAllowed: "the grant is another account's",
      AlreadyApproved: "the grant is approved",
      NotApproved: "the grant is not approved",
      PotTooSmall: "the pot cannot cover the grant",
      NotDue: "the next instalment is not due",
    },
    calls: (call) => ({
      donate: call({ index: 0, args: { amount: Balance }, weight }, ({ use, emit }, origin, { amount }) => {
        use(Balances).transfer(ensureSigned(origin), pot, amount, "Preserve")
        emit.Donated({ amount })
      }),
      propose: call(
        { index: 1, args: { beneficiary: AccountId, amount: Balance }, weight },
        ({ use, storage, constants, errors, emit }, origin, { beneficiary, amount }) => {
          const proposer = ensureSigned(origin)
          ensure(amount >= constants.MinGrant, errors.TooSmall)
          const bond = amount / 20n
          use(Balances).reserve(proposer, bond)
          const id = storage.NextId.mutate((next) => next + 1) - 1
          const progress = { approved_at: undefined, instalments: 0, paid: 0n }
          storage.Grants.insert(id, { proposer, beneficiary, amount, bond, ...progress })
          emit.Proposed({ id })
        },
      ),
      withdraw: call({ index: 2, args, weight }, (pallet, origin, { id }) => {
        const grant = grantOf(pallet, id)
        ensure(ensureSigned(origin) === grant.proposer, pallet.errors.NotAllowed)
        ensure(grant.approved_at === undefined, pallet.errors.AlreadyApproved)
        pallet.use(Balances).unreserve(grant.proposer, grant.bond)
        pallet.storage.Grants.remove(id)
        pallet.emit.Withdrawn({ id })
      }),
      approve: call({ index: 3, args, weight }, (pallet, origin, { id }) => {
        const { storage, errors } = pallet
        ensureOrigin(pallet.config.ApproveOrigin, origin)
        const grant = grantOf(pallet, id)
        if (bug !== "a grant is approved twice")
          ensure(grant.approved_at === undefined, errors.AlreadyApproved)
        const promised = bug === "approving overlooks earlier grants" ? 0n : storage.Committed.get()
        ensure(promised + grant.amount <= available(pallet), errors.PotTooSmall)
        pallet.use(Balances).unreserve(grant.proposer, grant.bond)
        storage.Committed.mutate((committed) => committed + grant.amount)
        storage.Grants.insert(id, { ...grant, bond: 0n, approved_at: pallet.blockNumber() })
        pallet.emit.Approved({ id })
      }),
      claim: call({ index: 4, args, weight }, (pallet, origin, { id }) => {
        const { storage, constants, errors } = pallet
        const grant = grantOf(pallet, id)
        ensure(ensureSigned(origin) === grant.beneficiary, errors.NotAllowed)
        ensure(grant.approved_at !== undefined, errors.NotApproved)
        const instalments = grant.instalments + 1
        const periods = bug === "an instalment is claimed twice" ? 1 : instalments
        ensure(pallet.blockNumber() >= grant.approved_at + periods * constants.Period, errors.NotDue)
        const isLast = instalments === constants.Instalments
        const amount =
          isLast && bug !== "the last instalment leaves out the remainder"
            ? grant.amount - grant.paid
            : grant.amount / BigInt(constants.Instalments)
        pallet.use(Balances).transfer(pot, grant.beneficiary, amount, "Preserve")
        storage.Committed.mutate((committed) => committed - amount)
        storage.Grants.set(id, isLast ? undefined : { ...grant, instalments, paid: grant.paid + amount })
        pallet.emit.Paid({ id, amount })
        if (isLast) pallet.emit.Completed({ id })
      }),
      cancel: call({ index: 5, args, weight }, (pallet, origin, { id }) => {
        ensureOrigin(pallet.config.ApproveOrigin, origin)
        const { amount, paid, approved_at } = grantOf(pallet, id)
        ensure(approved_at !== undefined, pallet.errors.NotApproved)
        const freed = bug === "cancelling frees what was already paid" ? amount : amount - paid
        pallet.storage.Committed.mutate((committed) => committed - freed)
        pallet.storage.Grants.remove(id)
        pallet.emit.Cancelled({ id })
      }),
    }),
    hooks: {
      onGenesis: ({ use }) => use(Balances).mintInto(pot, 5000n * UNIT),
      tryState(pallet) {
        const { storage, constants } = pallet
        const approved = [...storage.Grants.iterValues()].filter((grant) => grant.approved_at !== undefined)
        const owed = approved.reduce((sum, { amount, paid }) => sum + amount - paid, 0n)
        invariant(storage.Committed.get() === owed, "Committed is not what the grants are still owed")
        invariant(available(pallet) >= owed, "the pot cannot pay what it has promised")
        for (const { approved_at, instalments } of approved)
          invariant(
            approved_at + instalments * constants.Period <= pallet.blockNumber(),
            "a grant was paid ahead of time",
          )
      },
      claims({ storage }, claim) {
        for (const { proposer, bond } of storage.Grants.iterValues()) claim.reserve(proposer, bond)
      },
    },
  })
