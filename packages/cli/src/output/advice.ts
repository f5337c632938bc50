/** The library's advice is code. This puts flags and files in its place. */
import type { Difference } from "@palletsim/pallets"
import { type Text, toned } from "@palletsim/runtime"
import type { Effect, StepReport } from "@palletsim/scenario"
import type { Arguments } from "../command.js"

const PROFILE = '--profile FILE, which "palletsim profile" makes from the chain\'s runtime'
const RUNTIME = "give the chain's Wasm with --runtime FILE"

const inOptions = (json: string) => `Give ${PROFILE}, or --options FILE with ${json}`

/** How the list starts that `strict` throws. */
export const STRICT_LIST = "this chain is strict:\n- "

/** The first rule that matches is used. Advice always ends a message, and rewording twice changes nothing more. */
const REWORDINGS: readonly (readonly [advice: RegExp, reworded: string])[] = [
  [/To run it, give it a handler: createRuntime\(.*/s, `To run it, ${RUNTIME}`],
  [
    /Give its filter: createRuntime\(.*?filters: \{ (\w+).*/s,
    inOptions('"proxy": { "filters": { "$1": { "allows": ["Pallet.call", …] } } }'),
  ],
  [
    /Give the rule: createRuntime\(.*isSuperset.*/s,
    inOptions('"proxy": { "supersets": { "Type": ["Other", …] } }'),
  ],
  [/to go by a name, use accounts\.alice.*/s, "a dev account goes by its plain name, such as alice"],
  [/loadRuntime from "palletsim\/wasm" gives its .*/s, "give it with --runtime FILE"],
  [/fallback is (.*); give its own \.metadata/s, "the runtime is $1; leave --metadata out"],
  [/cannot be a fallback: (.*); use handlers instead/s, "cannot run calls: $1. Only its metadata is used"],
  [/^The option allowOrigins must be a list of/, "--allow-origin takes"],
  [/^The option allowHosts must be a list of/, "--allow-host takes"],
  [/Give a paymaster of your own.*/s, "That takes a paymaster, which only the library can be given"],
  [
    /importState replaces the whole state.*/s,
    "--state replaces the whole state; to add keys, use --import-storage",
  ],
  [
    /createRuntime takes (\w+) only with metadata.*/s,
    "$1 is for a real chain, so it needs --metadata or --runtime",
  ],
  [
    /If a pallet of yours keeps the other (\d+), declare it.*/s,
    "No emulated pallet accounts for the other $1",
  ],
  [
    /this chain is strict:\n- (?!.*To settle)(.*)/s,
    `${STRICT_LIST}$1\n- To settle these, give ${PROFILE}, or --options FILE`,
  ],
  [/createRuntime\(\{ metadata, (\w+).*/s, "$1 in --options FILE"],
]

export function forCommandLine(message: string): string {
  const rule = REWORDINGS.find(([advice]) => advice.test(message))
  return rule ? message.replace(...rule) : message
}

/** A message that advice can follow. */
export const asSentence = (message: string): string => (/[.?]$/.test(message) ? message : `${message}.`)

export function assumedIn(effect: Effect): readonly Difference[] {
  if ("trace" in effect) return effect.trace.outcome.assumed
  return effect.kind === "advance" ? effect.passed.assumed : []
}

/** One line, if any of these steps rested on an assumption. */
export function assumedHint(reports: readonly StepReport[], args: Arguments): Text[] {
  if (reports.every(({ effect }) => assumedIn(effect).length === 0)) return []
  const cure = args.flag("profile") ? "--options FILE" : `${PROFILE}, or --options FILE`
  return [toned("faint", `To settle what is assumed, give ${cure}.`)]
}
