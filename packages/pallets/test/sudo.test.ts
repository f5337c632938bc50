import { accounts, createRuntime, origins, UNIT } from "palletsim"
import { expect, test } from "vitest"

const { alice, bob, charlie } = accounts
const { tx } = createRuntime()
const setBalance = tx.Balances.force_set_balance({ who: charlie, new_free: UNIT })
const pay = tx.Balances.transfer_keep_alive({ dest: charlie, value: UNIT })

test("the key acts as root, for free", () => {
  const chain = createRuntime()
  const outcome = chain.dispatch(alice, tx.Sudo.sudo({ call: setBalance }))
  expect(outcome).toMatchObject({ ok: true, paysFee: false })
  expect(outcome.events.at(-1)?.value).toEqual({ type: "Sudid", value: { sudo_result: { success: true } } })
  expect(chain.pallets.Balances.balance(charlie)).toBe(UNIT)
})

test("sudo succeeds around a call that fails", () => {
  const outcome = createRuntime().dispatch(alice, tx.Sudo.sudo({ call: pay }))
  expect(outcome).toMatchObject({ ok: true, paysFee: false })
  expect(outcome.inner[0]?.error?.name).toBe("BadOrigin")
  expect(outcome.events[0]?.value.value).toEqual({
    sudo_result: { success: false, value: { type: "BadOrigin" } },
  })
})

test("any other signer is refused, and pays", () => {
  const { error, paysFee } = createRuntime().dispatch(bob, tx.Sudo.sudo({ call: setBalance }))
  expect([error?.name, paysFee]).toEqual(["Sudo.RequireSudo", true])
})

test("sudo_as acts as an account, which must be given by its id", () => {
  const chain = createRuntime()
  const outcome = chain.dispatch(alice, tx.Sudo.sudo_as({ who: bob, call: pay }))
  expect(outcome.events.map(({ value }) => value.type)).toEqual(["Transfer", "SudoAsDone"])
  expect(chain.pallets.Balances.balance(bob)).toBe(999_999n * UNIT)
  const byBytes = tx.Sudo.sudo_as({ who: { type: "Address32", value: bob }, call: pay })
  expect(chain.dispatch(alice, byBytes).error?.name).toBe("CannotLookup")
})

test("sudo_unchecked_weight declares the weight that it is given", () => {
  const weight = { ref_time: 1n, proof_size: 0n }
  const outcome = createRuntime().dispatch(alice, tx.Sudo.sudo_unchecked_weight({ call: setBalance, weight }))
  expect([outcome.weight, outcome.inner[0]?.ok]).toEqual([weight, true])
})

test("a key that is handed over is lost to its old holder", () => {
  const chain = createRuntime()
  const { events } = chain.dispatch(alice, tx.Sudo.set_key({ new: bob }))
  expect(events[0]?.value).toEqual({ type: "KeyChanged", value: { old: alice, new: bob } })
  expect(chain.dispatch(alice, tx.Sudo.remove_key()).error?.name).toBe("Sudo.RequireSudo")
  expect(chain.query.Sudo.Key.get()).toBe(bob)
})

test("once the key is removed, only root can set one", () => {
  const chain = createRuntime()
  expect(chain.dispatch(alice, tx.Sudo.remove_key()).events[0]?.value.type).toBe("KeyRemoved")
  expect(chain.dispatch(alice, tx.Sudo.set_key({ new: alice })).error?.message).toBe("there is no sudo key")
  chain.dispatch(origins.root, tx.Sudo.set_key({ new: bob }))
  expect(chain.query.Sudo.Key.get()).toBe(bob)
})

test("genesis may name no key", () => {
  expect(createRuntime({ genesis: { Sudo: { key: null } } }).query.Sudo.Key.exists()).toBe(false)
})
