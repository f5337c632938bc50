import { accounts, createRuntime, devPallets, UNIT } from "palletsim"
import { BlockNumber, DispatchResult, definePallet, RuntimeCall, signedOrigin } from "palletsim/pallets"
import { StorageMap, StorageValue, Twox64Concat, u32 } from "palletsim/storage"
import { expect, test } from "palletsim/vitest"
import { describe } from "vitest"

const { alice, bob } = accounts

/** Runs each stored call as alice once its provider's count has reached the key. */
const Alarm = definePallet({
  name: "Alarm",
  index: 61,
  config: { BlockNumberProvider: (pallet) => pallet.blockNumber(), onOpen: (_block) => {} },
  storage: { Calls: StorageMap(Twox64Concat, BlockNumber, RuntimeCall) },
  events: { Rang: { at: BlockNumber, result: DispatchResult } },
  hooks: {
    onInitialize(pallet, block) {
      const { storage, config, emit, dispatch } = pallet
      config.onOpen(block)
      const due = [...storage.Calls.iterKeys()].filter((at) => at <= config.BlockNumberProvider(pallet))
      for (const at of due)
        emit.Rang({ at, result: dispatch(signedOrigin(alice), storage.Calls.take(at)).result })
    },
    nextWork({ storage }) {
      const times = [...storage.Calls.iterKeys()]
      return times.length > 0 ? Math.min(...times) : undefined
    },
  },
})

/** Counts blocks, and says so in every tenth. */
const Ticker = definePallet({
  name: "Ticker",
  index: 60,
  storage: { Count: StorageValue(u32, { default: 0 }) },
  events: { Tick: { block: BlockNumber } },
  hooks: {
    onInitialize({ storage, emit }, block) {
      storage.Count.mutate((count) => count + 1)
      if (block % 10 === 0) emit.Tick({ block })
    },
    nextWork: () => undefined,
    onSkip({ storage }, first, last) {
      storage.Count.mutate((count) => count + last - first + 1)
      return ticks(first, last)
    },
  },
})

function* ticks(first, last) {
  for (let block = Math.ceil(first / 10) * 10; block <= last; block += 10)
    yield { block, type: "Tick", value: { block } }
}

function chainWith(config = {}, ...others) {
  const opened = []
  const alarm = Alarm.with({ config: { onOpen: (block) => opened.push(block), ...config } })
  const chain = createRuntime({ pallets: [...devPallets, ...others, alarm] })
  const payAt = (block, value) =>
    chain.query.Alarm.Calls.insert(block, chain.tx.Balances.transfer_keep_alive({ dest: bob, value }))
  return { chain, opened, payAt }
}

const names = (events) => events.map(({ type, value }) => `${type}.${value.type}`)
const hooked = (hooks) =>
  createRuntime({
    pallets: [...devPallets, definePallet({ name: "Mine", index: 70, events: { Done: {} }, hooks })],
  })

