/** Sets that lack a deposit or an account, and must change the proxies or the sudo key on the way. */
import {
  account,
  accounts,
  type Chain,
  createRuntime,
  derivativeAccount,
  devPallets,
  multisigAccount,
  UNIT,
} from "palletsim"
import { defineProxy } from "palletsim/pallets"
import { expect, test } from "vitest"
import { addProxy, allSets, ask, fund, payment, send, thief, vault, whoCanRob } from "./setup.js"

const { alice } = accounts
const [grace, heidi, ivan] = [account("grace"), account("heidi"), account("ivan")]
const genesis = { Sudo: { key: undefined } }

/** A Manager may add a proxy of any type, and do nothing else. */
function managed() {
  const Managed = defineProxy({
    types: {
      Any: { filter: () => true },
      Manager: { filter: ({ type, value }) => type === "Utility" || value.type === "add_proxy" },
    },
    isSuperset: () => true,
  })
  const pallets = devPallets.map((pallet) => (pallet.name === "Proxy" ? Managed : pallet))
  return createRuntime({ pallets, genesis } as never) as Chain
}

test("a proxy that may add a wider one reaches the owner's derivative account", async () => {
  const chain = managed()
  const savings = derivativeAccount(vault, 0)
  fund(chain, savings, 100n * UNIT)
  addProxy(chain, vault, grace, "Manager")
  expect(await allSets(whoCanRob(chain, savings, { signers: [grace, heidi] }))).toEqual(["grace"])
})

test("a pure account's own pure account is open to whoever acts for the first", async () => {
  const chain = createRuntime({ genesis })
  function spawn(spawner: typeof alice) {
    const created = chain.dispatch(
      spawner,
      chain.tx.Proxy.create_pure({ proxy_type: "Any", delay: 0, index: 0 }),
    )
    const { pure } = (created.events.at(-1)?.value.value ?? {}) as { pure: typeof alice }
    fund(chain, pure, 100n * UNIT)
    return pure
  }
  const inner = spawn(spawn(alice))
  expect(await allSets(whoCanRob(chain, inner, { signers: [alice, grace] }))).toEqual(["alice"])
})

test("a sudo key that is a multisig of accounts that do not exist needs a payer", async () => {
  const multisigs = [{ signatories: [grace, heidi], threshold: 2 }]
  const chain = createRuntime({ genesis: { Sudo: { key: multisigAccount([grace, heidi], 2) } } })
  const goal = ({ query }: Chain) => query.Sudo.Key.get() === thief
  const calls = [chain.tx.Sudo.set_key({ new: thief })]
  expect(await allSets(ask(chain, { signers: [alice, grace, heidi], multisigs, calls, goal }))).toEqual([
    "alice+grace+heidi",
  ])
})

test.each([
  [0n, ["grace+heidi+ivan"]],
  [1n, []],
])("a payer must cover the deposit and the existential deposit, and lacks %i", async (lack, sets) => {
  const chain = createRuntime({ genesis })
  const { DepositBase, DepositFactor } = chain.constants.Multisig
  const team = multisigAccount([grace, heidi], 2)
  fund(chain, team, 100n * UNIT)
  fund(chain, ivan, DepositBase + 2n * DepositFactor + chain.constants.Balances.ExistentialDeposit - lack)
  const multisigs = [{ signatories: [grace, heidi], threshold: 2 }]
  expect(await allSets(whoCanRob(chain, team, { signers: [grace, heidi, ivan], multisigs }))).toEqual(sets)
})

test("a delayed proxy pays before it removes all proxies, itself among them", async () => {
  const chain = createRuntime({ genesis })
  fund(chain, grace, 100n * UNIT)
  addProxy(chain, vault, grace, "Any", 10)
  const calls = [chain.tx.Proxy.remove_proxies(), payment(chain)]
  const goal = ({ query, pallets }: Chain) =>
    !query.Proxy.Proxies.containsKey(vault) && pallets.Balances.totalBalance(thief) > 0n
  expect(await allSets(ask(chain, { signers: [grace, heidi], calls, goal, repeats: false }))).toEqual([
    "grace",
  ])
})

test("a wider proxy is added at each of two hops, one of them delayed", async () => {
  const chain = managed()
  addProxy(chain, vault, grace, "Manager")
  fund(chain, ivan, 100n * UNIT)
  send(chain, ivan, chain.tx.Proxy.add_proxy({ delegate: vault, proxy_type: "Manager" as "Any", delay: 5 }))
  expect(await allSets(whoCanRob(chain, ivan, { signers: [grace, heidi] }))).toEqual(["grace"])
})

test("an account is topped up if the deposit for a new proxy leaves it too little for the call", async () => {
  const chain = managed()
  addProxy(chain, vault, grace, "Manager")
  fund(chain, heidi, 5n * UNIT)
  const calls = [
    payment(chain, chain.pallets.Balances.balance(vault) - chain.constants.Balances.ExistentialDeposit),
  ]
  const goal = ({ pallets }: Chain) =>
    pallets.Balances.totalBalance(thief) > 50n * UNIT && pallets.Balances.totalBalance(heidi) > 4n * UNIT
  expect(await allSets(ask(chain, { signers: [grace, heidi], calls, goal }))).toEqual(["grace+heidi"])
})
