import { account, accounts, createRuntime } from "palletsim"
import { expect, test } from "vitest"

const { alice, bob } = accounts
const nobody = account("nobody")
const U128_MAX = 2n ** 128n - 1n
const asset = [1, alice, false, 10n]
const times = (length, make) => Array.from({ length }, (_, i) => make(i))
const long = `0x${"61".repeat(51)}`

/** Each way in which a pallet's genesis build panics in Rust. */
const REJECTED = [
  ["Balances", { balances: [[alice, 1n]] }, "gets 1, under the existential deposit"],
  ["Balances", { balances: times(2, () => [alice, 10n ** 12n]) }, "is listed twice"],
  ["Vesting", { vesting: [[nobody, 0, 10, 0n]] }, "has no balance to vest"],
  ["Vesting", { vesting: [[alice, 0, 10, U128_MAX]] }, "would vest 0 over 10 blocks"],
  ["Vesting", { vesting: [[alice, 0, 10, 10n ** 18n - 9n]] }, "would vest 9 over 10 blocks"],
  ["Vesting", { vesting: times(29, () => [alice, 0, 10, 0n]) }, "more often than MaxVestingSchedules"],
  ["Council", { members: [alice, bob, alice] }, "is listed twice"],
  [
    "Council",
    { members: times(101, (i) => account(`${i}`)) },
    "101 members are listed, but MaxMembers is 100",
  ],
  ["Assets", { assets: [asset, asset] }, "assets[1] fails with Assets.InUse"],
  ["Assets", { assets: [[1, alice, true, 0n]] }, "Assets.MinBalanceZero"],
  ["Assets", { metadata: [[1, "0x", "0x", 0]] }, "metadata[0] fails with Assets.Unknown"],
  ["Assets", { assets: [asset], metadata: [[1, long, "0x", 0]] }, "Assets.BadMetadata"],
  ["Assets", { assets: [asset], metadata: [[1, "0x", long, 0]] }, "Assets.BadMetadata"],
  ["Assets", { accounts: [[1, alice, 10n]] }, "accounts[0] fails with Token.UnknownAsset"],
  ["Assets", { assets: [asset], accounts: [[1, alice, 9n]] }, "Token.BelowMinimum"],
  ["Assets", { assets: [asset], accounts: [[1, nobody, 10n]] }, "Token.CannotCreate"],
  [
    "Assets",
    { assets: [asset], accounts: [alice, bob].map((who) => [1, who, U128_MAX]) },
    "Arithmetic.Overflow",
  ],
  ["Assets", { reserves: times(2, () => [1, []]) }, "reserves lists asset 1 twice"],
]

test.each(REJECTED)("%s rejects a genesis as Rust does, and says why (%#)", (pallet, fields, why) => {
  const create = () => createRuntime({ genesis: { [pallet]: fields } })
  expect(create).toThrow(`${pallet} rejects its genesis: `)
  expect(create).toThrow(why)
})

test("too many reserves for an asset do not fit the field", () => {
  const reserves = [[1, times(6, (i) => i)]]
  expect(() => createRuntime({ genesis: { Assets: { reserves } } })).toThrow(
    "genesis.Assets.reserves: [0][1] must be a list of at most 5",
  )
})
