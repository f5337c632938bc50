/** Run by `heap.test.ts` under a 256 MB heap. Prints how each case ended, and whether it changed the state. */
import { account, accounts, createRuntime, origins } from "palletsim"
import { Bytes, Enum, Lazy, Option, Tuple, u32, unit, Vec } from "palletsim/storage"

const { alice, bob } = accounts
const MiB = 1024 * 1024
const chain = createRuntime()
const { tx } = chain

const raw = (pallet, type, value) => ({ type: pallet, value: { type, value } })
const remark = (bytes) => tx.System.remark({ remark: bytes })
const batch = (calls) => tx.Utility.batch({ calls })
const pay = (i) => tx.Balances.transfer_keep_alive({ dest: bob, value: i + 1 })
const times = (length, make) => Array.from({ length }, (_, i) => make(i))
const wrapped = (levels, wrap, call) => times(levels, () => 0).reduce((inner) => wrap(inner), call)
const compact = (count) => u32.encode(count * 4 + 2).slice(2)
const verdict = ({ error }) => error?.name ?? "ok"
const innermost = (outcome) => (outcome.inner[0] ? innermost(outcome.inner[0]) : outcome)

/** Encodes, decodes, hashes, dispatches, submits, prints and exports a call, on a chain of its own. */
function putThrough(given) {
  const fork = chain.fork()
  const bytes = fork.encodeCall(given)
  const call = fork.decodeCall(bytes)
  if (fork.encodeCall(call) !== bytes) throw new Error("it encodes to other bytes")
  fork.hashOf(call)
  const dispatched = verdict(innermost(fork.dryRun(alice, call)))
  const submitted = verdict(fork.submit(alice, call))
  fork.exportState()
  return `${dispatched}, ${submitted}`
}

function deepest(wrap) {
  const call = wrapped(256, wrap, remark("0x"))
  const trace = chain.fork().trace(alice, call)
  const lines = [trace, trace.outcome, chain.fork().submit(alice, call)].map(
    (each) => `${each}`.split("\n").length,
  )
  if (Math.min(...lines) < 512) throw new Error(`only ${lines} lines were printed`)
  return putThrough(call)
}

const Tree = Enum({
  Leaf: unit,
  Fork: Tuple(
    Lazy(() => Tree),
    Lazy(() => Tree),
  ),
})

