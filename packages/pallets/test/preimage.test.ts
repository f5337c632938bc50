import { accounts, createRuntime, devPallets, origins, UNIT } from "palletsim"
import { Preimage } from "palletsim/pallets"
import { blake2_256 } from "palletsim/storage"
import { expect, test } from "vitest"

const { alice, bob } = accounts
const { root } = origins
const pallets = [...devPallets, Preimage]
const { tx } = createRuntime({ pallets })
const bytes = "0x010203"
const hash = blake2_256(bytes)
const DEPOSIT = 1_003_000_000_000n
const note = tx.Preimage.note_preimage({ bytes })
const unnote = tx.Preimage.unnote_preimage({ hash })
const request = tx.Preimage.request_preimage({ hash })
const unrequest = tx.Preimage.unrequest_preimage({ hash })

function start() {
  const chain = createRuntime({ pallets })
  const held = () => chain.pallets.Balances.reservedBalance(alice)
  return { chain, held, isKept: () => chain.query.Preimage.PreimageFor.containsKey([hash, 3]) }
}

test("noting holds a deposit by length, which only its owner or the manager can end", () => {
  const { chain, held, isKept } = start()
  expect(chain.dispatch(alice, note).paysFee).toBe(true)
  expect(held()).toBe(DEPOSIT)
  expect(chain.dispatch(bob, note).error.name).toBe("Preimage.AlreadyNoted")
  expect(String(chain.dispatch(bob, unnote).error)).toBe(
    `Preimage.NotAuthorized: alice paid for ${hash}, so bob may not clear it`,
  )
  expect(chain.dispatch(alice, unnote).events.at(-1).value).toEqual({ type: "Cleared", value: { hash } })
  expect([held(), isKept()]).toEqual([0n, false])
  expect(chain.dispatch(root, unnote).error.name).toBe("Preimage.NotNoted")
})

test("a requested preimage is free to note, and goes with its last request", () => {
  const { chain, held, isKept } = start()
  expect(chain.dispatch(alice, request).error.name).toBe("BadOrigin")
  expect([request, request].map((call) => chain.dispatch(root, call).events.length)).toEqual([1, 0])
  expect(chain.dispatch(alice, note).paysFee).toBe(false)
  chain.dispatch(root, unrequest)
  expect([held(), isKept()]).toEqual([0n, true])
  chain.dispatch(root, unrequest)
  expect(isKept()).toBe(false)
  expect(chain.dispatch(root, unrequest).error.name).toBe("Preimage.NotRequested")
})

test("a request does not refund a deposit, but lets its owner take it back without losing the bytes", () => {
  const { chain, held, isKept } = start()
  chain.dispatch(alice, note)
  chain.dispatch(root, request)
  expect(held()).toBe(DEPOSIT)
  chain.dispatch(alice, unnote)
  expect([held(), isKept()]).toEqual([0n, true])
})

test("a preimage is at most 4 MiB", () => {
  const { chain } = start()
  const big = new Uint8Array(4 * 1024 * 1024 + 1)
  expect(chain.dispatch(root, tx.Preimage.note_preimage({ bytes: big })).error.name).toBe("Preimage.TooBig")
  expect(() => chain.pallets.Preimage.note(big)).toThrow("Exhausted")
})

test("ensure_updated turns an old reserve into a hold, for free if nine in ten hashes were old", () => {
  const { chain, held } = start()
  chain.pallets.Balances.reserve(alice, 5n * UNIT)
  chain.query.Preimage.StatusFor.insert(hash, {
    type: "Unrequested",
    value: { deposit: [alice, 5n * UNIT], len: 3 },
  })
  chain.query.Preimage.PreimageFor.insert([hash, 3], bytes)
  chain.checkInvariants()
  const update = (...hashes) => tx.Preimage.ensure_updated({ hashes })
  expect(chain.dispatch(bob, update()).error.name).toBe("Preimage.TooFew")
  expect(chain.dryRun(bob, update(hash, hash)).paysFee).toBe(true)
  expect(chain.dispatch(bob, update(hash)).paysFee).toBe(false)
  expect(held()).toBe(DEPOSIT)
  chain.checkInvariants()
})

test("a call is bounded inline up to 128 bytes, and realizing a longer one ends its request", () => {
  const { chain } = start()
  const preimages = chain.pallets.Preimage
  const [short, long] = [124, 125].map((length) => tx.System.remark({ remark: new Uint8Array(length) }))
  expect(preimages.bound(short)).toEqual({ type: "Inline", value: chain.encodeCall(short) })
  const bounded = preimages.bound(long)
  expect(bounded).toEqual({ type: "Lookup", value: { hash: chain.hashOf(long), len: 129 } })
  expect(preimages.realize(bounded)).toEqual({ call: long, lookupLen: 129 })
  expect(preimages.have(bounded)).toBe(false)
  expect(() => preimages.peek(bounded)).toThrow("no preimage of 129 bytes has the hash")
  expect(() => preimages.peek({ type: "Inline", value: "0xff" })).toThrow("Corruption")
})

test("a status without its bytes, or without its hold, breaks the invariants", () => {
  const { chain } = start()
  chain.dispatch(alice, note)
  const other = chain.fork()
  chain.query.Preimage.PreimageFor.remove([hash, 3])
  expect(() => chain.checkInvariants()).toThrow("is noted with 3 bytes, but PreimageFor does not have them")
  other.pallets.Balances.release({ type: "Preimage", value: "Preimage" }, alice, 1n, "Exact")
  expect(() => other.checkInvariants()).toThrow(/is 1002999999999, but its pallet claims 1003000000000/)
})
