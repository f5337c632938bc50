import fc from "fast-check"
import {
  Blake2_128Concat,
  Blake2_256,
  BoundedVec,
  createStore,
  Identity,
  Option,
  StorageDoubleMap,
  StorageMap,
  StorageNMap,
  StorageValue,
  Struct,
  Twox64Concat,
  u8,
  u16,
  u32,
  u128,
  unit,
  Vec,
  WellKnownValue,
} from "palletsim/storage"
import { describe, expect, test } from "vitest"
import { Model } from "./model.js"

const List = BoundedVec(u8, 3)
const UNDECODABLE = "0xff"
const KINDS = {
  value: { keys: 0, make: (...options) => StorageValue(List, ...options) },
  map: { keys: 1, make: (...options) => StorageMap(Blake2_128Concat, u8, List, ...options) },
  "double map": {
    keys: 2,
    make: (...options) => StorageDoubleMap([Twox64Concat, u8], [Identity, u8], List, ...options),
  },
  "N map": {
    keys: 3,
    make: (...options) =>
      StorageNMap(
        [
          [Twox64Concat, u8],
          [Blake2_128Concat, u8],
          [Identity, u8],
        ],
        List,
        ...options,
      ),
  },
}

/** Runs each step on an item, and by FRAME's rules on a model that holds bytes. */
function compare(kind, fallback, steps) {
  const store = createStore()
  const { keys: count, make } = KINDS[kind]
  const item = make(...(fallback ? [{ default: fallback }] : [])).open(store, "Pallet", "Item")
  const model = new Model()
  const keysByRawKey = new Map()
  const asArguments = (keys) => (kind === "N map" ? [keys] : keys)
  const read = (raw) =>
    [undefined, UNDECODABLE].includes(model.get(raw)) ? undefined : List.decode(model.get(raw))
  const write = (raw, list) => model.set(raw, list ? List.encode(list) : undefined)
  const entries = (raws, skipped = 0) =>
    raws.filter(read).map((raw) => [...asArguments(keysByRawKey.get(raw).slice(skipped)), read(raw)])

  function locate(given) {
    const keys = given.slice(0, count)
    const raw = item.hashedKeyFor(...asArguments(keys))
    keysByRawKey.set(raw, keys)
    return { keys, key: asArguments(keys), raw }
  }

  function apply({ name, first, second, list, number, flag }) {
    const { keys, key, raw } = locate(first)
    const stored = read(raw)
    const current = stored ?? fallback
    const leading = keys.slice(0, 1 + (number % Math.max(1, count - 1)))
    const prefix = kind === "N map" ? leading : leading[0]
    const rawPrefix = item.layout.rawKey(leading)
    const actions = {
      read() {
        expect(item.get(...key)).toEqual(current)
        expect(item.tryGet(...key)).toEqual({ success: stored !== undefined, value: stored })
        expect(item.containsKey(...key)).toBe(model.get(raw) !== undefined)
        expect(item.decodeLen(...key)).toBe(stored?.length)
      },
      insert() {
        item.insert(...key, list)
        write(raw, list)
      },
      set() {
        const value = flag && !fallback ? undefined : list
        item.set(...key, value)
        write(raw, value)
      },
      corrupt: () => [store, model].map((side) => side.set(raw, UNDECODABLE)),
      remove() {
        item.remove(...key)
        write(raw, undefined)
      },
      take() {
        expect(item.take(...key)).toEqual(current)
        if (stored) write(raw, undefined)
      },
      tryAppend() {
        const fits = (stored?.length ?? 0) < 3
        expect(item.tryAppend(...key, number)).toBe(fits)
        if (fits) write(raw, [...(stored ?? []), number])
      },
      mutate() {
        expect(item.mutate(...key, (draft) => void draft?.reverse())).toEqual(current?.toReversed())
        write(raw, current?.toReversed())
      },
      tryMutateExists() {
        const result = item.tryMutateExists(...key, (draft) => {
          expect(draft).toEqual(count === 0 ? current : stored)
          draft?.pop()
          return { success: flag, value: number === 0 ? null : list }
        })
        expect(result.success).toBe(flag)
        if (flag) write(raw, number === 0 ? undefined : list)
      },
      commit: () => [store, model].map((side) => side.commit()),
      undone() {
        const before = model.copy()
        store.dryRun(() => {
          for (const name of ["tryAppend", "read", flag ? "take" : "mutate", "iter"])
            apply({ name, first, second, list, number, flag })
        })
        model.become(before)
      },
    }
    const mapActions = {
      swap() {
        const other = locate(second)
        item.swap(...key, ...other.key)
        const [a, b] = [model.get(raw), model.get(other.raw)]
        model.set(raw, b)
        model.set(other.raw, a)
      },
      iter() {
        expect([...item.iter()]).toEqual(entries(model.keys()))
        expect([...item.iterFrom(raw)]).toEqual(entries(model.keys("0x", raw)))
        expect([...item.iterValues()]).toEqual(model.keys().filter(read).map(read))
        expect([...item.iterKeys()].flat()).toEqual(model.keys().flatMap((raw) => keysByRawKey.get(raw)))
      },
      drain() {
        expect([...item.drain()]).toEqual(entries(model.keys()))
        for (const raw of model.keys()) write(raw, undefined)
      },
      translateValues() {
        const change = (old) => (old.length === number ? undefined : old.slice(1))
        item.translateValues(Vec(u8), change)
        for (const raw of model.keys().filter(read)) write(raw, change(read(raw)))
      },
      clear: () => expect(item.clear(number)).toEqual(model.clearPrefix(item.finalPrefix(), number)),
    }
    const prefixActions = {
      iterPrefix() {
        const under = model.keys(rawPrefix)
        expect([...item.iterPrefix(prefix)]).toEqual(entries(under, leading.length))
        expect(item.containsPrefix(prefix)).toBe(under.length > 0)
      },
      clearPrefix: () =>
        expect(item.clearPrefix(prefix, number)).toEqual(model.clearPrefix(rawPrefix, number)),
    }
    const known = { ...actions, ...(count > 0 && mapActions), ...(count > 1 && prefixActions) }
    ;(known[name] ?? actions.read)()
  }

  for (const step of steps) apply(step)
  expect(Object.entries(store.exportState())).toEqual(model.state())
}