describe("advance", () => {
  test("gives the events and the calls of blocks that are long gone", () => {
    const { chain, payAt } = chainWith()
    payAt(5, UNIT)
    payAt(9, 10n ** 18n)
    const passed = chain.advance(1000)
    expect(names(passed.events)).toEqual(["Balances.Transfer", "Alarm.Rang", "Alarm.Rang"])
    expect(passed.blocks.map(({ block, events }) => [block, events.length])).toEqual([
      [5, 2],
      [9, 1],
    ])
    expect(passed.inner.map(({ block, error }) => [block, error?.name])).toEqual([
      [5, undefined],
      [9, "Token.FundsUnavailable"],
    ])
    expect(chain.query.System.Events.get()).toEqual([])
  })

  test("leaves out the events of calls that were dispatched before it", () => {
    const { chain } = chainWith()
    chain.dispatch(alice, chain.tx.System.remark_with_event({ remark: "0x" }))
    expect({ ...chain.advance(3) }).toEqual({ events: [], inner: [] })
  })

  test("is taken by the matchers, which show the blocks when they fail", () => {
    const { chain, payAt } = chainWith()
    payAt(3, UNIT)
    payAt(4, 2n * UNIT)
    const paid = chain.advance(5)
    expect(paid).toSucceed()
    expect(paid).toEmit("Alarm.Rang", { at: 4 })
    expect(paid).toChangeBalance(bob, 3n * UNIT)
    expect(chain.advance(5)).toLeaveStorageUnchanged()
    payAt(20, 10n ** 18n)
    const failed = chain.advance(20)
    expect(failed).toHaveInnerFailure("Token.FundsUnavailable")
    expect(() => expect(failed).toSucceed()).toThrow(
      /Expected the advance from block 11 to 31 to succeed.*\n\nblock 20\n├─ ✗ Balances.transfer_keep_alive.*\n│ {2}└─ Token.FundsUnavailable.*\n└─ event Alarm.Rang/,
    )
  })

  test("prints every block that ran a call, and only the ends of a long run of events", () => {
    const { chain, payAt } = chainWith({}, Ticker)
    payAt(505, UNIT)
    const passed = chain.advance(1000)
    const headings = (text) => text.split("\n").filter((line) => /^(block|…)/.test(line))
    expect(headings(String(passed)).slice(5, 10)).toEqual([
      "block 60",
      "… and events in 44 more blocks",
      "block 505",
      "… and events in 44 more blocks",
      "block 950",
    ])
    expect(headings(passed.toString({ full: true }))).toHaveLength(101)
  })
})

describe("a pallet that says when it has work", () => {
  test("gets those blocks and the last", () => {
    const { chain, opened, payAt } = chainWith()
    payAt(500, UNIT)
    chain.advance(4_000_000_000)
    expect(opened).toEqual([1, 500, 4_000_000_001])
  })

  test("gets every block beside one that does not say", () => {
    const { chain, opened } = chainWith({}, definePallet({ name: "Mute", index: 70, hooks: { onIdle() {} } }))
    chain.advance(3)
    expect(opened).toEqual([1, 2, 3, 4])
  })

  test("makes up for the skipped blocks, whose events take their places", () => {
    const { chain, opened, payAt } = chainWith({}, Ticker)
    payAt(25, UNIT)
    const passed = chain.advance(44)
    expect(opened).toEqual([1, 24, 25, 44, 45])
    expect(passed.blocks.map(({ block }) => block)).toEqual([10, 20, 25, 30, 40])
    expect(chain.query.Ticker.Count.get()).toBe(45)
  })

  test("answers in its provider's count", () => {
    const BlockNumberProvider = (pallet) => 1000 + 2 * pallet.use(Ticker).storage.Count.get()
    const { chain, opened, payAt } = chainWith({ BlockNumberProvider }, Ticker)
    payAt(1777, UNIT)
    expect(chain.advance(100_000).inner.map(({ block }) => block)).toEqual([389])
    expect(opened).toEqual([1, 388, 389, 100_000, 100_001])
  })

  test("may have a provider that reads what an idempotent hook writes", () => {
    const Relay = definePallet({
      name: "Relay",
      index: 59,
      storage: { Now: StorageValue(u32, { default: 0 }) },
      hooks: { onFinalize: ({ storage }, block) => storage.Now.put(3 * block), idempotent: true },
    })
    const { chain, payAt } = chainWith(
      { BlockNumberProvider: (pallet) => pallet.use(Relay).storage.Now.get() },
      Relay,
    )
    payAt(300, UNIT)
    expect(chain.advance(5000).inner.map(({ block }) => block)).toEqual([101])
  })

  test("gets the next block when a migration is due", () => {
    const chain = hooked({ nextWork: () => undefined, onRuntimeUpgrade: ({ emit }) => emit.Done() })
    chain.query.System.LastRuntimeUpgrade.kill()
    expect(chain.advance(50).blocks.map(({ block }) => block)).toEqual([2])
  })

  test.each([
    [{ nextWork: () => 5n }, "Mine.nextWork must return a block number or undefined"],
    [{ onSkip: () => 5 }, "Mine.onSkip must return its events or nothing"],
  ])("is told of a wrong answer, and the chain stays", (hooks, message) => {
    const chain = hooked(hooks)
    expect(() => chain.advance(9)).toThrow(message)
    expect(chain.blockNumber).toBe(1)
  })

  test.each([
    [{ block: 99, type: "Done" }, "an event for block 99, but blocks 2 to 9 were skipped"],
    [{ block: 2, type: "Dome" }, 'there is no event "Dome"; did you mean "Done"'],
  ])("is told of a wrong event for a skipped block", (event, message) => {
    expect(() => hooked({ onSkip: () => [event] }).advance(9).events).toThrow(message)
  })
})

