/** Which referenda are worth a call. Referenda's strategy and those of its voting pallets share this. */
import { type Context, Referenda } from "@palletsim/pallets"
import { type GeneratorContext, note } from "../context.js"

/** So many of the latest are looked at. */
const RECENT = 32

/** `name` is that of a Referenda instance. Any other pallet's polls are guessed at. */
export function pollPicker(context: GeneratorContext, pallet: Context<unknown>, name: string | false) {
  const { random } = context
  const found = context.instance.runtime.pallets.find((each) => each.name === name)
  const storage =
    found?.definition.crate === Referenda.definition.crate
      ? pallet.use(Referenda, found.name).storage
      : undefined
  const count = () => storage?.ReferendumCount.get() ?? 4

  function recent() {
    const first = Math.max(count() - RECENT, 0)
    return random.times(count() - first, (i) => ({
      index: first + i,
      info: storage?.ReferendumInfoFor.get(first + i),
    }))
  }

  /** Oldest first. Their alarms become deadlines. */
  function ongoing() {
    const open = recent().flatMap(({ index, info }) =>
      info?.type === "Ongoing" ? { index, ...info.value } : [],
    )
    const due = random.pick(open)?.alarm?.[0]
    if (due !== undefined && due > context.now) note(context.deadlines, due)
    return open
  }

  return {
    recent,
    ongoing,
    /** A recent one, or the one that does not exist yet. */
    any: () => Math.max(count() - random.below(random.oneOf(4, RECENT)), 0),
    /** One to vote in. The oldest that have a deposit get the most votes, so that some are decided. */
    forVoting() {
      const open = ongoing()
      const paid = open.filter(({ decision_deposit }) => decision_deposit)
      return (
        random.pick(paid.slice(0, random.oneOf(1, 2, RECENT))) ??
        (random.chance(0.3) ? random.pick(open) : undefined)
      )
    },
  }
}
