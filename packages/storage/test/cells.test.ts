/** Maps put off deriving raw keys, and drop cells. Neither may show, however typed and raw accesses mix. */
import fc from "fast-check"
import { createStore, StorageDoubleMap, StorageMap, StorageValue, Twox64Concat, u32 } from "palletsim/storage"
import { expect, test } from "vitest"
import { Model } from "./model.js"

const Single = StorageMap(Twox64Concat, u32, u32)
const Double = StorageDoubleMap([Twox64Concat, u32], [Twox64Concat, u32], u32)
const open = (store) => ({
  store,
  single: Single.open(store, "Test", "Single"),
  twin: Single.open(store, "Test", "Single"),
  double: Double.open(store, "Test", "Double"),
})

/** On a store of its own, so that asking for a key tells the tested one nothing. */
const plain = open(createStore())

const place = fc.oneof(
  { weight: 8, arbitrary: fc.tuple(fc.constant("single"), fc.tuple(fc.nat(3))) },
  { weight: 8, arbitrary: fc.tuple(fc.constant("double"), fc.tuple(fc.nat(1), fc.nat(1))) },
  { weight: 1, arbitrary: fc.tuple(fc.constant("twin"), fc.tuple(fc.nat(3))) },
)
const item = fc.constantFrom("single", "double")
const step = (weight, name, fields = {}) => ({
  weight,
  arbitrary: fc.record({ name: fc.constant(name), ...fields }),
})
const access = [
  step(30, "insert", { place, value: fc.nat(99) }),
  step(15, "remove", { place }),
  step(30, "get", { place }),
  step(1, "rawSet", { place, value: fc.nat(99) }),
  step(1, "rawGet", { place }),
  step(2, "clear", { item, limit: fc.nat(2) }),
  step(1, "iterate", { item }),
]
const inBlock = fc.oneof(...access, step(6, "comeAndGo", { item }))
const steps = fc.array(
  fc.oneof(
    ...access,
    step(6, "undone", { steps: fc.array(fc.oneof(...access), { maxLength: 4 }) }),
    step(8, "commit"),
    step(4, "comeAndGo", { item }),
    step(6, "blocks", {
      blocks: fc.array(fc.array(inBlock, { maxLength: 4 }), { maxLength: 3 }),
      throws: fc.boolean(),
    }),
    step(4, "crowd"),
    step(5, "snapshot"),
    step(5, "restore", { at: fc.nat() }),
    step(1, "fork"),
  ),
  { maxLength: 60, size: "max" },
)

const SHORT_LIVED = 300

function play(script) {
  let on = open(createStore())
  const model = new Model()
  const snapshots = [[on.store.snapshot(), model.copy()]]

  function run({ name, blocks, throws, place: [owner, keys] = [], value, item, limit, steps, at }) {
    const { store } = on
    const key = owner && plain[owner].hashedKeyFor(...keys)
    const prefix = item && plain[item].finalPrefix()
    switch (name) {
      case "insert":
        on[owner].insert(...keys, value)
        return model.set(key, u32.encode(value))
      case "rawSet":
        store.set(key, u32.encode(value))
        return model.set(key, u32.encode(value))
      case "remove":
        on[owner].remove(...keys)
        return model.get(key) && model.set(key, undefined)
      case "get":
        return expect(on[owner].get(...keys)).toBe(model.get(key) && u32.decode(model.get(key)))
      case "rawGet":
        return expect(store.get(key)).toBe(model.get(key))
      case "clear":
        return expect(on[item].clear(limit)).toEqual(model.clearPrefix(prefix, limit))
      case "iterate":
        expect([...on[item].iterKeys()].map((keys) => plain[item].hashedKeyFor(...[keys].flat()))).toEqual(
          model.keys(prefix),
        )
        return expect([...on[item].iterValues()]).toEqual(
          model.keys(prefix).map((each) => u32.decode(model.get(each))),
        )
      case "undone": {
        const before = model.copy()
        store.dryRun(() => steps.forEach(run))
        return model.become(before)
      }
      case "commit":
        store.commit()
        return model.commit()
      case "blocks": {
        const before = model.copy()
        const pass = () =>
          store.overlay.acrossBlocks((commit) => {
            for (const [i, block] of blocks.entries()) {
              if (i > 0) for (const end of [commit, () => model.commit()]) end()
              block.forEach(run)
            }
            if (throws) throw new Error("The hook gave up")
          })
        if (!throws) return pass()
        expect(pass).toThrow("The hook gave up")
        return model.become(before)
      }
      case "comeAndGo":
        for (let i = 100; i < 100 + SHORT_LIVED; i++) {
          const passing = item === "single" ? [i] : [i % 3, i]
          on[item].insert(...passing, i)
          on[item].remove(...passing)
        }
        return
      case "crowd":
        // Filling the overlay in earnest takes 32,768 keys.
        store.overlay.cells.count += 1e6
        store.overlay.makeRoom()
        store.overlay.cells.count -= 1e6
        return
      case "snapshot":
        return snapshots.push([store.snapshot(), model.copy()])
      case "restore": {
        const [snapshot, then] = snapshots[at % snapshots.length]
        store.restore(snapshot)
        return model.become(then)
      }
      case "fork":
        on = open(store.fork())
    }
  }

  script.forEach(run)
  expect(Object.entries(on.store.exportState())).toEqual(model.state())
}

