/** What habits from polkadot.js, polkadot-api and Chopsticks lead to: an error that names the cause and the cure. */
import { Keyring } from "@polkadot/api"
import { BN } from "@polkadot/util"
import {
  accounts,
  collective,
  createRuntime,
  devPallets,
  governancePallets,
  multisig,
  origins,
  referenda,
  spendable,
} from "palletsim"
import { explore } from "palletsim/explore"
import { createNode } from "palletsim/rpc"
import "palletsim/vitest"
import { describe, expect, test } from "vitest"
import { palletsim } from "../../packages/cli/test/harness.js"
import { blobs, polkadotJs } from "../real-chains/blobs.js"

const { alice, bob } = accounts
const chain = createRuntime({ pallets: governancePallets })
const { tx, query, dispatch } = chain
const pay = (args = {}) => tx.Balances.transfer_keep_alive({ dest: bob, value: 1n, ...args })
const call = pay()
const outcome = chain.dryRun(alice, call)
const pair = new Keyring().addFromSeed(new Uint8Array(32))
const { registry } = polkadotJs(blobs.polkadot)
const says = (rows) => test.each(rows)("%s says %s", (slip, message) => expect(slip).toThrow(message))

describe("the order of arguments", () =>
  says([
    [() => dispatch(call, alice), "The arguments of dispatch are swapped; write dispatch(origin, call)"],
    [() => dispatch(chain.encodeCall(call), origins.root), "The arguments of dispatch are swapped"],
    [() => dispatch(tx.Council.vote({ proposal: bob, index: 0, approve: true }), alice), "are swapped"],
    [() => chain.dryRun(call, alice), "write dryRun(origin, call)"],
    [() => chain.trace(call, alice), "write trace(origin, call)"],
    [() => chain.submit(call, alice), "write submit(signer, call)"],
    [() => dispatch(call), "dispatch was given a call, but not who it is from"],
    [() => collective(chain).propose(alice, call), "cannot be a call; check the order"],
    [() => collective(chain).pass(alice, call), "as long as an account or a hash: check the order"],
    [() => multisig(chain, [alice, bob], 2).approve(call, alice), "got a call; check the order"],
    [() => spendable(alice), "the chain is the first argument"],
    [() => spendable(createRuntime, alice), "call that function first"],
  ]))

describe("origins and accounts", () =>
  says([
    [() => dispatch("Root", call), 'cannot be the text "Root"; use origins.root'],
    [() => dispatch({ system: "Root" }, call), "cannot be { system: … }; use origins.root"],
    [() => dispatch({ Signed: alice }, call), "use the account itself, or origins.signed(who)"],
    [() => dispatch({ type: "Signed", value: alice }, call), 'cannot be { type: "Signed" }; use the account'],
    [() => dispatch({ Origins: "Treasurer" }, call), 'use origins.of("Origins", "Treasurer")'],
    [
      () => dispatch({ TechnicalCommittee: { Members: [2, 3] } }, call),
      'of("TechnicalCommittee", "Members", value)',
    ],
    [() => referenda(chain).pass(call, { origin: "Treasurer" }), 'use origins.of("Origins", "Treasurer")'],
    [() => dispatch(accounts.Alice, call), "cannot be undefined; use an account such as accounts.alice"],
    [() => dispatch("//Alice", call), 'use accounts.alice or account("name")'],
    [() => dispatch(pair, call), "got a keyring pair; give its .address"],
    [() => chain.submit(pair, call), "got a keyring pair; give its .address"],
    [() => chain.submit("root", call), "that is no account: origins.root"],
    [() => pay({ dest: pair }), "dest must be an account, got a keyring pair"],
    [() => pay({ dest: { publicKey: pair.publicKey } }), "give its .publicKey"],
    [() => pay({ dest: { Id: bob } }), "give the account itself, without { Id: … }"],
    [
      () => dispatch(alice, registry.createType("Call", "0x000000")),
      "got a polkadot.js value; give its .toHex()",
    ],
  ]))

