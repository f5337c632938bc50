import { ed25519 } from "@noble/curves/ed25519.js"
import { secp256k1 } from "@noble/curves/secp256k1.js"
import { keccak_256 } from "@noble/hashes/sha3.js"
import { ethereumAccounts } from "@palletsim/pallets"
import { bareHexToBytes, blake2_256, bytesToHex, createStore, u32, u64 } from "@palletsim/storage"
import * as sr25519 from "@scure/sr25519"
import { describe, expect, test } from "vitest"
import { smallHost, smallWasm, text, VERSION } from "./small-runtime.js"

function storeWith(state) {
  const store = createStore()
  store.importState(state)
  return store
}

/** The answer of a runtime whose one export is `write`'s code. */
async function answer(write, store = createStore(), options = {}) {
  const host = await smallHost((tools) => ({ run: write(tools) }))
  return host.call(store, "run", "0x", options)
}

const NOTHING = "(i64.const 0)"
const bytes = (hex) => bareHexToBytes(hex.slice(2))

describe("storage", () => {
  const state = { "0x01": "0xaabbcc", "0x0201": "0x01", "0x0202": "0x02", "0x03": "0x" }

  test.each([
    ["storage_get_version_1", ["0x01"], "0x010caabbcc"],
    ["storage_get_version_1", ["0x03"], "0x0100"],
    ["storage_get_version_1", ["0x04"], "0x00"],
    ["storage_next_key_version_1", ["0x01"], "0x01080201"],
    ["storage_next_key_version_1", ["0x03"], "0x00"],
    ["storage_read_version_1", ["0x01", "0x00", 1], "0x0102000000"],
    ["storage_read_version_1", ["0x01", "0x00", -1], "0x0100000000"],
    ["storage_clear_prefix_version_2", ["0x02", "0x00"], "0x0002000000"],
    ["storage_clear_prefix_version_2", ["0x02", "0x0101000000"], "0x0101000000"],
  ])("%s of %j gives %s", async (name, args, expected) => {
    expect(await answer(({ host }) => host(name, "s", ...args), storeWith(state))).toBe(expected)
  })

  test("a read fills no more than its buffer", async () => {
    const read = ({ host, at, bytesAt }) => {
      const buffer = `(i32.const ${at("0x0000")})`
      return [
        `(drop ${host("storage_read_version_1", "s", "0x01", bytesAt(buffer, 1), 1)})`,
        bytesAt(buffer, 2),
      ]
    }
    expect(await answer(read, storeWith(state))).toBe("0xbb00")
  })

  test("appending counts items, and starts afresh on bytes that have no length", async () => {
    const store = storeWith({ "0x01": "0x04aa", "0x02": "0x" })
    const keys = ["0x01", "0x02", "0x03"]
    await answer(
      ({ host }) => [...keys.map((key) => host("storage_append_version_1", "", key, "0xbb")), NOTHING],
      store,
    )
    expect(store.exportState()).toEqual({ "0x01": "0x08aabb", "0x02": "0x04bb", "0x03": "0x04bb" })
  })

  test("transactions nest, and one that is left open is undone", async () => {
    const store = createStore()
    await answer(({ host }) => {
      const set = (key) => host("storage_set_version_1", "", key, "0x01")
      const [start, commit, rollback] = ["start", "commit", "rollback"].map((verb) =>
        host(`storage_${verb}_transaction_version_1`, ""),
      )
      return [start, set("0x01"), start, set("0x02"), rollback, commit, start, set("0x03"), NOTHING]
    }, store)
    expect(store.exportState()).toEqual({ "0x01": "0x01" })
  })

  test("a runtime cannot end a transaction of the emulator's", async () => {
    const host = await smallHost(({ host }) => ({
      run: [host("storage_rollback_transaction_version_1", ""), NOTHING],
    }))
    const store = createStore()
    store.transaction(() => {
      store.set("0x01", "0x01")
      expect(() => host.call(store, "run")).toThrow(/a transaction that it had not started/)
    })
    expect(store.get("0x01")).toBe("0x01")
  })

  test("a runtime reaches a child trie's keys only through the functions for them", async () => {
    const key = `${text(":child_storage:palletsim:")}04c001`
    const store = storeWith({ [key]: "0x04aa" })
    const meddle = ({ host }) => [
      host("storage_set_version_1", "", key, "0x00"),
      host("storage_append_version_1", "", key, "0xbb"),
      host("storage_clear_version_1", "", key),
      host("storage_clear_prefix_version_1", "", key),
      host("storage_get_version_1", "s", key),
    ]
    expect(await answer(meddle, store)).toBe("0x00")
    expect(store.exportState()).toEqual({ [key]: "0x04aa" })
  })

  test("child tries are apart from each other and from the main one, whose root has theirs", async () => {
    const host = await smallHost(({ host }) => ({
      fill: [
        host("default_child_storage_set_version_1", "", "0xc0", "0x0102", "0xaa"),
        host("default_child_storage_set_version_1", "", "0xc001", "0x02", "0xbb"),
        NOTHING,
      ],
      get: host("default_child_storage_get_version_1", "s", "0xc0", "0x0102"),
      first: host("default_child_storage_next_key_version_1", "s", "0xc0", "0x"),
      second: host("default_child_storage_next_key_version_1", "s", "0xc0", "0x0102"),
      firstOfMain: host("storage_next_key_version_1", "s", "0x"),
      kill: host("default_child_storage_storage_kill_version_3", "s", "0xc001", "0x00"),
      root: host("storage_root_version_2", "s", 1),
    }))
    const store = createStore()
    const call = (name) => host.call(store, name)
    call("fill")
    expect(["get", "first", "second", "firstOfMain"].map(call)).toEqual([
      "0x0104aa",
      "0x01080102",
      "0x00",
      "0x00",
    ])
    store.commit()
    expect(call("kill")).toBe("0x0001000000")
    const childRoot = storeWith({ "0x0102": "0xaa" }).stateRoot()
    expect(call("root")).toBe(storeWith({ [`${text(":child_storage:default:")}c0`]: childRoot }).stateRoot())
  })
})

