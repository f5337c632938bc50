/** What the compiler checks of a pallet's definition, again for those who go without it. */
import { checkNames, describeInput, isRecord, quote, suggest, u8 } from "@palletsim/storage"
import type { CallDefinition } from "./call.js"
import type { Hooks } from "./hooks.js"
import type { Definition } from "./pallet.js"

const HOOKS = [
  "onGenesis",
  "onInitialize",
  "onIdle",
  "onFinalize",
  "idempotent",
  "nextWork",
  "onSkip",
  "preUpgrade",
  "onRuntimeUpgrade",
  "postUpgrade",
  "integrityTest",
  "tryState",
  "claims",
] satisfies (keyof Hooks<unknown>)[]
const HEADER = ["index", "args", "weight", "class", "paysFee"]

function demand(holds: boolean, what: string, must: string, given: unknown): asserts holds {
  if (!holds) throw new TypeError(`${what} must ${must}, got ${describeInput(given)}`)
}

export function checkIdentity(name: unknown, index: number): void {
  const isName = typeof name === "string" && /^[A-Za-z_]\w*$/.test(name) && name !== "system"
  demand(isName, "A pallet's name", 'be an identifier other than "system"', name)
  u8.check(index, `${name}'s index`)
}

export const checkHooks = (name: string, hooks: unknown): void => checkNames(hooks, HOOKS, `${name}'s hooks`)

/** The sections that are functions of a builder. */
export function checkCode(name: string, sections: Readonly<Record<string, unknown>>): void {
  for (const [section, build] of Object.entries(sections))
    demand(build === undefined || typeof build === "function", `${name}'s ${section}`, "be a function", build)
}

function checkCall(label: string, { header, handler }: CallDefinition): void {
  checkNames(header as unknown, HEADER, `${label}'s header`)
  u8.check(header.index, `${label}'s index`)
  if (header.weight === undefined) throw new TypeError(`${label} needs a weight, such as dbWeight(1, 1)`)
  demand(typeof handler === "function", `${label}'s body`, "be a function", handler)
}

function checkEach(label: string, entries: unknown, must: string, fits: (entry: unknown) => boolean): void {
  if (!isRecord(entries)) throw new TypeError(`${label} must be an object, got ${describeInput(entries)}`)
  for (const [key, entry] of Object.entries(entries)) demand(fits(entry), `${label}.${key}`, must, entry)
}

const has = (field: string) => (entry: unknown) => isRecord(entry) && field in entry

/** Types and defaults are checked later, when a runtime is made. */
export function checkSections(
  name: string,
  { constants, genesis, errors }: Pick<Definition, "constants" | "genesis" | "errors">,
): void {
  checkEach(`${name}'s constants`, constants, "come from constant(type, default)", has("fallback"))
  checkEach(`${name}'s genesis`, genesis, "come from genesisField(type, default)", has("fallback"))
  checkEach(`${name}'s errors`, errors, "be a message", (entry) => typeof entry === "string")
}

export function checkApi(name: string, api: Definition["api"]): Definition["api"] {
  checkEach(`${name}'s api`, api, "come from method(parameters, body)", has("run"))
  return api
}

export function checkCalls(
  name: string,
  calls: Definition["calls"],
  aliases: Definition["aliases"],
): Definition["calls"] {
  checkEach(`${name}'s calls`, calls, "come from call(header, body)", has("header"))
  for (const [key, call] of Object.entries(calls)) checkCall(`${name}.${key}`, call)
  for (const [alias, target] of Object.entries(aliases)) {
    if (Object.hasOwn(calls, target)) continue
    const advice = suggest(String(target), Object.keys(calls))
    throw new TypeError(`${name}'s alias ${alias} names no call: ${quote(String(target))}; ${advice}`)
  }
  return calls
}