describe("calls and their arguments", () =>
  says([
    [() => tx.balances, 'did you mean "Balances"? A call is plain data: chain.dispatch('],
    [() => tx.Balances.transfer_keep_alive(bob, 1n), "give them by name, as { dest, value }"],
    [() => tx.Sudo.sudo(call), "got a call; give them by name, as { call }"],
    [() => tx.TransactionPayment, "that pallet has no calls"],
    [() => pay({ value: new BN(5) }), "got a BN; convert it with BigInt(value.toString())"],
    [() => pay({ value: registry.createType("u128", 5) }), "got a BN"],
    [() => pay({ value: 1.5 }), "count in the smallest unit"],
    [() => pay({ value: "1,000" }), "count in the smallest unit"],
    [() => pay({ value: "0x10" }), "convert it with BigInt(text)"],
    [() => tx.System.remark({ remark: { asHex: () => "0x" } }), "give its .asHex()"],
    [
      () => tx.ConvictionVoting.vote({ poll_index: 0, vote: { split: {} } }),
      'write it as { type: "Split", value: … }',
    ],
    [() => tx.Proxy.add_proxy({ delegate: bob, proxy_type: 0, delay: 0 }), "its type is one of Any, "],
    [() => tx.Proxy.proxy({ real: bob, force_proxy_type: { Some: "Any" }, call }), "or undefined for None"],
    [() => tx.Council.vote({ proposal: call, index: 0, approve: true }), "got a call; chain.hashOf(call)"],
    [() => tx.Democracy.propose({ proposal: call, value: 1n }), "Legacy, Inline, Lookup; chain.hashOf(call)"],
    [() => dispatch(alice, tx.System.remark), "build it with its arguments"],
    [() => dispatch(alice, [call, call]), "several go in tx.Utility.batch_all"],
    [() => dispatch(alice, Promise.resolve(call)), "got a promise; await it first"],
    [() => dispatch(alice, { decodedCall: call }), "give its .decodedCall"],
    [
      () => dispatch(alice, registry.createType("Extrinsic", { method: "0x000000" })),
      "give its .method.toHex()",
    ],
  ]))

describe("blocks and storage", () =>
  says([
    [() => chain.advance(10n), "got the bigint 10n; blocks are plain numbers, so convert it with Number(…)"],
    [() => chain.advanceUntil(() => true, { within: 10n }), "got the bigint 10n"],
    [() => chain.advance({ count: 3 }), "give the count itself"],
    [() => chain.advance({ to: 30 }), "chain.advance(block - chain.blockNumber)"],
    [() => chain.advanceUntil(30), "chain.advance(block - chain.blockNumber)"],
    [() => chain.newBlock({ count: 1 }), "use chain.advance(count)"],
    [() => chain.setHead(1), "chain.restore(snapshot)"],
    [() => chain.dev.setStorage({}), "chain.query.Pallet.Item.insert(key, value)"],
    [() => chain.importState({ System: { Account: [] } }), 'got the name "System"; write an item with'],
    [() => query.system, "An item is read as query.System.Account.get(alice)"],
    [() => query.System.Account.getValue(alice), "has no getValue; use get"],
    [() => query.System.Account.entries(), "use [...item.iter()]"],
    [() => query.System.Account.multi([alice]), "item.get(key)"],
  ]))

describe("making a chain", () =>
  says([
    [() => createRuntime({ endpoint: "ws://127.0.0.1:1" }), 'state with "palletsim pull ENDPOINT"'],
    [() => createRuntime("ws://127.0.0.1:1"), '"palletsim pull ENDPOINT"'],
    [() => createRuntime({ "import-storage": {} }), "give { genesis }"],
    [() => createRuntime({ wasmOverride: "a.wasm" }), 'loadRuntime from "palletsim/wasm"'],
    [() => createRuntime(devPallets), "it may have pallets, "],
    [() => createRuntime(Promise.resolve({ pallets: governancePallets })), "await it first"],
    [() => createRuntime({ metadata: "./polkadot.scale" }), "give the file's contents, not its name"],
    [() => createRuntime({ metadata: "0x0061736d01000000" }), "not metadata, but a runtime's Wasm"],
    [() => createRuntime().tx.Referenda, "createRuntime({ pallets: governancePallets })"],
    [() => referenda(createRuntime()), "createRuntime({ pallets: governancePallets })"],
    [() => createNode(chain, { port: 8000 }), "give it to serve(node, { port })"],
  ]))

describe("matchers", () =>
  says([
    [() => expect(outcome).toEmit("Transfer"), 'did you mean "Balances.Transfer"?'],
    [() => expect(outcome).toEmit("balances", "Transfer"), "write the pallet and the event as one name"],
    [() => expect(outcome).toEmit({ section: "balances" }), 'write it as "Pallet.Event"'],
    [() => expect(outcome).toEmit("Sudo.Whatever"), "expected one of Sudo.Sudid, "],
    [() => expect(outcome.events).toEmit("Balances.Transfer"), "give expect the outcome itself"],
    [() => expect(() => outcome).toFailWith("BadOrigin"), "a call that fails does not throw"],
  ]))

test("explore says how a step is written", async () => {
  const search = (step) => explore(chain, { steps: [step], depth: 1, invariants: { holds: () => true } })
  await expect(search(call)).rejects.toThrow('as in { op: "dispatch", origin, call }')
  await expect(search({ op: "advance", blocks: 1n })).rejects.toThrow("got the bigint 1n")
})

test("the command line gives its own cure for a secret URI", async () => {
  const { err } = await palletsim("call", "0x000000", "--from", "//Alice")
  expect(err).toContain("a dev account goes by its plain name, such as alice")
})