describe("hashes", () => {
  test.each([
    ["twox_64", "0x", "0x99e9d85137db46ef"],
    ["twox_128", text("System"), "0x26aa394eea5630e07c48ae0c9558cef7"],
    ["twox_256", "0x", "0x99e9d85137db46ef4bbea33613baafd56f963c64b1f3685a4eb4abd67ff6203a"],
    ["blake2_128", "0x", "0xcae66941d9efbd404e4d88758ea67670"],
    ["blake2_256", "0x", "0x0e5751c026e543b2e8ab2eb06099daa1d1e5df47778f7787faab45cdf12fe3a8"],
    ["keccak_256", "0x", "0xc5d2460186f7233c927e7db2dcc703c0e500b653ca82273b7bfad8045d85a470"],
    ["sha2_256", text("abc"), "0xba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad"],
  ])("%s has its known answer", async (name, input, hash) => {
    const size = bytes(hash).length
    expect(
      await answer(({ host, bytesAt }) => bytesAt(host(`hashing_${name}_version_1`, "n", input), size)),
    ).toBe(hash)
  })

  test("only state version 1 keeps a long value by its hash", async () => {
    const value = "77".repeat(33)
    const rootIn = (version) =>
      answer(({ host, bytesAt }) =>
        bytesAt(host("trie_blake2_256_ordered_root_version_2", "n", `0x0484${value}`, version), 32),
      )
    expect(await rootIn(0)).toBe(blake2_256(`0x420084${value}`))
    expect(await rootIn(1)).toBe(blake2_256(`0x2200${blake2_256(`0x${value}`).slice(2)}`))
  })
})

