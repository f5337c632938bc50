import fc from "fast-check"
import { createStore, Identity, StorageDoubleMap, StorageMap, StorageValue, u32 } from "palletsim/storage"
import { describe, expect, test } from "vitest"
import { Model } from "./model.js"

const digits = (maxLength) =>
  fc.array(fc.constantFrom("00", "01", "ff"), { maxLength }).map((bytes) => bytes.join(""))
/** The overlay groups keys by their first 32 bytes, so some are shorter than that and some longer. */
const stem = fc.constantFrom("0x01", `0x${"01".repeat(31)}`, `0x${"01".repeat(32)}`)
const key = fc.tuple(stem, digits(2)).map((parts) => parts.join(""))
const prefix = fc.tuple(stem, digits(1)).map((parts) => parts.join(""))
const step = (name, fields = {}) => fc.record({ name: fc.constant(name), ...fields })
const write = step("set", { key, value: digits(2).map((value) => `0x${value}`) })
const remove = step("remove", { key })

const { inner } = fc.letrec((tie) => ({
  inner: fc.oneof(
    { maxDepth: 4 },
    { weight: 8, arbitrary: write },
    { weight: 3, arbitrary: remove },
    step("get", { key }),
    { weight: 2, arbitrary: step("clear", { prefix, limit: fc.option(fc.nat(3), { nil: undefined }) }) },
    step("scan", {
      prefix,
      after: fc.option(key, { nil: undefined }),
      onTheWay: fc.array(fc.oneof(write, remove), { maxLength: 5 }),
    }),
    step("transaction", {
      end: fc.constantFrom("return", "throw", "dryRun"),
      steps: fc.array(tie("inner"), { maxLength: 5 }),
    }),
  ),
}))

const outer = fc.oneof(
  { weight: 12, arbitrary: inner },
  { weight: 2, arbitrary: step("commit") },
  {
    weight: 2,
    arbitrary: step("blocks", {
      blocks: fc.array(fc.array(inner, { maxLength: 4 }), { maxLength: 4 }),
      throws: fc.boolean(),
    }),
  },
  step("snapshot"),
  step("restore", { which: fc.nat() }),
  step("fork"),
  step("switch", { which: fc.nat() }),
  step("reimport"),
)

const ABORT = new Error("abort")

function apply(store, model, step) {
  switch (step.name) {
    case "set":
      store.set(step.key, step.value)
      return model.set(step.key, step.value)
    case "remove":
      store.remove(step.key)
      return model.set(step.key, undefined)
    case "get":
      return expect(store.get(step.key)).toBe(model.get(step.key))
    case "clear":
      return expect(store.clearPrefix(step.prefix, step.limit)).toEqual(
        model.clearPrefix(step.prefix, step.limit),
      )
    case "scan": {
      const writes = [...step.onTheWay]
      let last = step.after
      for (const key of store.keys(step.prefix, step.after)) {
        expect(key).toBe(model.keys(step.prefix, last)[0])
        last = key
        if (writes.length > 0) apply(store, model, writes.pop())
      }
      return expect(model.keys(step.prefix, last)).toEqual([])
    }
    default: {
      const before = model.copy()
      try {
        store[step.end === "dryRun" ? "dryRun" : "transaction"](() => {
          for (const inner of step.steps) apply(store, model, inner)
          if (step.end === "throw") throw ABORT
        })
      } catch (error) {
        if (error !== ABORT) throw error
      }
      if (step.end !== "return") model.become(before)
    }
  }
}

/** The first list of steps ends the open block, and the last begins the one that stays open. */
function applyAcrossBlocks(store, model, { blocks, throws }) {
  const before = model.copy()
  try {
    store.overlay.acrossBlocks((commit) => {
      for (const [i, steps] of blocks.entries()) {
        if (i > 0) for (const end of [commit, () => model.commit()]) end()
        for (const step of steps) apply(store, model, step)
      }
      if (throws) throw ABORT
    })
  } catch (error) {
    if (error !== ABORT) throw error
    model.become(before)
  }
}

