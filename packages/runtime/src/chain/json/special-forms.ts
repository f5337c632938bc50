/** The types that polkadot.js spells otherwise than their structure says, known by their paths as it knows them. */
import { AccountId, Bytes, byteLength, isRecord, toHex } from "@palletsim/storage"
import type { TypeEntry } from "../metadata/format.js"
import type { TypeReader } from "../real/type-reader.js"
import { bytesOf, encodeChecked, encodePrimitive, isHex, onlyEntry, refuse } from "./leaves.js"
import { lookUp, named } from "./names.js"

interface Given {
  readonly reader: TypeReader
  readonly entry: TypeEntry
  readonly what: string
}

/** Gives the JSON in the form that the type's structure has. What is in that form already stays as it is. */
type Respelling = (json: unknown, given: Given) => unknown

const account: Respelling = (json, { what }) =>
  typeof json === "string" && json !== "" ? AccountId.check(json, what) : json

const address: Respelling = (json, { reader, entry: { def } }) => {
  if (typeof json === "number") return { Index: json }
  if (typeof json !== "string" || (def.type === "variant" && lookUp(def.value, json))) return json
  if (!isHex(json) || byteLength(json) === 32) return { Id: json }
  if (byteLength(json) !== 20) return json
  const id = def.type === "variant" ? def.value[0]?.fields[0]?.type : undefined
  return id !== undefined && reader.isBytes(id, 20) ? { Id: json } : { Address20: json }
}

/** One number, where the structure has 64-bit words, the lowest first. */
const wideInteger: Respelling = (json, { what }) =>
  Array.isArray(json) ? json : `0x${encodePrimitive("u256", json, what)}`

const identityData: Respelling = (json, { what }) => {
  const [name, value] = onlyEntry(json) ?? []
  if (name?.toLowerCase() !== "raw") return json
  const bytes = bytesOf(value, `${what}.Raw`)
  const length = byteLength(bytes)
  return length <= 32 ? { [`Raw${length}`]: bytes } : refuse(`${what}.Raw`, "at most 32 bytes", value)
}

const AYE = 0x80
const CONVICTIONS = ["None", ...[1, 2, 3, 4, 5, 6].map((times) => `Locked${times}x`)].map((name, index) => ({
  name,
  index,
}))

const vote: Respelling = (json, { what }) => {
  if (typeof json === "boolean") return json ? AYE : 0
  if (typeof json === "number" && json < 0) return AYE
  if (!isRecord(json)) return json
  const fields = [{ name: "aye" }, { name: "conviction" }]
  const given = new Map(Object.entries(json).map(([name, part]) => [named(fields, name, what).name, part]))
  const conviction = given.get("conviction") ?? 0
  const { index } =
    typeof conviction === "string"
      ? named(CONVICTIONS, conviction, `${what}.conviction`)
      : (CONVICTIONS.find(({ index }) => index === conviction) ??
        refuse(`${what}.conviction`, "a name, or from 0 to 6", conviction))
  return (encodePrimitive("bool", given.get("aye"), `${what}.aye`) === "01" ? AYE : 0) | index
}

/** A list of names, each of which stands for the bit that is its variant's index. */
const flags: Respelling = (json, { reader, entry, what }) => {
  if (!Array.isArray(json)) return json
  const variants = reader.variantsOf(entry.params[0]?.type, what)
  return json.reduce((bits: number, name) => bits | named(variants, String(name), what).index, 0)
}

/** Hex is the wrapped value's bytes, without the length that comes before them. */
const opaque: Respelling = (json, { what }) =>
  isHex(json) ? `0x${encodeChecked(Bytes, toHex(json, what), what)}` : json

/** `{ callIndex, args }`, where the index is of the pallet and then of its call. */
const call: Respelling = (json, { reader, entry, what }) => {
  if (!isRecord(json) || json.callIndex === undefined) return json
  const index = bytesOf(json.callIndex, `${what}.callIndex`)
  const variantAt = (id: number | undefined, place: number) =>
    reader.variantsOf(id, what).find((each) => each.index === Number(`0x${index.slice(place, place + 2)}`))
  const pallet = byteLength(index) === 2 ? variantAt(entry.id, 2) : undefined
  const found = pallet && variantAt(pallet.fields[0]?.type, 4)
  if (!pallet || !found) return refuse(`${what}.callIndex`, "the index of a call of this chain", index)
  return { [pallet.name]: { [found.name]: json.args } }
}

const RESPELLINGS: readonly (readonly [path: RegExp, Respelling])[] = [
  [/^sp_core::crypto::AccountId32$/, account],
  [/^sp_runtime::multiaddress::MultiAddress$/, address],
  [/^primitive_types::U256$/, wideInteger],
  [/_identity::types::Data$/, identityData],
  [/_identity::types::BitFlags$/, flags],
  [/_(democracy|conviction_voting)::vote::Vote$/, vote],
  [/::Wrapper(Keep)?Opaque$/, opaque],
  [/::(RuntimeCall|Call)$/, call],
]

export function respell(json: unknown, given: Given): unknown {
  const path = given.entry.path.join("::")
  const respelling = path && json != null && RESPELLINGS.find(([pattern]) => pattern.test(path))?.[1]
  return respelling ? respelling(json, given) : json
}
