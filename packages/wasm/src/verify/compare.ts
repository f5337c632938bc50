/** How two sides' effects differ. */
import { type Call, describeWeight, type EventRecord, type Tagged } from "@palletsim/pallets"
import {
  locate,
  type Printer,
  type RuntimeDefinition,
  row,
  shownValue,
  type Text,
  toned,
} from "@palletsim/runtime"
import { encoderOf, type Hex, messageOf } from "@palletsim/storage"
import type { CouldNotRun, Effects, Weighed } from "./effects.js"

/** The gravest first: a difference in one often causes those after it. */
export const ASPECTS = ["result", "events", "storage", "weight", "fee"] as const
export type Aspect = (typeof ASPECTS)[number]

export interface Mismatch {
  /** Without one, a side could not run the step. */
  readonly aspect: Aspect | undefined
  /** What it shares with others of its kind. It has no account, amount or block number. */
  readonly kind: string
  show(printer: Printer): { readonly runtime: Text; readonly palletsim: Text }
}

interface Sides {
  readonly definition: RuntimeDefinition
  /** The call's name, or what stands for it in a block. */
  readonly subject: string
  readonly real: Effects
  readonly ours: Effects
}

type Compare = (sides: Sides) => Omit<Mismatch, "aspect"> | undefined

export const nameOf = ({ type, value }: Call | { type: string; value: Tagged }): string =>
  `${type}.${value.type}`

const NOTHING = toned("faint", "nothing")

/** `print` is asked of each side. */
const showing =
  ({ real, ours }: Sides, print: (side: Effects, printer: Printer) => Text | string) =>
  (printer: Printer) => ({ runtime: row(print(real, printer)), palletsim: row(print(ours, printer)) })

const result: Compare = (sides) => {
  const { subject, real, ours } = sides
  const name = ({ error }: Effects) => error?.name ?? "ok"
  if (name(real) === name(ours) && real.error?.bytes === ours.error?.bytes) return undefined
  return {
    kind: `${subject} gives ${name(real)}, not ${name(ours)}`,
    show: showing(sides, (side) => name(side)),
  }
}

const events: Compare = (sides) => {
  const { definition, real, ours } = sides
  const encode = encoderOf(definition.types.RuntimeEvent)
  const bytesOf = (record: EventRecord | undefined) =>
    record && [encode(record.event), record.phase.type, record.phase.value, record.topics].join()
  const longer = real.events.length > ours.events.length ? real.events : ours.events
  const at = longer.findIndex((_, i) => bytesOf(real.events[i]) !== bytesOf(ours.events[i]))
  if (at < 0) return undefined
  const [theirs, mine] = [real, ours].map(({ events }) => events[at] && nameOf(events[at].event))
  return {
    kind:
      theirs === mine
        ? `${theirs} has other fields`
        : `${theirs ?? "no event"} comes in place of ${mine ?? "none"}`,
    show: showing(sides, ({ events }, printer) => (events[at] ? printer.event(events[at].event) : NOTHING)),
  }
}

const storage: Compare = (sides) => {
  const { definition, real, ours } = sides
  const written = ({ writes }: Effects, key: Hex) => {
    const write = writes.get(key)
    return write && (write.after.bytes() ?? "removed")
  }
  const key = [...real.writes.keys(), ...ours.writes.keys()].find(
    (key) => written(real, key) !== written(ours, key),
  )
  if (key === undefined) return undefined
  const { layout, keys } = locate(definition, key)
  const item = layout?.label ?? "a key of no item"
  const how = !ours.writes.has(key)
    ? "only by the runtime"
    : !real.writes.has(key)
      ? "only by palletsim"
      : "otherwise"
  return {
    kind: `${item} is written ${how}`,
    show: showing(sides, ({ writes }, printer) => {
      const write = writes.get(key)
      if (!write) return NOTHING
      const [before, after] = [shownValue(layout, write.before), shownValue(layout, write.after)]
      const [bytesBefore, bytesAfter] = [write.before.bytes(), write.after.bytes()]
      return printer.change({ key, item, keys, before, after, bytesBefore, bytesAfter })
    }),
  }
}

const WEIGHED_PARTS: Readonly<Record<string, (weighed: Weighed) => string>> = {
  "declares another weight": ({ declared }) => describeWeight(declared),
  "has another class": (weighed) => weighed.class,
  "uses another weight": ({ used }) => (used ? describeWeight(used) : "not included"),
  "differs in whether it pays": ({ paysFee }) => (paysFee ? "pays" : "is free"),
}

const weight: Compare = (sides) => {
  for (const [how, describe] of Object.entries(WEIGHED_PARTS)) {
    const part = ({ weighed }: Effects) => (weighed ? describe(weighed) : "")
    if (part(sides.real) !== part(sides.ours))
      return { kind: `${sides.subject} ${how}`, show: showing(sides, part) }
  }
  return undefined
}

const fee: Compare = (sides) =>
  sides.real.fee === sides.ours.fee
    ? undefined
    : { kind: "an extrinsic pays another fee", show: showing(sides, (side) => `${side.fee}`) }

const COMPARES: Readonly<Record<Aspect, Compare>> = { result, events, storage, weight, fee }

/** The first difference in each aspect that has one, the gravest first. */
export const compare = (sides: Sides): Mismatch[] =>
  ASPECTS.flatMap((aspect) => {
    const mismatch = COMPARES[aspect](sides)
    return mismatch ? { aspect, ...mismatch } : []
  })

export function unrunnable({ side, cause }: CouldNotRun): Mismatch {
  const message = messageOf(cause)
  const gist = message.replace(/(\. |; |\n).*/s, "").replace(/0x[\da-f]+|\b\d+\b/g, "…")
  const [threw, other] = [toned("bad", message), toned("faint", "not compared")]
  return {
    aspect: undefined,
    kind: `${side} could not run it: ${gist}`,
    show: () =>
      side === "palletsim" ? { runtime: other, palletsim: threw } : { runtime: threw, palletsim: other },
  }
}