test.each([30, 3000])("a hook that throws undoes all %i blocks, and the open one is not sealed", (blocks) => {
  const Sweeper = definePallet({
    name: "Sweeper",
    index: 60,
    storage: { Notes: StorageMap(Twox64Concat, u32, u32) },
    hooks: {
      onInitialize({ storage }, block) {
        if (block === 20) throw new Error("it broke")
        if (block > 2) storage.Notes.insert([...storage.Notes.drain()].length + block, 0)
      },
    },
  })
  const chain = createRuntime({ pallets: [...devPallets, Sweeper] })
  const { Notes } = chain.query.Sweeper
  for (const key of [1, 2, 3]) Notes.insert(key, key)
  chain.advance()
  Notes.remove(1)
  Notes.insert(4, 4)

  expect(() => chain.advance(blocks)).toThrow("Sweeper.onInitialize: it broke")
  expect(chain.blockNumber).toBe(2)
  expect([...Notes.iterValues()].sort()).toEqual([2, 3, 4])
  // A limited clear counts the keys that were there when the block opened, whatever it has written since.
  expect(Notes.clear(10).unique).toBe(3)
})

describe("advanceUntil", () => {
  test("stops in the block of the event", () => {
    const { chain, payAt } = chainWith({}, Ticker)
    payAt(700, UNIT)
    payAt(701, UNIT)
    expect(chain.advanceUntil("Alarm.Rang").inner).toHaveLength(1)
    expect(chain.blockNumber).toBe(700)
  })

  test("stops there even if the block would have been skipped", () => {
    const { chain } = chainWith({}, Ticker)
    expect(names(chain.advanceUntil("Ticker.Tick").events)).toEqual(["Ticker.Tick"])
    expect([chain.blockNumber, chain.query.Ticker.Count.get()]).toEqual([10, 10])
    expect(chain).toEmit("Ticker.Tick")
  })

  test("stops in the next block for an event that sealing emitted", () => {
    const chain = hooked({
      onFinalize: ({ emit }, block) => block === 40 && emit.Done(),
      nextWork: (_, now) => (now < 40 ? 40 : undefined),
    })
    expect(chain.advanceUntil("Mine.Done").blocks.map(({ block }) => block)).toEqual([40])
    expect(chain.blockNumber).toBe(41)
  })

  test("stops in the first block where a function holds, which may be the open one", () => {
    const { chain } = chainWith()
    for (const _ of [1, 2]) chain.advanceUntil(({ blockNumber }) => blockNumber >= 17)
    expect(chain.blockNumber).toBe(17)
  })

  test.each([
    ["Alarm.Rang", "no hook emitted Alarm.Rang within 98 blocks of block 1"],
    [() => false, "the function did not hold within 98 blocks of block 1"],
    ["Alarm.Rung", 'did you mean "Alarm.Rang"'],
    [7, "takes an event's name or a function"],
    [async () => true, "advanceUntil's function"],
  ])("throws and keeps nothing if %s never comes", (until, message) => {
    const { chain, payAt } = chainWith()
    payAt(100, UNIT)
    const root = chain.stateRoot()
    expect(() => chain.advanceUntil(until, { within: 98 })).toThrow(message)
    expect(chain.stateRoot()).toBe(root)
  })
})
