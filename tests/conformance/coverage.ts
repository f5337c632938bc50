/** Which calls, events and errors the real pallets were seen to give, out of all that their metadata lists. */
import { readFileSync } from "node:fs"
import { gunzipSync } from "node:zlib"
import { getDynamicBuilder, getLookupFn } from "@polkadot-api/metadata-builders"
import { decAnyMetadata, unifyMetadata } from "@polkadot-api/substrate-bindings"
import type { Json } from "./protocol.js"
import type { Exchange } from "./traces.js"
import { UNREACHABLE } from "./unreachable.js"

const metadata = unifyMetadata(
  decAnyMetadata(
    new Uint8Array(gunzipSync(readFileSync(new URL("../metadata/reference-v15.scale.gz", import.meta.url)))),
  ),
)
const builder = getDynamicBuilder(getLookupFn(metadata))

const variantsOf = (id: number | undefined): Json[] =>
  id === undefined ? [] : (metadata.lookup[id]?.def.value as Json)
const typeAt = (path: string) => metadata.lookup.find((type) => type.path.join("::") === path)?.id
const byte = (value: number) => value.toString(16).padStart(2, "0")

/** Every pallet's calls, events or errors, by their first two bytes. */
const listed = (part: "calls" | "events" | "errors") =>
  new Map(
    metadata.pallets.flatMap((pallet) =>
      variantsOf(pallet[part]?.type).map(({ name, index, fields }) => [
        byte(pallet.index) + byte(index),
        {
          name: `${pallet.name}.${name}`,
          errorField: fields.find(({ typeName }: Json) => /^Dispatch(Error|Result)$/.test(typeName))?.name,
          decode: part === "events" ? builder.buildEvent(pallet.name, name).codec.dec : undefined,
        },
      ]),
    ),
  )
const [CALLS, EVENTS, ERRORS] = [listed("calls"), listed("events"), listed("errors")]
const names = (list: typeof CALLS) => [...list.values()].map(({ name }) => name)

const frameErrors = variantsOf(typeAt("sp_runtime::DispatchError")).flatMap(({ name, fields }) => {
  if (name === "Module") return []
  return fields.length === 0 || name === "Trie"
    ? [name]
    : variantsOf(fields[0].type).map((inner) => `${name}.${inner.name}`)
})

/** Metadata has no list of these. They are the ones that `submit`'s immortal, well-signed extrinsics can meet. */
const INVALID = ["Payment", "ExhaustsResources", "BadSigner"].map((name) => `InvalidTransaction.${name}`)

/** All that could be seen, by kind. A goal is a kind and a name, such as `event Assets.Issued`. */
const GOALS = {
  success: names(CALLS),
  failure: names(CALLS),
  event: names(EVENTS),
  error: [...names(ERRORS), ...frameErrors, ...INVALID],
}

function errorName({ type, value }: Json): string {
  if (type === "Module") return `${value.type}.${value.value.type}`
  return value?.type ? `${type}.${value.type}` : type
}

/** An event's name, and that of the error of the inner call that it reports. */
function goalsOfEvent(record: string): string[] {
  // The phase `ApplyExtrinsic` has an index, and the others have none.
  const at = record.startsWith("0x00") ? 12 : 4
  const event = EVENTS.get(record.slice(at, at + 4))
  if (!event) return []
  const field = event.errorField && event.decode?.(`0x${record.slice(at + 4)}`)[event.errorField]
  if (!field || field.success) return [`event ${event.name}`]
  return [`event ${event.name}`, `error ${errorName(field.success === false ? field.value : field)}`]
}

/** What one of the reference's answers shows. A call counts only as a step's own, and only if it ran. */
export function goalsOf({ request, answer }: Exchange, isDevChain: boolean): string[] {
  const goals: string[] = answer.events?.flatMap(goalsOfEvent) ?? []
  if (answer.ok === false && answer.events) goals.push(`error ${answer.error}`)
  const hasRun = isDevChain && request.call && answer.events && !INVALID.includes(answer.error)
  if (hasRun) goals.push(`${answer.ok ? "success" : "failure"} ${CALLS.get(request.call.slice(2, 6))?.name}`)
  return goals
}

export class Coverage {
  readonly counts = new Map<string, number>()

  add(episode: readonly Exchange[]): void {
    const isDevChain = episode[0]?.request.runtime === undefined
    for (const exchange of episode) {
      for (const goal of goalsOf(exchange, isDevChain)) this.count(goal, 1)
    }
  }

  count(goal: string, times: number): void {
    this.counts.set(goal, (this.counts.get(goal) ?? 0) + times)
  }

  /** Goals that neither occurred nor are listed as unreachable. */
  get missing(): string[] {
    return allGoals().filter((goal) => !this.counts.has(goal) && !UNREACHABLE.has(goal))
  }

  /** Goals listed as unreachable that occurred, or that do not exist. */
  get wronglyListed(): string[] {
    const goals = new Set(allGoals())
    return [...UNREACHABLE.keys()].filter((goal) => this.counts.has(goal) || !goals.has(goal))
  }

  summary(): string {
    const labels = {
      success: "calls that succeeded",
      failure: "calls that failed",
      event: "events",
      error: "errors",
    }
    const lines = Object.entries(GOALS).map(([kind, all]) => {
      const seen = all.filter((name) => this.counts.has(`${kind} ${name}`)).length
      const listed = all.filter((name) => UNREACHABLE.has(`${kind} ${name}`)).length
      return `${labels[kind as keyof typeof labels]}: ${seen} of ${all.length}; ${listed} cannot`
    })
    return lines.join("\n")
  }

  /** How often each goal occurred. */
  table(): string {
    return allGoals()
      .map((goal) => `${String(this.counts.get(goal) ?? 0).padStart(9)}  ${goal}`)
      .join("\n")
  }
}

const allGoals = () => Object.entries(GOALS).flatMap(([kind, all]) => all.map((name) => `${kind} ${name}`))
