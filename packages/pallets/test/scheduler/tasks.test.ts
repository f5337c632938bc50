import { accounts, createRuntime, devPallets, origins, UNIT } from "palletsim"
import { attempt, definePallet, Preimage, Scheduler, weight } from "palletsim/pallets"
import { expect, test } from "vitest"
import { at, chainWith, log, names, remark, tx } from "./setup.js"

const { alice, bob } = accounts
const { root } = origins
const id = `0x${"07".repeat(32)}`
const failing = tx.Balances.transfer_keep_alive({ dest: bob, value: 10n ** 30n })
const heavy = (time) => tx.Utility.with_weight({ call: remark(), weight: weight(time) })
const named = (when, call = remark()) => tx.Scheduler.schedule_named({ id, when, priority: 0, call })
const long = remark(`0x${"ab".repeat(200)}`)

test("tasks run in their block with their own origins, the lowest priority first", () => {
  const chain = chainWith()
  chain.dispatch(alice, at(5, remark(), { priority: 9 }))
  chain.dispatch(bob, tx.Scheduler.schedule_after({ after: 3, priority: 1, call: remark() }))
  expect(chain.advance(3).events).toEqual([])
  const passed = chain.advance(10)
  expect(passed.inner.map(({ block, origin }) => [block, origin])).toEqual([
    [5, origins.signed(bob)],
    [5, origins.signed(alice)],
  ])
  expect([...chain.query.Scheduler.Agenda.iter()]).toEqual([])
  expect(chain.query.Scheduler.IncompleteSince.get()).toBe(15)
})

test("a task cannot be for the open block, take a waiting name, or overfill an agenda", () => {
  const chain = chainWith({ constants: { MaxScheduledPerBlock: 1 } })
  expect(String(chain.dispatch(alice, at(1, remark())).error)).toBe(
    "Scheduler.TargetBlockNumberInPast: the task is for block 1, but block 1 has begun already",
  )
  chain.dispatch(alice, named(4))
  expect(chain.dispatch(bob, named(5)).error.name).toBe("Scheduler.FailedToSchedule")
  expect(chain.dispatch(bob, at(4, remark())).error.name).toBe("Exhausted")
})

test("a cancelled task leaves a gap, which is filled only once the agenda is full", () => {
  const chain = chainWith({ constants: { MaxScheduledPerBlock: 3 } })
  const add = () => chain.dispatch(alice, at(4, remark())).events[0].value.value.index
  expect([add(), add()]).toEqual([0, 1])
  chain.dispatch(alice, tx.Scheduler.cancel({ when: 4, index: 0 }))
  expect([add(), add()]).toEqual([2, 0])
})