const NAMES =
  `read insert insert insert insert set corrupt remove take tryAppend tryAppend mutate tryMutateExists
  commit undone swap iter drain translateValues clear iterPrefix clearPrefix`.split(/\s+/)
const keys = fc.tuple(fc.nat(2), fc.nat(1), fc.nat(1))
const step = fc.record({
  name: fc.constantFrom(...NAMES),
  first: keys,
  second: keys,
  list: fc.array(fc.nat(255), { maxLength: 3 }),
  number: fc.nat(3),
  flag: fc.boolean(),
})

describe.each(Object.keys(KINDS))("a %s behaves as its bytes in a plain map do", (kind) => {
  test.each([
    ["without a default", undefined],
    ["with a default", [9, 8]],
  ])("%s", (_, fallback) => {
    const property = fc.property(fc.array(step, { maxLength: 50, size: "max" }), (steps) =>
      compare(kind, fallback, steps),
    )
    fc.assert(property, { seed: 2, numRuns: 60 })
  })
})

const open = (spec, store = createStore()) => spec.open(store, "Game", "Item")
const Player = Struct({ score: u128, badges: Vec(u8) })

describe("values", () => {
  test("are copied going in, and frozen throughout coming out", () => {
    const Players = open(StorageMap(Twox64Concat, u32, Player))
    const player = { score: 5, badges: [1] }
    Players.insert(7, player)
    player.badges.push(2)
    expect(Players.get(7)).toEqual({ score: 5n, badges: [1] })
    Players.swap(7, 8)
    for (const value of [Players.get(8), [...Players.iter()][0][1], Players.take(8)])
      expect(() => value.badges.push(3)).toThrow(TypeError)
  })

  test("are checked at the write, which names the item and the field", () => {
    const Players = open(StorageMap(Twox64Concat, u32, Player))
    expect(() => Players.insert(7, { score: -1, badges: [] })).toThrow(
      "Game.Item: score must be a u128, got -1",
    )
    expect(() => Players.insert(-7, { score: 1, badges: [] })).toThrow(
      "Game.Item's key must be a u32, got -7",
    )
    expect([...Players.iter()]).toEqual([])
  })

  test("that are () or None can be told from missing ones", () => {
    const Members = open(StorageMap(Identity, u8, unit))
    Members.insert(1, undefined)
    Members.mutate(1, () => {})
    Members.mutate(2, () => {})
    expect([Members.containsKey(1), Members.containsKey(2)]).toEqual([true, false])
    const Limit = open(StorageValue(Option(u8), { default: 3 }))
    Limit.set(undefined)
    expect([Limit.get(), Limit.exists()]).toEqual([undefined, true])
  })

  test("keep bytes past their end until they are written again", () => {
    const store = createStore()
    const Numbers = open(StorageValue(Vec(u8)), store)
    store.set(Numbers.hashedKeyFor(), "0x0401ee")
    expect(Numbers.get()).toEqual([1])
    Numbers.append(2)
    expect(store.get(Numbers.hashedKeyFor())).toBe("0x0801ee02")
    Numbers.mutate(() => {})
    expect(store.get(Numbers.hashedKeyFor())).toBe("0x0801ee")
  })

  test("have the size of their bytes, even of ones that do not decode", () => {
    const store = createStore()
    const item = StorageValue(u32, { default: 1 }).open(store, "Test", "Size")
    expect(item.encodedSize()).toBeUndefined()
    item.put(7)
    expect(item.encodedSize()).toBe(4)
    store.set(item.hashedKeyFor(), "0x")
    expect(item.encodedSize()).toBe(0)
  })

  test("read as whatever type the item at their key has", () => {
    const store = createStore()
    const [Wide, Narrow] = [open(StorageValue(u16), store), open(StorageValue(u8), store)]
    Wide.put(0x0201)
    expect([Narrow.get(), Wide.get()]).toEqual([1, 0x0201])
    Narrow.put(5)
    expect([Wide.get(), Wide.exists()]).toEqual([undefined, true])
  })
})