describe("signatures", () => {
  const seed = new Uint8Array(32).fill(7)
  const message = text("aye")
  const digest = blake2_256(message)
  const [id, ...rs] = secp256k1.sign(bytes(digest), seed, { prehash: false, format: "recovered" })
  const ecdsa = Uint8Array.of(...rs, id)
  const srSecret = sr25519.secretFromSeed(seed)

  test.each([
    ["ed25519_verify_version_1", ed25519.sign(bytes(message), seed), ed25519.getPublicKey(seed)],
    ["sr25519_verify_version_2", sr25519.sign(srSecret, bytes(message)), sr25519.getPublicKey(srSecret)],
    ["ecdsa_verify_version_2", ecdsa, secp256k1.getPublicKey(seed)],
  ])("%s takes only the signed message", async (name, signature, key) => {
    const verify = async (signature, signed, options = {}) => {
      const run = ({ host, at, number }) =>
        number(host(`crypto_${name}`, "n", at(bytesToHex(signature)), signed, at(bytesToHex(key))))
      return u32.decode(await answer(run, undefined, options))
    }
    const zeros = new Uint8Array(signature.length)
    expect(await verify(signature, message)).toBe(1)
    expect(await verify(signature, text("nay"))).toBe(0)
    expect(await verify(zeros, message)).toBe(0)
    expect(await verify(zeros, message, { acceptsAnySignature: true })).toBe(1)
  })

  const key = `0x00${bytesToHex(secp256k1.getPublicKey(seed, false)).slice(4)}`
  test.each([
    ["the key", ecdsa, key],
    ["the key for Ethereum's v", Uint8Array.of(...rs, id + 27), key],
    ["BadRS", Uint8Array.of(...new Uint8Array(64).fill(255), 0), "0x0100"],
    ["BadV", Uint8Array.of(...rs, 4), "0x0101"],
    ["BadSignature", new Uint8Array(65), "0x0102"],
  ])("recovery gives %s", async (_, signature, expected) => {
    const run = ({ host, at }) =>
      host("crypto_secp256k1_ecdsa_recover_version_2", "s", at(bytesToHex(signature)), at(digest))
    expect(await answer(run)).toBe(expected)
  })

  const recoverAs = (signer) =>
    answer(({ host }) => host("crypto_secp256k1_ecdsa_recover_version_2", "s", 0, 0), undefined, {
      acceptsAnySignature: true,
      signer,
    })

  test.each(Object.entries(ethereumAccounts))(
    "any signature of %s's recovers the real key",
    async (_, signer) => {
      const key = bytes(await recoverAs(signer)).subarray(1)
      expect(bytesToHex(keccak_256(key), 12)).toBe(signer)
    },
  )

  test("any signature of another account's recovers a key that the host hashes to that account", async () => {
    const signer = `0x${"12".repeat(20)}`
    const key = `0x${(await recoverAs(signer)).slice(4)}`
    const hash = ({ host, bytesAt }) => bytesAt(host("hashing_keccak_256_version_1", "n", key), 32)
    expect(await answer(hash, undefined, { acceptsAnySignature: true, signer })).toMatch(/(12){20}$/)
    expect(await answer(hash)).toBe(bytesToHex(keccak_256(bytes(key))))
  })
})

