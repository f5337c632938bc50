/** A difference as text, with calls, events and storage decoded. */
import { isDeepStrictEqual } from "node:util"
import { EventRecord, withNames } from "@palletsim/pallets"
import { toOrigin as checkOrigin, locate, Printer, render, runtimeInstanceOf } from "@palletsim/runtime"
import { printable } from "@palletsim/storage"
import type { Hex } from "palletsim"
import { createChain } from "./chains.js"
import type { Difference } from "./episodes.js"
import { createInterfaceEmulator } from "./interfaces/index.js"
import { type Json, toOrigin } from "./protocol.js"

const MAX_LINE = 700

const plain = (value: Json) => (value === undefined ? "nothing" : withNames(JSON.stringify(value)))

/** Either side's bytes may be malformed, and are then shown as they are. */
function decodedOr(raw: Json, decode: () => string): string {
  try {
    return decode()
  } catch {
    return plain(raw)
  }
}

function chainFor({ runtime, chain }: Json) {
  if (runtime !== "lab") return createChain({ chain })
  const emulator = createInterfaceEmulator()
  emulator.ask({ op: "reset", runtime })
  return emulator.subject.chain
}

/** An `advance`'s events under names such as "2 of block 40". */
const byPlace = (eventsByBlock: Record<string, Hex[]>) =>
  Object.fromEntries(
    Object.entries(eventsByBlock).flatMap(([block, events]) =>
      events.map((event, i) => [`${i} of block ${block}`, event]),
    ),
  )

export function describe({ exchanges, ours }: Difference): string {
  const instance = runtimeInstanceOf(chainFor(exchanges[0]?.request))
  const { runtime } = instance
  const printer = new Printer(runtime)

  const request = (asked: Json) =>
    decodedOr(asked, () => {
      if (!asked.call) return plain(asked)
      const origin = render(
        printer.origin(checkOrigin(instance, toOrigin(asked.origin ?? asked.signer)).caller),
      )
      const call = render(printer.call(runtime.calls.check(asked.call)))
      return `${asked.op} ${origin}: ${call}${asked.tip ? `, tip ${asked.tip}` : ""}`
    })
  const event = (bytes: Hex) =>
    decodedOr(bytes, () => {
      const { phase, event } = runtime.system.resolve(EventRecord).decode(bytes)
      return `${render(printer.event(event))} in ${phase.type} ${phase.value ?? ""}`
    })
  const stored = (key: Hex, bytes: Hex | null | undefined) => {
    if (!bytes) return bytes === null ? "removed" : "not written"
    return decodedOr(bytes, () =>
      render(printer.stored(key, locate(runtime, key).layout?.value.decode(bytes) ?? bytes, bytes)),
    )
  }

  const lines = exchanges.map((exchange, i) => `${String(i).padStart(3)}  ${request(exchange.request)}`)
  function compare(
    left: Json,
    right: Json,
    label: (key: Json) => string,
    show: (value: Json, key: Json) => string,
  ) {
    for (const key of Object.keys({ ...left, ...right })) {
      if (isDeepStrictEqual(left?.[key], right?.[key])) continue
      const shown = [show(left?.[key], key), show(right?.[key], key)]
      // Printing rounds and shortens, so values that look alike are given raw.
      const [one, other] = shown[0] === shown[1] ? [plain(left?.[key]), plain(right?.[key])] : shown
      lines.push(label(key), `  reference: ${one}`, `  emulator:  ${other}`)
    }
  }
  const parts = ({ events, eventsByBlock = {}, changes, state, ...rest }: Json) => ({
    rest,
    events: events ?? byPlace(eventsByBlock),
    storage: changes ?? state,
  })
  const [theirs, mine] = [parts(exchanges.at(-1)?.answer), parts(ours)]
  compare(theirs.rest, mine.rest, String, plain)
  if (theirs.storage && mine.storage) {
    compare(theirs.events, mine.events, (i) => `event ${i}`, event)
    compare(
      theirs.storage,
      mine.storage,
      (key) => render(printer.key(key)),
      (bytes, key) => stored(key, bytes),
    )
  }
  // The first line is the reset, whose settings are needed whole.
  return lines
    .map((line, i) => printable(i > 0 && line.length > MAX_LINE ? `${line.slice(0, MAX_LINE)}…` : line))
    .join("\n")
}