test("maps agree with a plain model through raw accesses, dropped cells, snapshots and forks", () => {
  fc.assert(fc.property(steps, play), { seed: 1, numRuns: 1500 })
})

test("they agree too when every step is followed by a walk, as in a campaign", () => {
  const walks = ["single", "double"].map((item) => ({ name: "iterate", item }))
  const withWalks = (script) => play(script.flatMap((each) => [each, ...walks]))
  fc.assert(fc.property(steps, withWalks), { seed: 2, numRuns: 300 })
})

test("a map that began empty hashes no key until bytes are wanted, even past short-lived keys", () => {
  const hashed = []
  const noting = {
    ...Twox64Concat,
    hashBareHex: (digits) => hashed.push(digits) && Twox64Concat.hashBareHex(digits),
  }
  const store = createStore()
  const map = StorageMap(noting, u32, u32).open(store, "Test", "Single")
  for (let i = 0; i < 10 * SHORT_LIVED; i++) {
    map.insert(i, i)
    if (i > 0) map.remove(i)
    store.commit()
  }
  expect([map.get(0), map.get(1), hashed]).toEqual([0, undefined, []])
  expect(store.exportState()).toEqual({ [plain.single.hashedKeyFor(0)]: u32.encode(0) })
  expect(hashed).toEqual(["00000000"])
})

test("a key that this block removed before a fork still counts as committed once it is written again", () => {
  const { store, single } = open(createStore())
  single.insert(1, 1)
  store.commit()
  single.remove(1)
  const fork = open(store.fork())
  fork.single.insert(1, 2)
  expect(fork.single.clear(5).unique).toBe(1)
})

test("a key that the last of several blocks removed still counts as committed, though its map is swept", () => {
  const { store, single } = open(createStore())
  for (let i = 0; i < SHORT_LIVED; i++) single.insert(i, i)
  store.overlay.acrossBlocks((commit) => {
    for (let i = 1; i < SHORT_LIVED; i++) single.remove(i)
    commit()
    single.remove(0)
  })
  single.insert(0, 2)
  expect(single.clear(5).unique).toBe(1)
})

test("more values than there is room for cells do not make every access sweep them", () => {
  const store = createStore()
  const Value = StorageValue(u32)
  for (let i = 0; i < 17_000; i++) Value.open(store, "Test", `Value${i}`).get()
  expect(
    store.overlay.cells.itemCacheOf(Value.open(store, "Test", "Value0").hashedKeyFor()).cacheVersion,
  ).toBe(1)
})

test("a walk starts after the map's prefix, even if that key was written since the last walk", () => {
  const { store, single } = open(createStore())
  single.insert(1, 1)
  expect([...single.iterValues()]).toEqual([1])
  store.set(single.finalPrefix(), u32.encode(2))
  expect([...single.iterValues()]).toEqual([1])
})
