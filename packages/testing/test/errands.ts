import { accounts, createRuntime, devPallets } from "palletsim"
import {
  AssetBalance,
  attempt,
  Balance,
  definePallet,
  ensureSigned,
  fail,
  RuntimeCall,
  weight,
} from "palletsim/pallets"
import { AccountId, Option, PlainEnum, StorageValue, Struct, str, u32, Vec } from "palletsim/storage"

/** A pallet that runs other calls and fails on demand. */
export const Errands = definePallet({
  name: "Errands",
  index: 90,
  storage: { Count: StorageValue(u32, { default: 0 }) },
  events: {
    Started: {},
    Finished: {},
    Ticked: { block: u32 },
    Noted: {
      by: AccountId,
      text: str,
      mood: PlainEnum("Calm", "Cross"),
      price: Struct({ native: Balance, asset: AssetBalance }),
      witnesses: Vec(AccountId),
      due: Option(u32),
    },
  },
  errors: { GaveUp: "the errand was given up" },
  calls: (call) => ({
    run: call(
      { index: 0, args: { call: RuntimeCall }, weight: weight(1n) },
      ({ emit, dispatch }, origin, { call }) => {
        emit.Started()
        dispatch(origin, call)
        emit.Finished()
      },
    ),
    run_and_fail: call(
      { index: 1, args: { call: RuntimeCall }, weight: weight(1n) },
      ({ dispatch, errors }, origin, { call }) => {
        dispatch(origin, call)
        fail(errors.GaveUp, () => `${ensureSigned(origin)} gave up`)
      },
    ),
    run_and_undo: call(
      { index: 2, args: { call: RuntimeCall }, weight: weight(1n) },
      ({ dispatch, errors, storage, transaction }, origin, { call }) => {
        attempt(() =>
          transaction(() => {
            storage.Count.put(storage.Count.get() + 100)
            dispatch(origin, call)
            fail(errors.GaveUp)
          }),
        )
        storage.Count.put(storage.Count.get() + 1)
      },
    ),
    note: call({ index: 3, args: { text: str }, weight: weight(1n) }, ({ emit }, origin, { text }) => {
      const price = { native: 2_500_000_000_000n, asset: 2_500_000_000_000n }
      emit.Noted({ by: ensureSigned(origin), text, mood: "Calm", price, witnesses: [accounts.eve] })
    }),
    complain: call({ index: 4, args: { text: str }, weight: weight(1n) }, ({ errors }, _, { text }) =>
      fail(errors.GaveUp, () => text),
    ),
    crash: call({ index: 5, weight: weight(1n) }, ({ storage }) => {
      storage.Count.put(7)
      throw new Error("a bug")
    }),
  }),
  hooks: { onInitialize: ({ emit }, block) => emit.Ticked({ block }) },
})

export const createErrands = () => createRuntime({ pallets: [...devPallets, Errands] })
