// Plain JavaScript under plain Node, through each entry that needs no peer.
import { accounts, createRuntime } from "palletsim"
import { Balances, System } from "palletsim/pallets"
import { createNode, serve } from "palletsim/rpc"
import { createStore, StorageValue, u32 } from "palletsim/storage"

const { alice, bob } = accounts
const chain = createRuntime({
  pallets: [System, Balances],
  constants: { Balances: { ExistentialDeposit: 1 } },
  genesis: { Balances: { balances: [[alice, 100]] } },
})
const { ok } = chain.dispatch(alice, chain.tx.Balances.transfer_keep_alive({ dest: bob, value: 5 }))

const Count = StorageValue(u32).open(createStore(), "Mine", "Count")
Count.put(7)

const server = await serve(createNode(createRuntime()), { port: 0 })
const response = await fetch(`http://127.0.0.1:${server.port}`, {
  method: "POST",
  headers: { "content-type": "application/json" },
  body: JSON.stringify({ jsonrpc: "2.0", id: 1, method: "system_properties" }),
})
const { result } = await response.json()
await server.close()

console.log(
  JSON.stringify({
    ok,
    received: `${chain.pallets.Balances.balance(bob)}`,
    count: Count.get(),
    decimals: result.tokenDecimals,
  }),
)