describe("mutate", () => {
  test("takes a change to the draft, a new value, or null for none", () => {
    const Players = open(StorageMap(Twox64Concat, u32, Player))
    Players.mutate(1, () => ({ score: "5", badges: [] }))
    const before = Players.get(1)
    expect(Players.mutate(1, (player) => void player.badges.push(4))).toEqual({ score: 5n, badges: [4] })
    expect(before.badges).toEqual([])
    Players.mutate(1, () => null)
    expect(Players.containsKey(1)).toBe(false)
  })

  test.each([
    ["throws", () => JSON.parse("{"), SyntaxError],
    [
      "leaves a bad value",
      (player) => void player.badges.push(256),
      "Game.Item: badges[0] must be a u8, got 256",
    ],
    ["returns a promise", async () => {}, "The function given to Game.Item.mutate returned a promise"],
  ])("keeps nothing of a function that %s, not even its other writes", (_, change, error) => {
    const store = createStore()
    const Players = open(StorageMap(Twox64Concat, u32, Player, { default: { score: 0, badges: [] } }), store)
    const meddle = (player) => {
      Players.insert(2, { score: 2, badges: [] })
      return change(player)
    }
    expect(() => Players.mutate(1, meddle)).toThrow(error)
    expect(store.fork().exportState()).toEqual({})
  })

  test("tryMutate hands a refusal back, and wants a result", () => {
    const Count = open(StorageValue(u32, { default: 0 }))
    expect(Count.tryMutate(() => ({ success: false, value: "no" }))).toEqual({ success: false, value: "no" })
    expect(Count.exists()).toBe(false)
    expect(() => Count.tryMutate((count) => count + 1)).toThrow("must return { success, value }, got 1")
  })
})

