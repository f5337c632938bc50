/** Chains with 20-byte accounts, u64 balances or u64 block numbers, through real clients. */
import { Keyring } from "@polkadot/api"
import { hexToU8a, u8aToHex } from "@polkadot/util"
import { createRuntime, ethereumAccounts, UNIT } from "palletsim"
import { expect, test } from "vitest"
import { NARROW_BALANCES, SHORT_ACCOUNTS, WIDE_COUNTS, widened } from "../real-chains/widened.js"
import { call, transfer } from "./drivers/calls.js"
import { dedot } from "./drivers/dedot.js"
import { polkadotJs } from "./drivers/polkadot-js.js"
import { connect, start } from "./harness.js"
import { alice, bob } from "./keys.js"

const DEV_PHRASE = "bottom drive obey lake curtain smoke basket hold race lonely fit walk"
const pairOf = (index: number) =>
  new Keyring({ type: "ethereum" }).addFromUri(`${DEV_PHRASE}/m/44'/60'/0'/0/${index}`)
/** dedot asks a pair for its scheme's prefix, which an Ethereum signature does not have. */
function keyOf(index: number, signer = index) {
  const { address, addressRaw, publicKey, type } = pairOf(index)
  return { pair: { address, addressRaw, publicKey, type, sign: (message) => pairOf(signer).sign(message) } }
}
const DRIVERS = { "polkadot.js": polkadotJs, dedot }

const short = createRuntime({ metadata: widened(SHORT_ACCOUNTS) })

test("ethereumAccounts are the first six keys of the dev phrase", () => {
  expect(Object.values(ethereumAccounts)).toEqual(
    [0, 1, 2, 3, 4, 5].map((i) => u8aToHex(pairOf(i).addressRaw)),
  )
})

test.each(Object.keys(DRIVERS))(
  "%s signs as Ethereum does on a chain with 20-byte accounts",
  async (driver) => {
    const { node } = start({}, short.fork())
    const client = await connect(DRIVERS[driver], node)
    const [alith, zoe] = [keyOf(0), `0x${"5a".repeat(20)}`]
    const fee = await client.estimate(alith, transfer(zoe, UNIT))
    expect(await client.send(alith, transfer(zoe, UNIT))).toMatchObject({ error: undefined, fee })
    expect(await client.free(zoe)).toBe(UNIT)
    // A payload this long is signed by its hash.
    expect((await client.send(alith, call("System.remark", { remark: `0x${"07".repeat(300)}` }))).error).toBe(
      undefined,
    )
    expect(await node.request("system_accountNextIndex", [alith.pair.address])).toBe(2)

    await expect(client.send(keyOf(0, 1), transfer(zoe, UNIT))).rejects.toThrow(/BadProof|bad signature/)
  },
)

test("dev_setStorage takes a 20-byte account as a key", async () => {
  const client = await connect(polkadotJs, start({}, short.fork()).node)
  const { address } = pairOf(7)
  await client.request("dev_setStorage", [
    { System: { Account: [[[address], { providers: 1, data: { free: 9 } }]] } },
  ])
  expect(await client.free(hexToU8a(address))).toBe(9n)
})

// dedot cannot encode a u64 nonce.
test.each([
  ["polkadot.js", 64],
  ["dedot", 32],
])("%s pays its estimate with u64 balances and block numbers, and a u%i nonce", async (driver, nonce) => {
  const chain = createRuntime({ metadata: widened({ ...NARROW_BALANCES, ...WIDE_COUNTS, nonce }) })
  const client = await connect(DRIVERS[driver], start({}, chain).node)
  const before = await client.free(bob.account)
  const fee = await client.estimate(alice, transfer(bob.account, UNIT))
  expect(await client.send(alice, transfer(bob.account, UNIT))).toMatchObject({ error: undefined, fee })
  expect(await client.free(bob.account)).toBe(before + UNIT)
})
