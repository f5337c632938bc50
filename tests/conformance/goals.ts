/** The calls, events and errors that the reference's metadata lists, and those that one of its answers shows. */
import { getDynamicBuilder, getLookupFn } from "@polkadot-api/metadata-builders"
import { decAnyMetadata, unifyMetadata } from "@polkadot-api/substrate-bindings"
import { recordedMetadata } from "../metadata/recorded.js"
import type { ChainName } from "./chains.js"
import type { Json } from "./protocol.js"
import type { Exchange } from "./traces.js"

const metadataOf = (chain: ChainName) =>
  unifyMetadata(decAnyMetadata(new Uint8Array(recordedMetadata(chain, 15))))

/** The governance chain has every pallet of the dev chain, at the same index. */
const metadata = metadataOf("governance")
const DEV_PALLETS = new Set(metadataOf("dev").pallets.map(({ name }) => name))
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
          pallet: pallet.name,
          errorField: fields.find(({ typeName }: Json) =>
            /^Dispatch(Error|Result|ResultWithPostInfo)$/.test(typeName),
          )?.name,
          decode: part === "events" ? builder.buildEvent(pallet.name, name).codec.dec : undefined,
        },
      ]),
    ),
  )
const [CALLS, EVENTS, ERRORS] = [listed("calls"), listed("events"), listed("errors")]

/** A pallet of both chains is the dev chain's to cover. */
const names = (list: typeof CALLS, chain: ChainName) =>
  [...list.values()]
    .filter(({ pallet }) => DEV_PALLETS.has(pallet) === (chain === "dev"))
    .map(({ name }) => name)

const frameErrors = variantsOf(typeAt("sp_runtime::DispatchError")).flatMap(({ name, fields }) => {
  if (name === "Module") return []
  return fields.length === 0 || name === "Trie"
    ? [name]
    : variantsOf(fields[0].type).map((inner) => `${name}.${inner.name}`)
})

/** Metadata has no list of these. They are the ones that `submit`'s immortal, well-signed extrinsics can meet. */
const INVALID = ["Payment", "ExhaustsResources", "BadSigner"].map((name) => `InvalidTransaction.${name}`)

/** FRAME's errors that only the governance pallets give. */
const OF_GOVERNANCE = ["Exhausted"]

/** All that could be seen on a chain, by kind. A goal is a kind and a name, such as `event Assets.Issued`. */
export const goalsOn = (chain: ChainName) => ({
  success: names(CALLS, chain),
  failure: names(CALLS, chain),
  event: names(EVENTS, chain),
  error: [...names(ERRORS, chain), ...(chain === "dev" ? [...frameErrors, ...INVALID] : OF_GOVERNANCE)],
})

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
  return [
    `event ${event.name}`,
    `error ${errorName(field.success === false ? (field.value.error ?? field.value) : field)}`,
  ]
}

/** What one of the reference's answers shows. A call counts only as a step's own, and only if it ran. */
export function goalsOf({ request, answer }: Exchange, isWholeChain: boolean): string[] {
  const events: string[] = answer.events ?? Object.values(answer.eventsByBlock ?? {}).flat()
  const goals = events.flatMap(goalsOfEvent)
  if (answer.ok === false && answer.events) goals.push(`error ${answer.error}`)
  const hasRun = isWholeChain && request.call && answer.events && !INVALID.includes(answer.error)
  if (hasRun) goals.push(`${answer.ok ? "success" : "failure"} ${CALLS.get(request.call.slice(2, 6))?.name}`)
  return goals
}
