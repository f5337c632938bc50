import { runtimeInstanceOf, sealBlock } from "@palletsim/runtime"
import { accounts, createRuntime, devPallets } from "palletsim"
import { definePallet } from "palletsim/pallets"
import { expect, test } from "vitest"

const { alice, bob } = accounts
const submit = (chain) => chain.submit(alice, chain.tx.Balances.transfer_keep_alive({ dest: bob, value: 5 }))
const { System } = createRuntime().query

function sealedAt(block) {
  const chain = createRuntime()
  chain.advance(block - 1)
  submit(chain)
  const next = chain.fork()
  sealBlock(runtimeInstanceOf(chain))
  return { state: chain.exportState(), next }
}

const good = createRuntime().exportState()
const without = (state, prefix) =>
  Object.fromEntries(Object.entries(state).filter(([key]) => !key.startsWith(prefix)))

test.each([
  ["is empty", {}, "The state is empty. importState replaces the whole state"],
  ["has no System", { "0x01": "0x02" }, "The state has no key of System"],
  ["is a chain spec", { name: "Dev", genesis: { raw: { top: good } } }, "under genesis.raw.top"],
  ["is a chain spec's raw part", { top: good, childrenDefault: {} }, "under top"],
  ["is a Map", new Map(Object.entries(good)), "must be a plain object"],
  ["was not awaited", Promise.resolve(good), "got a promise"],
  [
    "has another block number type",
    { ...good, [System.Number.hashedKeyFor()]: "0x01" },
    "System.Number does not decode",
  ],
  [
    "has another account type",
    { ...without(good, System.Account.finalPrefix()), [System.Account.hashedKeyFor(alice)]: "0x01" },
    "System.Account does not decode",
  ],
  [
    "is of the last block, sealed",
    sealedAt(2 ** 32 - 1).state,
    "block 4294967295, after which none can open",
  ],
])("a state that %s is refused, and the old one stays", (_, state, message) => {
  const chain = createRuntime()
  submit(chain)
  const before = chain.exportState()
  expect(() => chain.importState(state)).toThrow(message)
  expect(chain.exportState()).toEqual(before)
})

test("a genesis state goes on at block 1, as a new chain does", () => {
  const opened = ["Number", "ExecutionPhase", "BlockWeight", "BlockSize", "Digest", "IntrablockEntropy"]
  const genesis = opened.reduce((state, item) => without(state, System[item].hashedKeyFor()), good)
  const chain = createRuntime()
  chain.advance(5)
  chain.importState(genesis)
  expect(chain.exportState()).toEqual(good)
  expect(submit(chain).events.at(-1).value.type).toBe("ExtrinsicSuccess")
})

test("a sealed block's state goes on in the next block, as its chain would have", () => {
  const { state, next } = sealedAt(7)
  const chain = createRuntime()
  chain.importState(state)
  next.advance()
  expect([chain.blockNumber, chain.exportState()]).toEqual([8, next.exportState()])
})

test("the store takes a state just as it is", () => {
  const chain = createRuntime()
  const { state } = sealedAt(7)
  chain.store.importState(state)
  expect(chain.exportState()).toEqual(state)
})

test("opening the block leaves a migration for later, and a hook that throws undoes the import", () => {
  const log = []
  const Probe = definePallet({
    name: "Probe",
    index: 60,
    hooks: {
      onRuntimeUpgrade: () => void log.push("migrated"),
      onInitialize(_, block) {
        if (block === 4) throw new Error("not four")
      },
    },
  })
  const chain = createRuntime({ pallets: [...devPallets, Probe] })
  chain.importState(without(sealedAt(7).state, System.LastRuntimeUpgrade.hashedKeyFor()))
  expect(log).toEqual([])
  chain.advance()
  expect(log).toEqual(["migrated"])
  expect(() => chain.importState(sealedAt(3).state)).toThrow("Probe.onInitialize: not four")
  expect(chain.blockNumber).toBe(9)
})