function run(steps) {
  const worlds = [{ store: createStore(), model: new Model() }]
  const snapshots = [{ snapshot: worlds[0].store.snapshot(), model: new Model() }]
  let { store, model } = worlds[0]
  for (const step of steps) {
    if (step.name === "commit") for (const side of [store, model]) side.commit()
    else if (step.name === "blocks") applyAcrossBlocks(store, model, step)
    else if (step.name === "snapshot") snapshots.push({ snapshot: store.snapshot(), model: model.copy() })
    else if (step.name === "fork") worlds.push({ store: store.fork(), model: model.copy() })
    else if (step.name === "switch") ({ store, model } = worlds[step.which % worlds.length])
    else if (step.name === "reimport") {
      store.importState(store.exportState())
      model.commit()
    } else if (step.name === "restore") {
      const saved = snapshots[step.which % snapshots.length]
      store.restore(saved.snapshot)
      model.become(saved.model)
    } else apply(store, model, step)
  }
  // Only now, since an export brings the overlay's tree up to date and would hide a late write.
  for (const world of worlds) expect(Object.entries(world.store.exportState())).toEqual(world.model.state())
  for (const saved of snapshots) {
    store.restore(saved.snapshot)
    expect(Object.entries(store.exportState())).toEqual(saved.model.state())
    expect(store.clearPrefix("0x01", 2)).toEqual(saved.model.clearPrefix("0x01", 2))
  }
}

test("a store behaves as two plain maps do, through transactions, commits, snapshots, forks and scans", () => {
  fc.assert(fc.property(fc.array(outer, { maxLength: 80, size: "max" }), run), { seed: 1, numRuns: 400 })
})

describe("a limited clear", () => {
  function filled() {
    const store = createStore()
    for (const key of ["0x0101", "0x0102", "0x0103"]) store.set(key, "0x00")
    return store
  }

  test("removes all that this block wrote, whatever the limit", () => {
    const store = filled()
    expect(store.clearPrefix("0x01", 0)).toEqual({ maybe_cursor: undefined, backend: 0, unique: 0, loops: 0 })
    expect(store.exportState()).toEqual({})
  })

  test("makes no progress when repeated within a block", () => {
    const store = filled()
    store.commit()
    store.clearPrefix("0x01", 2)
    expect(store.clearPrefix("0x01", 2)).toMatchObject({ maybe_cursor: "0x01", loops: 2 })
    expect([...store.keys()]).toEqual(["0x0103"])
    store.commit()
    expect(store.clearPrefix("0x01", 2)).toMatchObject({ maybe_cursor: undefined, loops: 1 })
  })
})

describe("when keys that came and went make the overlay drop its cells", () => {
  function churn(store) {
    const { itemCache } = store.overlay.cell("0xed")
    for (let i = 0; itemCache.cacheVersion === 0; i++) {
      if (i > 200_000) throw new Error("The cells were never dropped")
      store.get(`0xee${i.toString(16).padStart(6, "0")}`)
    }
  }

  test("items that were opened before see every write, before and after", () => {
    const store = createStore()
    const specs = [
      [StorageValue(u32), []],
      [StorageMap(Identity, u32, u32), [1]],
      [StorageDoubleMap([Identity, u32], [Identity, u32], u32), [1, 2]],
    ]
    const items = specs.map(([spec, key], i) => ({ item: spec.open(store, "P", `I${i}`), key }))
    for (const { item, key } of items) item.insert(...key, 5)
    const snapshot = store.snapshot()
    for (const { item, key } of items) item.insert(...key, 6)
    churn(store)
    for (const { item, key } of items) {
      expect(store.get(item.hashedKeyFor(...key))).toBe("0x06000000")
      store.set(item.hashedKeyFor(...key), "0x07000000")
      expect(item.get(...key)).toBe(7)
      item.insert(...key, 8)
    }
    expect(Object.values(store.exportState())).toEqual(Array(3).fill("0x08000000"))
    store.restore(snapshot)
    expect(items.map(({ item, key }) => item.get(...key))).toEqual([5, 5, 5])
  })

  test("a limited clear still knows what was committed, removed and written", () => {
    const store = createStore()
    for (const key of ["0x0101", "0x0102"]) store.set(key, "0x00")
    store.commit()
    store.remove("0x0101")
    store.set("0x0103", "0x00")
    churn(store)
    expect(store.clearPrefix("0x01", 1)).toMatchObject({ maybe_cursor: "0x01", loops: 1 })
    expect([...store.keys()]).toEqual(["0x0102"])
  })

  test("a transaction that touches more keys than that still rolls back, and a drain goes on", () => {
    const store = createStore()
    const Numbers = StorageMap(Identity, u32, u32).open(store, "P", "Map")
    store.dryRun(() => {
      for (let i = 0; i < 40_000; i++) Numbers.insert(i, i)
    })
    for (const i of [1, 2, 3]) Numbers.insert(i, i)
    const draining = Numbers.drain()
    expect(draining.next().value).toEqual([1, 1])
    churn(store)
    expect([...draining].map(([key]) => key)).toEqual([2, 3])
    expect(store.exportState()).toEqual({})
  })
})

