import { createRuntime, devPallets } from "palletsim"
import { type Outcome, Preimage, Scheduler, Whitelist } from "palletsim/pallets"
import { expect, test } from "vitest"
import { createGenerator, runStep } from "../src/generate/index.js"

const pallets = [Scheduler, Preimage, Whitelist]
const withInner = (outcome: Outcome): Outcome[] => [outcome, ...outcome.inner.flatMap(withInner)]

test("generated steps reach the calls, events and errors of Scheduler, Preimage and Whitelist", () => {
  const start = createRuntime({
    pallets: [...devPallets, ...pallets],
    constants: { Scheduler: { MaxScheduledPerBlock: 2 }, Whitelist: { DeferredDispatchExpiration: 8 } },
  })
  const seen = new Set()
  for (let seed = 0; seed < 10; seed++) {
    const chain = start.fork()
    const generator = createGenerator(chain, seed, { weights: { Scheduler: 8, Preimage: 8, Whitelist: 8 } })
    for (let i = 0; i < 500; i++) {
      const step = generator.next()
      const outcome = step.op === "advance" ? undefined : runStep(chain, step)
      generator.observe(outcome)
      const events = step.op === "advance" ? chain.advance(step.blocks).events : (outcome?.events ?? [])
      for (const { type, value } of events) seen.add(`${type}.${value.type}`)
      for (const { call, error } of outcome ? withInner(outcome) : [])
        seen.add(error?.name ?? `${call.type}.${call.value.type}`)
    }
  }
  const all = pallets.flatMap(({ name, definition: { calls, events, errors } }) =>
    Object.keys({ ...calls, ...events, ...errors }).map((part) => `${name}.${part}`),
  )
  // A preimage of 4 MiB is made too rarely for so short a run.
  const missed = all.filter((name) => !seen.has(name) && name !== "Preimage.TooBig")
  // Nothing raises the error `Preimage.Requested`; it is the event of that name that was seen.
  // Only `reschedule` fails with these, and no call uses it.
  expect(missed).toEqual(["Scheduler.RescheduleNoChange", "Scheduler.Named"])
})
