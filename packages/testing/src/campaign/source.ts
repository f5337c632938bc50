/** A failing run as the source of a test. */
import type { Caller, Tagged } from "@palletsim/pallets"
import { accounts, nameOf, payloadOf, printInteger, type RuntimeDefinition } from "@palletsim/runtime"
import { type AccountId, type AnyType, isUnit } from "@palletsim/storage"
import type { Step } from "../generate/index.js"
import type { FailingRun } from "./shrink.js"
import { childrenOf } from "./simpler.js"

/** The CommonJS build sets this. It is the one that jest loads, which runs `import()` only behind a flag. */
declare const IS_COMMONJS_BUILD: true | undefined
const LOAD = typeof IS_COMMONJS_BUILD === "undefined" ? 'await import("palletsim")' : 'require("palletsim")'

/** A string literal with nothing in it that a terminal would act on. */
export const literal = (text: string): string =>
  JSON.stringify(text).replace(
    /[\p{Cc}\p{Cf}\u2028\u2029]/gu,
    (char) => `\\u{${char.codePointAt(0)?.toString(16)}}`,
  )

const isIdentifier = (name: string) => /^[A-Za-z_]\w*$/.test(name) && name !== "__proto__"
const member = (name: string) => (isIdentifier(name) ? `.${name}` : `[${literal(name)}]`)
const key = (name: string) => (isIdentifier(name) ? name : `[${literal(name)}]`)

class SourceWriter {
  readonly imports = new Set<string>()
  readonly devAccounts = new Set<string>()

  constructor(private readonly types: RuntimeDefinition["types"]) {}

  step(step: Step): string {
    if (step.op === "advance") return `fork.advance(${printInteger(step.blocks)})`
    const call = this.value(this.types.RuntimeCall, step.call)
    if (step.op === "dispatch") return `fork.dispatch(${this.#origin(step.origin)}, ${call})`
    return `fork.submit(${this.#account(step.signer)}, ${call}${step.tip > 0n ? `, { tip: ${step.tip}n }` : ""})`
  }

  value(type: AnyType, value: unknown): string {
    const { shape, traits } = type
    const tagged = value as Tagged
    if (traits.role === "account") return this.#account(value as AccountId)
    if (traits.role === "call") return this.#call(type, value as Tagged<Tagged>)
    if (typeof value === "string" && childrenOf(type, value).length === 0) return literal(value)
    if (shape.kind === "int") return `${printInteger(value as bigint)}${shape.bits > 32 ? "n" : ""}`
    const parts = childrenOf(type, value).map((part) => this.value(part.type, part.value))
    const [only = String(value)] = parts
    switch (shape.kind) {
      case "list":
        return `[${parts.join(", ")}]`
      case "tuple":
        return value === undefined ? "undefined" : `[${parts.join(", ")}]`
      case "struct":
        return `{ ${shape.fields.map(({ name }, i) => `${key(name)}: ${parts[i]}`).join(", ")} }`
      case "enum":
        if (traits.role === "address" && tagged.type === "Id") return only
        return isUnit(payloadOf(type, tagged.type))
          ? literal(tagged.type)
          : `{ type: ${literal(tagged.type)}, value: ${only} }`
      case "result":
        return `{ success: ${(value as { success: boolean }).success}, value: ${only} }`
      default:
        return only
    }
  }

  #call(type: AnyType, { type: pallet, value: { type: name, value: args } }: Tagged<Tagged>): string {
    const Args = payloadOf(payloadOf(type, pallet), name)
    return `chain.tx${member(pallet)}${member(name)}(${args === undefined ? "" : this.value(Args, args)})`
  }

  #account(who: AccountId): string {
    const name = nameOf(who)
    if (name === undefined) return literal(who)
    const isDev = Object.hasOwn(accounts, name)
    this.imports.add(isDev ? "accounts" : "account")
    if (isDev) this.devAccounts.add(name)
    return isDev ? name : `account(${literal(name)})`
  }

  #origin(origin: Caller): string {
    const { type: pallet, value: inner } = origin
    const kind = pallet === "system" ? inner.type : undefined
    if (kind === "Signed") return this.#account(inner.value as AccountId)
    const isMembers =
      inner.type === "Members" &&
      Array.isArray(inner.value) &&
      inner.value.length === 2 &&
      inner.value.every(Number.isInteger)
    if (kind !== "Root" && kind !== "None" && !isMembers) {
      const payload = this.value(
        payloadOf(payloadOf(this.types.OriginCaller, pallet), inner.type),
        inner.value,
      )
      return `{ type: ${literal(pallet)}, value: { type: ${literal(inner.type)}, value: ${payload} } }`
    }
    this.imports.add("origins")
    return kind
      ? `origins.${kind.toLowerCase()}`
      : `origins.members(${literal(pallet)}, ${(inner.value as number[]).join(", ")})`
  }
}

/** The test needs `chain` in scope, and `invariants` if one of those broke. It imports the rest itself, so no name can clash. */
export function testSource(
  { types }: RuntimeDefinition,
  { steps, violation }: FailingRun,
  seed: number | undefined,
  skip: readonly string[],
): string {
  const writer = new SourceWriter(types)
  const lines = steps.map((step) => writer.step(step))
  const { kind, invariant } = violation
  const skipped = skip.length > 0 ? `, skip: [${skip.map(literal).join(", ")}]` : ""
  if (kind === "user") {
    const { wantsOutcome } = violation
    const hasOutcome = wantsOutcome && (steps.at(-1)?.op ?? "advance") !== "advance"
    if (hasOutcome) lines.push(`const outcome = ${lines.pop()}`)
    const check = `invariants${member(invariant)}(fork${wantsOutcome ? (hasOutcome ? ", outcome" : ", undefined") : ""})`
    lines.push(`expect(${check}).not.toBe(false)`)
  } else if (kind === "book") {
    lines.splice(-1, 0, "const since = fork.snapshot()")
    lines.push(`fork.checkInvariants({ since, exact: true${skipped} })`)
  } else if (kind === "hook") {
    const options = steps.length > 0 ? `since: chain.snapshot()${skipped}` : skipped.slice(2)
    lines.push(`fork.checkInvariants(${options && `{ ${options} }`})`)
  }
  const names = (set: Set<string>) => [...set].sort().join(", ")
  const body = [
    ...(writer.imports.size > 0 ? [`const { ${names(writer.imports)} } = ${LOAD}`] : []),
    ...(writer.devAccounts.size > 0 ? [`const { ${names(writer.devAccounts)} } = accounts`] : []),
    "const fork = chain.fork()",
    ...lines,
  ]
  const title = `${kind === "throw" ? "no pallet throws" : invariant}${seed === undefined ? "" : ` (seed ${seed})`}`
  return [`test(${literal(title)}, async () => {`, ...body.map((line) => `  ${line}`), "})"].join("\n")
}
