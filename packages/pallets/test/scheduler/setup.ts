import { createRuntime, devPallets } from "palletsim"
import { EitherOf, EnsureRoot, EnsureSigned, Preimage, Scheduler } from "palletsim/pallets"

/** A chain on which any account may schedule. */
export const chainWith = ({ config = {}, constants = {}, before = [], after = [] } = {}) =>
  createRuntime({
    pallets: [
      ...devPallets,
      ...before,
      Scheduler.with({
        config: { ScheduleOrigin: EitherOf(EnsureRoot, EnsureSigned), ...config },
        constants,
      }),
      Preimage,
      ...after,
    ],
  })

export const { tx } = chainWith()
export const remark = (text = "0x01") => tx.System.remark_with_event({ remark: text })
export const at = (when, call, more = {}) => tx.Scheduler.schedule({ when, priority: 0, call, ...more })

/** The scheduler's events, each as its block, its name and its fields. */
export const log = ({ blocks }) =>
  blocks.flatMap(({ block, events }) =>
    events.filter(({ type }) => type === "Scheduler").map(({ value }) => [block, value.type, value.value]),
  )

export const names = (passed) => log(passed).map(([block, name]) => `${block} ${name}`)
