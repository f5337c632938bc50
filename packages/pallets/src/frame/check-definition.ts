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

/** Types and defaults are checked later, when a runtime is made. */
export function checkSections(name: string, definition: Definition): void {
  function checkEach(section: keyof Definition, must: string, fits: (entry: unknown) => boolean): void {
    const entries: unknown = definition[section]
    if (!isRecord(entries))
      throw new TypeError(`${name}'s ${section} must be an object, got ${describeInput(entries)}`)
    for (const [key, entry] of Object.entries(entries))
      demand(fits(entry), `${name}'s ${section}.${key}`, must, entry)
  }
  const has = (field: string) => (entry: unknown) => isRecord(entry) && field in entry
  checkEach("constants", "come from constant(type, default)", has("fallback"))
  checkEach("genesis", "come from genesisField(type, default)", has("fallback"))
  checkEach("errors", "be a message", (entry) => typeof entry === "string")
  checkEach("calls", "come from call(header, body)", has("header"))
  checkEach("api", "come from method(parameters, body)", has("run"))

  const { calls, aliases } = definition
  for (const [key, call] of Object.entries(calls)) checkCall(`${name}.${key}`, call)
  for (const [alias, target] of Object.entries(aliases)) {
    if (Object.hasOwn(calls, target)) continue
    const advice = suggest(String(target), Object.keys(calls))
    throw new TypeError(`${name}'s alias ${alias} names no call: ${quote(String(target))}; ${advice}`)
  }
}