describe("misuse", () => {
  test("a transaction that returns a promise is undone, and leaves none open", () => {
    const store = createStore()
    expect(() => store.transaction(async () => store.set("0x01", "0x02"))).toThrow(
      "A transaction returned a promise, but must be synchronous",
    )
    expect(store.fork().exportState()).toEqual({})
  })

  test("nothing that replaces or ends the block's state may run inside a transaction", () => {
    const store = createStore()
    const snapshot = store.snapshot()
    for (const action of ["commit", "snapshot", "fork"]
      .map((name) => () => store[name]())
      .concat([() => store.restore(snapshot), () => store.importState({})])) {
      expect(() => store.transaction(action)).toThrow(/^Cannot .* inside a transaction/)
    }
  })

  test.each([
    [{ "0x01": "0x1" }, 'The value under "0x01" must be whole bytes'],
    [{ "01": "0x01" }, "A key of the state must be whole bytes"],
    [{ "0xab": "0x", "0xAB": "0x" }, 'has the key "0xAB" twice'],
    [new Map(), "must be a plain object"],
    [[], "must be a plain object"],
  ])("a bad import leaves the state as it was: %j", (state, message) => {
    const store = createStore()
    store.set("0x05", "0x06")
    expect(() => store.importState(state)).toThrow(message)
    expect(store.exportState()).toEqual({ "0x05": "0x06" })
  })

  test("bad arguments are refused at once, by name", () => {
    const store = createStore()
    expect(() => store.keys("01")).toThrow(
      'A prefix must be whole bytes, as 0x hex or a Uint8Array, got "01"',
    )
    expect(() => store.clearPrefix("0x01", -1)).toThrow("The limit must be a u32, got -1")
    expect(() => store.restore({})).toThrow("restore takes what snapshot() gave, got an object")
  })
})

test("keys and values go in as bytes or hex of either case, and are copied", () => {
  const store = createStore()
  const value = Uint8Array.of(0xcd)
  store.set("0xAB", value)
  value[0] = 0
  expect(store.get(Uint8Array.of(0xab))).toBe("0xcd")
})

test("an item whose keys are mostly short-lived keeps the rest, for every reader, across blocks", () => {
  const store = createStore()
  const spec = StorageMap(Identity, u32, u32)
  const [writer, reader] = [spec.open(store, "P", "I"), spec.open(store, "P", "I")]
  for (let block = 0; block < 20; block++) {
    writer.insert(0, block)
    expect(reader.get(0)).toBe(block)
    for (let key = 100 * block + 1; key <= 100 * block + 100; key++) {
      writer.insert(key, key)
      if (key % 100 > 0) reader.remove(key)
    }
    store.commit()
    expect([writer.get(100 * block + 99), reader.get(100 * block + 100)]).toEqual([
      undefined,
      100 * block + 100,
    ])
    if (block % 7 === 6) expect([...reader.iterValues()]).toHaveLength(block + 2)
  }
  expect(Object.keys(store.exportState())).toHaveLength(21)
})
