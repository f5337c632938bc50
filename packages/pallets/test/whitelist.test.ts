import { accounts, createRuntime, devPallets, origins } from "palletsim"
import { Preimage, Whitelist, weight } from "palletsim/pallets"
import { blake2_256 } from "palletsim/storage"
import { expect, test } from "vitest"

const { alice, bob } = accounts
const { root } = origins
const start = () => createRuntime({ pallets: [...devPallets, Preimage, Whitelist] })
const { tx, hashOf, encodeCall, weightOf } = start()
const call = tx.Balances.force_set_balance({ who: bob, new_free: 10n ** 15n })
const call_hash = hashOf(call)
const whitelist = tx.Whitelist.whitelist_call({ call_hash })
const withCall = tx.Whitelist.dispatch_whitelisted_call_with_preimage({ call })
const eventsOf = ({ events }) =>
  events.filter(({ type }) => type === "Whitelist").map(({ value }) => value.type)

test("a whitelisted call runs once, as root", () => {
  const chain = start()
  expect(chain.dispatch(alice, whitelist).error.name).toBe("BadOrigin")
  chain.dispatch(root, whitelist)
  expect(chain.dispatch(root, whitelist).error.name).toBe("Whitelist.CallAlreadyWhitelisted")
  expect(eventsOf(chain.dispatch(root, withCall))).toEqual(["WhitelistedCallDispatched"])
  expect(chain.pallets.Balances.balance(bob)).toBe(10n ** 15n)
  expect(chain.pallets.Preimage.isRequested(call_hash)).toBe(false)
  const removal = chain.dispatch(root, tx.Whitelist.remove_whitelisted_call({ call_hash }))
  expect(removal.error.name).toBe("Whitelist.CallIsNotWhitelisted")
})

test("a call that fails is used up too, and its error is in the event", () => {
  const chain = start()
  const needsSigner = tx.Balances.burn({ value: 1n, keep_alive: true })
  chain.dispatch(root, tx.Whitelist.whitelist_call({ call_hash: hashOf(needsSigner) }))
  const outcome = chain.dispatch(
    root,
    tx.Whitelist.dispatch_whitelisted_call_with_preimage({ call: needsSigner }),
  )
  expect(outcome.events.at(-1).value.value.result).toMatchObject({
    success: false,
    value: { error: { type: "BadOrigin" }, post_info: { pays_fee: { type: "Yes" } } },
  })
  expect([...chain.query.Whitelist.WhitelistedCall.iterKeys()]).toEqual([])
})

test("dispatching by hash needs the exact length, a whole call and a witness of its weight", () => {
  const errorOf = (bytes, changes) => {
    const chain = start()
    const hashed = { call_hash: blake2_256(bytes) }
    chain.dispatch(root, tx.Whitelist.whitelist_call(hashed))
    chain.dispatch(alice, tx.Preimage.note_preimage({ bytes }))
    const args = { ...hashed, call_encoded_len: bytes.length / 2 - 1, call_weight_witness: weightOf(call) }
    return chain.dispatch(root, tx.Whitelist.dispatch_whitelisted_call({ ...args, ...changes })).error?.name
  }
  const bytes = encodeCall(call)
  expect(errorOf(bytes)).toBeUndefined()
  expect(errorOf(bytes, { call_encoded_len: 1000 })).toBe("Whitelist.UnavailablePreImage")
  expect(errorOf(`${bytes}00`)).toBe("Whitelist.UndecodableCall")
  expect(errorOf(bytes, { call_weight_witness: weight(1n) })).toBe("Whitelist.InvalidCallWeightWitness")
})

test("a dispatch that comes too early is deferred, and any account can run it for free once it is whitelisted", () => {
  const chain = start()
  expect(chain.dispatch(alice, withCall).error.name).toBe("Whitelist.DeferredDispatchNotFound")
  expect(eventsOf(chain.dispatch(root, withCall))).toEqual(["DispatchDeferred"])
  expect(chain.dispatch(root, withCall).error.name).toBe("Whitelist.AlreadyDeferred")
  expect(chain.dispatch(alice, withCall).error.name).toBe("Whitelist.CallIsNotWhitelisted")
  chain.dispatch(root, whitelist)
  const outcome = chain.dispatch(alice, withCall)
  expect(eventsOf(outcome)).toEqual(["WhitelistedCallDispatched", "DeferredDispatchExecuted"])
  expect(outcome.paysFee).toBe(false)
})

test("a deferred dispatch expires, and only then can be removed", () => {
  const chain = start()
  const remove = tx.Whitelist.remove_deferred_dispatch({ call_hash })
  chain.dispatch(root, withCall)
  chain.dispatch(root, whitelist)
  chain.advance(99)
  expect(chain.dispatch(alice, remove).error.message).toBe(
    "the deferred dispatch expires at block 101; this is block 100",
  )
  chain.advance()
  expect(chain.dispatch(alice, withCall).error.name).toBe("Whitelist.DeferredDispatchExpired")
  expect(eventsOf(chain.dispatch(alice, remove))).toEqual(["DeferredDispatchRemoved"])
})

test("an expiry further off than a deferral gives breaks the invariants", () => {
  const chain = start()
  chain.query.Whitelist.DeferredDispatch.insert(call_hash, 102)
  expect(() => chain.checkInvariants()).toThrow("expires at block 102, but one deferred now would at 101")
})

test("it is refused without its Preimage pallet", () => {
  expect(() => createRuntime({ pallets: [...devPallets, Whitelist] })).toThrow(
    'Whitelist rejects its configuration: Preimages is "Preimage", but this runtime has no Preimage pallet',
  )
})