test("even root cannot cancel another's task, unless OriginPrivilegeCmp lets it", () => {
  const cancelWith = (config) => {
    const chain = chainWith({ config })
    chain.dispatch(alice, named(4))
    return chain.dispatch(root, tx.Scheduler.cancel_named({ id }))
  }
  expect(String(cancelWith({}).error)).toMatch(/^BadOrigin: the task's origin is signed by alice/)
  expect(cancelWith({ OriginPrivilegeCmp: () => "Less" }).ok).toBe(false)
  expect(cancelWith({ OriginPrivilegeCmp: () => "Greater" }).ok).toBe(true)
  expect(() => cancelWith({ OriginPrivilegeCmp: () => true })).toThrow(
    "What OriginPrivilegeCmp returned must be",
  )
})

test("a periodic task runs as often as its count says, and ends where an agenda is full", () => {
  const chain = chainWith({ constants: { MaxScheduledPerBlock: 1 } })
  chain.dispatch(alice, at(2, remark(), { maybe_periodic: [3, 3] }))
  const blocked = chain.fork()
  expect(chain.advance(20).inner.map(({ block }) => block)).toEqual([2, 5, 8])
  blocked.dispatch(bob, at(5, remark()))
  expect(names(blocked.advance(20))).toEqual(["2 Dispatched", "2 PeriodicFailed", "5 Dispatched"])
})

test("a failed task is retried without its name, until its retries are used up", () => {
  const chain = chainWith()
  chain.dispatch(alice, named(3, failing))
  chain.dispatch(alice, tx.Scheduler.set_retry_named({ id, retries: 2, period: 4 }))
  const runs = log(chain.advance(30)).filter(([, name]) => name === "Dispatched")
  expect(runs.map(([block, , fields]) => [block, fields.id, fields.result.success])).toEqual([
    [3, id, false],
    [7, undefined, false],
    [11, undefined, false],
  ])
  expect([...chain.query.Scheduler.Retries.iter()]).toEqual([])
})

test("a retry that finds no room is reported without the task's name", () => {
  const chain = chainWith({ constants: { MaxScheduledPerBlock: 1 } })
  chain.dispatch(alice, named(2, failing))
  chain.dispatch(alice, tx.Scheduler.set_retry_named({ id, retries: 1, period: 1 }))
  chain.dispatch(bob, at(3, remark()))
  expect(log(chain.advance()).at(-1)).toEqual([2, "RetryFailed", { task: [2, 0], id: undefined }])
})

test("a task that does not fit its block waits, and one that fits no block stays in its agenda", () => {
  const chain = chainWith()
  for (const time of [10n ** 12n, 10n ** 12n]) chain.dispatch(root, at(2, heavy(time)))
  chain.dispatch(root, at(9, heavy(2n * 10n ** 12n)))
  expect(names(chain.advance(20))).toEqual([
    "2 Dispatched",
    "2 AgendaIncomplete",
    "3 Dispatched",
    "9 PermanentlyOverweight",
  ])
  expect([...chain.query.Scheduler.Agenda.iterKeys()]).toEqual([9])
})

test("a long call is kept as a preimage, which outlives its task", () => {
  const chain = chainWith()
  const hash = chain.hashOf(long)
  chain.dispatch(alice, at(2, long))
  expect(chain.query.Scheduler.Agenda.get(2)[0].call).toEqual({ type: "Lookup", value: { hash, len: 204 } })
  expect(chain.advance().inner[0].ok).toBe(true)
  expect(chain.query.Preimage.RequestStatusFor.get(hash).value.count).toBe(1)
})

test("a task whose preimage is missing is reported, and never runs", () => {
  const chain = chainWith()
  const call = { type: "Lookup", value: { hash: chain.hashOf(long), len: 204 } }
  chain.pallets.Scheduler.schedule({ type: "After", value: 0 }, undefined, 0, alice, call)
  expect(names(chain.advance())).toEqual(["2 CallUnavailable"])
  chain.dispatch(alice, tx.Preimage.note_preimage({ bytes: chain.encodeCall(long) }))
  expect(chain.advance(10).inner).toEqual([])
})

test("other pallets move and cancel tasks without an origin, and hear of a missing one as Unavailable", () => {
  const chain = chainWith()
  const scheduler = chain.pallets.Scheduler
  const block = (value) => ({ type: "At", value })
  const call = chain.pallets.Preimage.bound(remark())
  const address = scheduler.scheduleNamed(id, block(4), undefined, 0, root, call)
  expect(() => scheduler.reschedule(address, block(6))).toThrow("Scheduler.Named")
  expect(() => scheduler.rescheduleNamed(id, block(4))).toThrow("Scheduler.RescheduleNoChange")
  expect(scheduler.rescheduleNamed(id, block(6))).toEqual([6, 0])
  expect(scheduler.nextDispatchTimeNamed(id)).toBe(6)
  scheduler.cancelNamed(id)
  expect(() => scheduler.cancelNamed(id)).toThrow("Unavailable")

  const moved = scheduler.reschedule(scheduler.schedule(block(4), undefined, 0, root, call), block(7))
  expect(scheduler.nextDispatchTime(moved)).toBe(7)
  scheduler.cancel(moved)
  expect(() => scheduler.nextDispatchTime(moved)).toThrow("Unavailable")
  expect([...chain.query.Scheduler.Agenda.iter()]).toEqual([])
})

test("a pallet that cancels a missing task, and ignores the failure, leaves an empty agenda", () => {
  const Careless = definePallet({
    name: "Careless",
    index: 90,
    api: (method) => ({
      cancel: method([], ({ use }) => attempt(() => use(Scheduler).cancel([9, 0])).success),
    }),
  })
  const chain = chainWith({ after: [Careless] })
  expect(chain.pallets.Careless.cancel()).toBe(false)
  expect(chain.store.get(chain.query.Scheduler.Agenda.hashedKeyFor(9))).toBe("0x00")
})

test("a name that leads to no task breaks the invariants", () => {
  const chain = chainWith()
  chain.dispatch(alice, named(4, tx.Balances.burn({ value: UNIT, keep_alive: true })))
  chain.checkInvariants()
  chain.query.Scheduler.Agenda.remove(4)
  expect(() => chain.checkInvariants()).toThrow("at index 0 of block 4, but no task of that name is there")
})

test("a config that cannot work is refused with its cause", () => {
  expect(() => createRuntime({ pallets: [...devPallets, Scheduler] })).toThrow(
    'Scheduler rejects its configuration: Preimages is "Preimage", but this runtime has no Preimage pallet of that name',
  )
  expect(() => chainWith({ config: { Preimages: "Balances" } })).toThrow('Preimages is "Balances"')
  expect(() => chainWith({ config: { Preimages: Preimage } })).toThrow("Preimages must be a pallet's name")
  expect(() => chainWith({ config: { ScheduleOrigin: "root" } })).toThrow("ScheduleOrigin must be a rule")
  expect(() => chainWith({ constants: { MaximumWeight: weight(10n ** 12n, 1_000_000n) } })).toThrow(
    "over 90% of MaximumWeight",
  )
})