const CASES = {
  "257 levels": () => wrapped(257, (call) => tx.Sudo.sudo({ call }), remark("0x")),
  "a million levels, as objects": () =>
    chain.dispatch(
      alice,
      wrapped(1_000_000, (call) => raw("Sudo", "sudo", { call }), remark("0x")),
    ),
  "a million levels, as bytes": () => chain.submit(alice, `0x${"ff00".repeat(1_000_000)}000000`),
  "a cycle"() {
    const calls = []
    calls.push(raw("Utility", "batch", { calls }))
    return chain.dispatch(alice, calls[0])
  },
  "a checked call, doubled again and again": () => wrapped(100, (call) => batch([call, call]), remark("0x")),
  "plain objects, doubled again and again": () =>
    chain.dispatch(
      alice,
      wrapped(
        100,
        (call) => raw("Utility", "if_else", { main: call, fallback: call }),
        raw("Sudo", "remove_key", {}),
      ),
    ),
  "a value of another type, doubled again and again": () =>
    Tree.encode(wrapped(100, (tree) => ({ type: "Fork", value: [tree, tree] }), "Leaf")),
  "one megabyte, used a thousand times"() {
    const call = raw("System", "remark", { remark: new Uint8Array(MiB) })
    return batch(times(1000, () => call))
  },
  "a sparse list in a call": () => batch(new Array(2 ** 32 - 1)),
  "a sparse list of options": () => Vec(Option(u32)).encode(new Array(2 ** 32 - 1)),
  "a sparse list in a genesis": () =>
    createRuntime({ genesis: { Council: { members: new Array(2 ** 32 - 1) } } }),
  "a prefix that claims 4 GB of bytes": () => chain.decodeCall("0x000003ffffffff00"),
  "a prefix that claims 4 billion calls": () => chain.dispatch(alice, "0x280003ffffffff000000"),
  "a byte over 8 MiB": () => remark(new Uint8Array(8 * MiB - 5)),
  "a gigabyte in a call": () => remark(new Uint8Array(1024 * MiB)),
  "a gigabyte as a call": () => chain.dispatch(alice, new Uint8Array(1024 * MiB)),
  "a gigabyte to decode": () => chain.decodeCall(new Uint8Array(1024 * MiB)),
  "a gigabyte as a value": () => Bytes.encode(new Uint8Array(1024 * MiB)),
  "a gigabyte under a key": () => chain.store.set("0x01", new Uint8Array(1024 * MiB)),
  "a gigabyte of metadata": () => createRuntime({ metadata: new Uint8Array(1024 * MiB) }),
  "100,001 calls": () => batch(new Array(100_001).fill(remark("0x"))),
  "2 million tiny calls": () =>
    chain.decodeCall(`0x2800${compact(20_000)}${`2800${"9101"}${"ff04".repeat(100)}`.repeat(20_000)}`),
  "8 million empty keys": () => chain.decodeCall(`0x0005${compact(8_000_000)}${"00".repeat(8_000_000)}`),
  "a state of 3 GB"() {
    const value = `0x${"00".repeat(MiB)}`
    return chain.importState(Object.fromEntries(times(3000, (i) => [u32.encode(i), value])))
  },
  "a block past u32": () => chain.advance(2 ** 32 - 1),
  "a block number past u32, written": () => chain.query.System.Number.put(2 ** 32),

  "256 levels of sudo": () => deepest((call) => tx.Sudo.sudo_as({ who: alice, call })),
  "256 levels of batches": () => deepest((call) => batch([call])),
  "a call of 8 MiB": () => putThrough(remark(new Uint8Array(8 * MiB - 6))),
  "a call that fills a block": () =>
    putThrough(tx.System.remark_with_event({ remark: new Uint8Array(3.5 * MiB) })),
  "a runtime of 5 MB"() {
    const code = new Uint8Array(5_000_000).fill(7)
    const trace = chain.fork().trace(origins.root, tx.System.set_code_without_checks({ code }))
    return `${verdict(trace)}, printed ${`${trace}`.length < 10_000 ? "briefly" : "at length"}`
  },
  "a megabyte, hashed at each of 150 levels"() {
    const wrap = (call) => tx.Multisig.as_multi_threshold_1({ other_signatories: [bob], call })
    return putThrough(wrapped(150, wrap, remark(new Uint8Array(MiB))))
  },
  "100,000 calls": () => putThrough(batch(times(10, () => batch(times(9999, () => remark("0x")))))),
  "a full batch of transfers, traced"() {
    const trace = chain.fork().trace(alice, batch(times(10_922, pay)))
    return `${verdict(trace)}, ${trace.inner.length} calls`
  },
  "100,000 transfers": () =>
    verdict(chain.fork().dispatch(alice, batch(times(10, () => batch(times(9999, pay)))))),
  "500,000 pairs": () =>
    putThrough(tx.System.set_storage({ items: times(500_000, (i) => [u32.encode(i), "0x01"]) })),
  "a state of 100,000 accounts"() {
    const copy = createRuntime()
    const key = chain.query.System.Account.hashedKeyFor(alice)
    const state = chain.exportState()
    for (let i = 0; i < 100_000; i++)
      state[chain.query.System.Account.hashedKeyFor(account(`${i}`))] = state[key]
    copy.importState(state)
    return verdict(copy.dispatch(account("99999"), pay(0)))
  },
}

const root = chain.stateRoot()
for (const [name, run] of Object.entries(CASES)) {
  let ending: unknown
  try {
    ending = run()
  } catch (error) {
    ending = `${error}`
  }
  const isUntouched = chain.stateRoot() === root && chain.snapshot() !== undefined
  console.log(JSON.stringify([name, typeof ending === "string" ? ending : "accepted", isUntouched]))
}
