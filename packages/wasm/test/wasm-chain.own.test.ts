import { readFileSync } from "node:fs"
import { ed25519 } from "@noble/curves/ed25519.js"
import { Header } from "@palletsim/pallets"
import { bareHexToBytes, bytesToBareHex, withLength } from "@palletsim/storage"
import { accounts, createRuntime, origins, UNIT } from "palletsim"
import { describe, expect, test } from "vitest"
import { startFromPreset } from "../src/genesis.js"
import { layoutOf } from "../src/host/layout.js"
import { decodeVersion, versionInSections } from "../src/host/version.js"
import { WasmChain } from "../src/wasm-chain.js"
import { hasOwnRuntime, ownRuntime, ownRuntimePath } from "./own-runtime.js"

const { alice, bob } = accounts

async function start(options = {}) {
  const runtime = await ownRuntime()
  const chain = createRuntime({ metadata: runtime.metadata })
  const preset = startFromPreset(runtime, chain, options)
  return { runtime, chain, preset, tx: chain.tx, wasm: new WasmChain(runtime, chain) }
}

describe.skipIf(!hasOwnRuntime)("a real runtime", () => {
  test("starts from its development preset, with every digit of its numbers", async () => {
    const { chain, preset } = await start({ fund: [] })
    expect(preset).toBe("development")
    expect(chain.query.System.Account.get(alice).data.free).toBe(1_000_000n * UNIT + 1n)
  })

  test("has the version in its sections that it answers with", async () => {
    // The linker chooses the order of the APIs.
    const sorted = (version) => ({ ...version, apis: version.apis.toSorted() })
    const embedded = decodeVersion(versionInSections(readFileSync(ownRuntimePath)))
    expect(sorted(embedded)).toEqual(sorted((await ownRuntime()).version))
  })

  test("keeps its instance between calls, and has only its statics put back", () => {
    const layout = layoutOf(readFileSync(ownRuntimePath))
    expect(layout.keepsStateInMemory).toBe(true)
    expect(layout.staticsStart).toBeGreaterThan(0)
  })

  test("keeps a dispatch's writes and earlier events, though its dry run undoes and empties them", async () => {
    const { chain, tx, wasm } = await start()
    const emulated = chain.fork()
    for (const value of [UNIT, 2n * UNIT]) {
      const call = tx.Balances.transfer_keep_alive({ dest: bob, value })
      const { value: outcome, changes } = wasm.observe(() => wasm.dispatch(alice, call))
      const expected = emulated.dispatch(alice, call)
      expect(outcome.events).toEqual(expected.events)
      expect([...changes]).toEqual(expected.changes.map(({ key, bytesAfter }) => [key, bytesAfter]))
    }
    expect(chain.exportState()).toEqual(emulated.exportState())
  })

  test("checks a signature, unless told to accept any", async () => {
    const seed = new Uint8Array(32).fill(1)
    const signer = `0x${bytesToBareHex(ed25519.getPublicKey(seed))}`
    const { chain, tx, wasm } = await start({ fund: [signer] })
    const call = chain.encodeCall(tx.System.remark({ remark: "0x" })).slice(2)
    const genesis = chain.query.System.BlockHash.get(0).slice(2)
    const payload = `${call}0000000700000001000000${genesis}${genesis}`
    const signature = bytesToBareHex(ed25519.sign(bareHexToBytes(payload), seed))
    const extrinsic = (signature) => `0x${withLength(`8400${signer.slice(2)}00${signature}000000${call}`)}`
    const before = chain.exportState()
    expect(wasm.apply(extrinsic("11".repeat(64))).error.name).toBe("InvalidTransaction.BadProof")
    expect(chain.exportState()).toEqual(before)
    expect(wasm.apply(extrinsic(signature))).toMatchObject({ ok: true, included: true })
    expect(wasm.submit(signer, `0x${call}`).fee).toBeGreaterThan(0n)
  })

  test("seals a block with the root that the store has", async () => {
    const { runtime, chain, tx, wasm } = await start()
    wasm.dispatch(origins.root, tx.Balances.force_set_balance({ who: bob, new_free: UNIT }))
    const header = Header.decode(runtime.host.call(chain.store, "BlockBuilder_finalize_block"))
    expect(header.state_root).toBe(chain.stateRoot())
    wasm.runHooks("initialize")
    expect([chain.blockNumber, chain.query.Guestbook.Blocks.get()]).toEqual([2, 1])
  })
})
