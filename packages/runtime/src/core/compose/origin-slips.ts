/** Errors for what people give in place of an origin. This runs only once one has been refused. */
import {
  describeInput,
  isRecord,
  isSameName,
  looksLikeCall,
  printable,
  quote,
  soleEntry,
  tryHex,
  variantsOf,
} from "@palletsim/storage"
import type { RuntimeDefinition } from "./runtime-definition.js"

/** The names in "Root", `{ Signed: … }`, `{ type: "Signed" }` or `{ Origins: "Treasurer" }`, innermost first. */
function namesIn(input: unknown): string[] {
  if (typeof input === "string") return [input]
  if (isRecord(input) && typeof input.type === "string") return [input.type]
  const [outer, payload] = soleEntry(input) ?? []
  const inner = typeof payload === "string" ? payload : soleEntry(payload)?.[0]
  return [inner, outer].filter((name) => name !== undefined)
}

function codeFor(pallet: string, origin: string, carriesValue: boolean): string {
  if (pallet === "system" && origin === "Signed") return "the account itself, or origins.signed(who)"
  if (pallet === "system" && (origin === "Root" || origin === "None"))
    return `origins.${origin.toLowerCase()}`
  return `origins.of(${JSON.stringify(pallet)}, ${JSON.stringify(origin)}${carriesValue ? ", value" : ""})`
}

/** How to write the origin that `input` seems to mean. */
function meantBy({ types }: RuntimeDefinition, input: unknown): string | undefined {
  const pallets = variantsOf(types.OriginCaller)
  // With a pallet's name in its place, the check's own message says what is wrong within.
  if (isRecord(input) && pallets.some(({ name }) => name === input.type)) return undefined
  const given = namesIn(input)
  const found = pallets.flatMap((pallet) =>
    variantsOf(pallet.type)
      .filter(({ name }) => given.some((each) => isSameName(each, name) || each === `${pallet.name}.${name}`))
      .map(({ name, type }) => ({
        pallet: pallet.name,
        name,
        isPlain: type.shape.kind === "tuple" && type.shape.items.length === 0,
      })),
  )
  const best = found.find(({ pallet }) => given.some((each) => isSameName(each, pallet))) ?? found[0]
  return best && codeFor(best.pallet, best.name, !best.isPlain)
}

function formOf(input: unknown): string {
  if (typeof input === "string") return `the text ${describeInput(input)}`
  if (!isRecord(input)) return describeInput(input)
  return typeof input.type === "string"
    ? `{ type: ${quote(input.type)} }`
    : `{ ${printable(namesIn(input).at(-1) ?? "").slice(0, 64)}: … }`
}

/** The error to throw for an origin that its check refused with `cause`. */
export function originError(runtime: RuntimeDefinition, input: unknown, cause: unknown): unknown {
  const meant =
    input == null || typeof input === "function"
      ? "an account such as accounts.alice, origins.root, or what another of origins returns"
      : meantBy(runtime, input)
  if (meant === undefined) return cause
  return new TypeError(`The origin cannot be ${formOf(input)}; use ${meant}`)
}

function isCall({ calls }: RuntimeDefinition, input: unknown): boolean {
  const hex = tryHex(input)
  // An account's bytes may happen to begin like a call's, but seldom end with it.
  const decoded = hex && calls.decodeStart(hex)
  return decoded ? calls.encode(decoded) === hex : looksLikeCall(input)
}

/** Throws if a call stands where `method` takes its origin or signer. */
export function refuseCallFirst(
  runtime: RuntimeDefinition,
  method: string,
  first: unknown,
  second: unknown,
): void {
  if (!isCall(runtime, first)) return
  const usage = `${method}(${method === "submit" ? "signer" : "origin"}, call)`
  throw new TypeError(
    second === undefined
      ? `${method} was given a call, but not who it is from; write ${usage}`
      : `The arguments of ${method} are swapped; write ${usage}`,
  )
}
