import { audit } from "@palletsim/storage"
import { accounts, createRuntime, devPallets } from "palletsim"
import { Balances, dbWeight, definePallet } from "palletsim/pallets"
import {
  AccountId,
  Enum,
  StorageMap,
  StorageValue,
  Struct,
  Twox64Concat,
  u32,
  u128,
  unit,
  Vec,
} from "palletsim/storage"
import { afterEach, beforeEach, expect, test } from "vitest"

const { alice } = accounts

function run(body, weight = dbWeight(0, 0)) {
  const Probe = definePallet({
    name: "Probe",
    index: 60,
    trusted: true,
    storage: {
      Total: StorageValue(u128),
      Mood: StorageValue(Enum({ Calm: unit })),
      Nested: StorageValue(Struct({ inner: Struct({ count: u32 }) })),
      List: StorageValue(Vec(u128)),
      Shares: StorageMap(Twox64Concat, AccountId, u32),
    },
    events: { Paid: { amount: u128 } },
    calls: (call) => ({ run: call({ index: 0, weight }, body) }),
  })
  const chain = createRuntime({ pallets: [...devPallets, Probe] })
  return chain.dispatch(alice, chain.tx.Probe.run())
}

beforeEach(() => {
  audit.isOn = true
})
afterEach(() => {
  audit.isOn = false
})

const changeInPlace = ({ storage }) => {
  storage.Nested.put({ inner: { count: 1 } })
  storage.Nested.get().inner.count++
}

test.each([
  ["a value out of range", ({ storage }) => storage.Total.put(-1n), "Probe.Total must be a u128"],
  [
    "a number for a bigint",
    ({ storage }) => storage.Total.put(1),
    "must be in canonical form (bigint), got 1",
  ],
  [
    "a variant without its value",
    ({ storage }) => storage.Mood.put({ type: "Calm" }),
    "value must be present",
  ],
  [
    "a half-frozen value",
    ({ storage }) => storage.Nested.put(Object.freeze({ inner: { count: 1 } })),
    "inner must be frozen",
  ],
  [
    "a wrong list item",
    ({ storage }) => storage.List.append(1),
    "Probe.List's new item must be in canonical",
  ],
  [
    "a key in upper case",
    ({ storage }) => storage.Shares.insert(`0x${"AB".repeat(32)}`, 1),
    "Probe.Shares's key must",
  ],
  ["a wrong event", ({ emit }) => emit.Paid({ amount: 1 }), "value.amount must be in canonical"],
  [
    "a wrong argument",
    ({ use }) => void use(Balances).totalBalance(`0x${"AB".repeat(32)}`),
    "Balances.totalBalance: argument 1 must",
  ],
  ["a wrong refund", () => ({ pays: false }), 'has no "pays"'],
  ["a change in place", changeInPlace, "read only"],
])("the audit finds %s, which trust lets pass", (_, body, message) => {
  expect(() => run(body)).toThrow(message)
  audit.isOn = false
  expect(run(body).ok).toBe(true)
})

test("the audit finds a wrong declared weight", () => {
  expect(() => run(() => {}, { ref_time: 1, proof_size: 0n })).toThrow(
    "Probe.run's weight: ref_time must be in canonical",
  )
})
