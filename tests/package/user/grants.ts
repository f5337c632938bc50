/** A pallet as a user would write and export one. It needs neither optional peer. */
import { UNIT } from "palletsim"
import {
  Balance,
  Balances,
  BlockNumber,
  benchmark,
  constant,
  DispatchResult,
  dbWeight,
  definePallet,
  EitherOf,
  EnsureProportionAtLeast,
  EnsureRoot,
  ensure,
  ensureOrigin,
  genesisField,
  lookup,
  MultiAddress,
  RuntimeCall,
  Weight,
} from "palletsim/pallets"
import {
  AccountId,
  Blake2_128Concat,
  BoundedVec,
  Bytes,
  Compact,
  Enum,
  Hash,
  Option,
  PlainEnum,
  Result,
  StorageDoubleMap,
  StorageMap,
  StorageNMap,
  StorageValue,
  Struct,
  Tuple,
  Twox64Concat,
  u32,
  u64,
  unit,
} from "palletsim/storage"

const Grant = Struct({ to: AccountId, amount: Balance, until: Option(BlockNumber) })

export const Grants = definePallet({
  name: "Grants",
  index: 60,
  config: { Approver: EitherOf(EnsureRoot, EnsureProportionAtLeast("Council", 2, 3)) },
  constants: { MaxGrant: constant(Balance, 100n * UNIT), MaxNotes: constant(u32, 4) },
  genesis: { first: genesisField(u32, 0) },
  origin: PlainEnum("Granted"),
  holdReasons: ["Pledge"],
  weights: { grant: benchmark({ time: 1_000 }, { per: "note", time: 10 }) },
  storage: {
    Next: StorageValue(u32, { default: 0 }),
    Open: StorageMap(Twox64Concat, u32, Grant),
    Notes: StorageDoubleMap(
      [Twox64Concat, u32],
      [Blake2_128Concat, AccountId],
      BoundedVec(Bytes, "MaxNotes"),
    ),
    Marks: StorageNMap(
      [
        [Twox64Concat, u64],
        [Twox64Concat, Hash],
      ],
      Enum({ Due: Tuple(u32, Weight), Done: Result(unit, u32) }),
    ),
  },
  events: { Granted: { id: u32, grant: Grant }, Ran: { result: DispatchResult }, Closed: {} },
  errors: { TooMuch: "the amount is over MaxGrant" },
  calls: (call) => ({
    grant: call(
      {
        index: 0,
        args: { to: MultiAddress, amount: Compact(Balance) },
        weight: ({ weights }) => weights.grant(0),
      },
      ({ config, constants, storage, errors, emit, use }, origin, { to, amount }) => {
        ensureOrigin(config.Approver, origin)
        ensure(amount <= constants.MaxGrant, errors.TooMuch)
        const grant = { to: lookup(to), amount }
        const id = storage.Next.mutate((next) => next + 1)
        use(Balances).mintInto(grant.to, amount)
        storage.Open.insert(id, grant)
        emit.Granted({ id, grant })
      },
    ),
    run: call(
      { index: 1, args: { call: RuntimeCall }, weight: dbWeight(1, 0) },
      (pallet, origin, { call }) => {
        ensureOrigin(pallet.config.Approver, origin)
        pallet.emit.Ran({ result: pallet.dispatch(pallet.origin("Granted"), call).result })
      },
    ),
    close: call({ index: 2, weight: dbWeight(0, 0) }, ({ emit }) => emit.Closed()),
  }),
  api: (method) => ({ grantOf: method([u32], ({ storage }, id) => storage.Open.get(id)) }),
})