describe("memory", () => {
  const malloc = (host, size) => host("allocator_malloc_version_1", "n", size)
  const free = (host, pointer) => host("allocator_free_version_1", "", `(i32.or (i32.const 0) ${pointer})`)

  test("blocks are powers of two behind a header, and a freed one is used again", async () => {
    const gap = (first, second) => `(i32.sub (i32.const 0) (i32.sub ${first} ${second}))`
    expect(
      u32.decode(await answer(({ host, number }) => number(gap(malloc(host, 33), malloc(host, 1))))),
    ).toBe(72)
    const again = ({ host, number }) => [
      `(local.set $pointer ${malloc(host, 100)})`,
      free(host, "(local.get $pointer)"),
      number(gap("(local.get $pointer)", malloc(host, 128))),
    ]
    expect(u32.decode(await answer(again))).toBe(0)
  })

  test("the memory grows for a large input", async () => {
    const host = await smallHost(() => ({
      echo: "(i64.or (i64.extend_i32_u (local.get $pointer)) (i64.shl (i64.extend_i32_u (local.get $length)) (i64.const 32)))",
    }))
    const input = `0x${"ab".repeat(1 << 20)}`
    expect(host.call(createStore(), "echo", input) === input).toBe(true)
  })

  test("the state's heap pages can raise the limit, and cannot lower it", async () => {
    const take = (blocks) => (tools) => [`(drop ${malloc(tools.host, 2 ** 25)})`.repeat(blocks), NOTHING]
    const withPages = (pages) => storeWith({ [text(":heappages")]: u64.encode(pages) })
    await expect(answer(take(5))).rejects.toThrow("heap of 128 MiB")
    expect(await answer(take(5), withPages(3072n))).toBe("0x")
    await expect(answer(take(7), withPages(3072n))).rejects.toThrow("heap of 192 MiB")
    expect(await answer(take(3), withPages(8n))).toBe("0x")
  })

  const increment = (address) =>
    `(i32.store ${address} (i32.add (i32.load ${address}) (i32.const 1))) (i32.load ${address})`
  const VARIABLES = "(global $stack (mut i32) (i32.const 0)) (global $count (mut i32) (i32.const 0))"
  test.each([
    ["a static", () => increment("(i32.const 8)"), {}],
    [
      "its heap",
      (host) => `(local.set $pointer ${malloc(host, 64)}) ${increment("(local.get $pointer)")}`,
      {},
    ],
    ["pages that it adds", () => "(i32.sub (memory.grow (i32.const 1)) (i32.const 7))", {}],
    [
      "a memory that it exports",
      () => increment("(i32.const 8)"),
      { memory: '(memory (export "memory") 8)' },
    ],
    [
      "a global",
      () => "(global.set $count (i32.add (global.get $count) (i32.const 1))) (global.get $count)",
      { more: VARIABLES },
    ],
  ])("a call leaves nothing to the next in %s", async (_, count, options) => {
    const host = await smallHost(
      ({ host, number }) => ({ count: number(`(block (result i32) ${count(host)})`) }),
      options,
    )
    expect([1, 2, 3].map(() => u32.decode(host.call(createStore(), "count")))).toEqual([1, 1, 1])
  })

  test.each([
    [
      "a panic",
      (host) =>
        `${host("logging_log_version_1", "", 0, text("runtime"), text("panicked at a.rs:1:\noh\x1b"))} unreachable`,
      /stopped in fail: panicked at a\.rs:1: oh\\/,
    ],
    [
      "a newer panic",
      (host) => host("panic_handler_abort_on_panic_version_1", "", text("oh no")),
      /fail: oh no$/,
    ],
    [
      "a missing host function",
      (host) => host("offchain_sleep_version_1", ""),
      /ext_offchain_sleep_version_1/,
    ],
    ["too large a block", (host) => `(drop ${malloc(host, 2 ** 25 + 1)})`, /33554433 bytes at once/],
    ["a full heap", (host) => `(loop (drop ${malloc(host, 2 ** 25)}) (br 0))`, /used up its heap of 128 MiB/],
    ["a double free", (host) => free(host, "(local.get $pointer)").repeat(2), /is not allocated/],
    ["a wild span", (host) => host("storage_clear_version_1", "", "(i64.const -1)"), /outside its memory/],
  ])("%s is named, and harms neither the state nor the next call", async (_, fault, message) => {
    const host = await smallHost(({ host, number }) => ({
      fail: [
        `(drop (block (result i32) ${increment("(i32.const 8)")}))`,
        host("storage_set_version_1", "", "0x01", "0x02"),
        host("storage_start_transaction_version_1", ""),
        fault(host),
        NOTHING,
      ],
      count: number(`(block (result i32) ${increment("(i32.const 8)")})`),
    }))
    const store = storeWith({ "0x01": "0x01" })
    expect(() => host.call(store, "fail")).toThrow(message)
    expect(store.fork().exportState()).toEqual({ "0x01": "0x01" })
    expect(u32.decode(host.call(store, "count"))).toBe(1)
  })
})

test("the log is kept for whoever asks", async () => {
  const logs = []
  await answer(
    ({ host }) => [host("logging_log_version_1", "", 1, text("xcm"), text("hm")), NOTHING],
    undefined,
    { logs },
  )
  expect(logs).toEqual(["WARN xcm: hm"])
})

test("a runtime can ask for the version of other code", async () => {
  const versionOf = (code) => answer(({ host }) => host("misc_runtime_version_version_1", "s", code))
  expect(await versionOf(bytesToHex(smallWasm(() => ({}))))).toBe(`0x0170${VERSION.slice(2)}`)
  expect(await versionOf("0x1234")).toBe("0x00")
})