test("translate keeps nothing if its function fails halfway", () => {
  const Scores = open(StorageMap(Identity, u8, u8))
  for (const key of [1, 2]) Scores.insert(key, key)
  expect(() => Scores.translate(u8, (_, old) => old * 200)).toThrow("Game.Item must be a u8, got 400")
  expect([...Scores.iterValues()]).toEqual([1, 2])
})

test("appends after a snapshot, or in a fork, do not reach the other side", () => {
  const store = createStore()
  const Log = open(StorageValue(Vec(u8)), store)
  Log.append(1)
  const fork = open(StorageValue(Vec(u8)), store.fork())
  const snapshot = store.snapshot()
  Log.append(2)
  fork.append(3)
  expect([Log.get(), fork.get()]).toEqual([
    [1, 2],
    [1, 3],
  ])
  store.restore(snapshot)
  expect(Log.get()).toEqual([1])
})

test("appending to a list that claims the greatest length wraps it to zero", () => {
  const store = createStore()
  const Log = open(StorageValue(Vec(u8)), store)
  store.set(Log.hashedKeyFor(), "0x03ffffffff6e81")
  Log.append(1)
  expect(store.get(Log.hashedKeyFor())).toBe("0x006e8101")
})

test("iteration from before a map ends at once if any other key comes first", () => {
  const store = createStore()
  const Scores = open(StorageMap(Identity, u8, u8), store)
  Scores.insert(1, 1)
  store.set("0x00", "0x")
  expect([...Scores.iterKeysFrom("0x")]).toEqual([])
  store.remove("0x00")
  expect([...Scores.iterKeysFrom("0x")]).toEqual([1])
})

test("a well-known value lies under its own key", () => {
  const store = createStore()
  open(WellKnownValue(":count", u8), store).put(1)
  expect(store.exportState()).toEqual({ [`0x${Buffer.from(":count").toString("hex")}`]: "0x01" })
})

test.each([
  [
    () => open(StorageMap(Blake2_256, u8, u8)).iter(),
    "Game.Item cannot give keys back: Blake2_256 is not reversible",
  ],
  [() => open(StorageValue(u8)).append(1), "Game.Item does not hold a list"],
  [() => open(StorageValue(BoundedVec(u8, 0))).append(1), "Game.Item is full at 0; tryAppend reports that"],
  [() => open(StorageMap(Identity, u8, u8)).iterPrefix(1), "Game.Item has one key, so it has no prefixes"],
  [() => open(StorageMap(Identity, u8, u8)).clear(), "Game.Item: the limit must be a u32, got undefined"],
  [() => open(KINDS["N map"].make()).get(1, 2, 3), "Game.Item takes a list of 3 keys here, got 1"],
  [() => open(KINDS["double map"].make()).get(1), "Game.Item's key 2 must be a u8, got undefined"],
  [() => open(StorageValue(u8, { default: 300 })), "Game.Item's default must be a u8, got 300"],
  [() => open(StorageValue(BoundedVec(u8, "Max"))).put([]), "The bound Max is only known inside a runtime"],
  [() => StorageValue(u8, { defualt: 3 }), 'has no "defualt"; did you mean "default"?'],
  [() => StorageMap(u8, u8, u8), "Each key of a map needs a hasher"],
  [() => StorageDoubleMap(Identity, u8, u8), "Each key of a map needs a hasher"],
  [() => StorageValue(u8).open("Game", "Item"), 'open takes a store first, got "Game"'],
  [() => StorageValue(u8).open(createStore(), "Game"), "open: the item's name must be well-formed text"],
])("misuse names its cause: %#", (misuse, message) => {
  expect(misuse).toThrow(message)
})
