/** A profile: what was learned of one runtime, as JSON. */
import { type Hash, hashOfBareHex, isRecord, quote, textToBareHex } from "@palletsim/storage"
import type { Metadata } from "../metadata/format.js"
import { readMetadata } from "../metadata/read.js"
import { TypeReader } from "../real/type-reader.js"
import { type Json, JsonNode, type Reading } from "./json.js"
import { namesIn } from "./names.js"
import { type OptionsJson, type ReadOptions, readOptionsAt } from "./options.js"

export const PROFILE_FORMAT = "palletsim-profile"
export const PROFILE_VERSION = 1

export type RuntimeIdentity = {
  readonly spec_name: string
  readonly spec_version: number
  /** Of the pallets, calls and constants, so it is the same for each version of one runtime's metadata. */
  readonly fingerprint: string
}

/**
 * What metadata cannot tell of one runtime, as plain JSON. `palletsim profile` writes one.
 *
 * @example
 * const profile: Profile = JSON.parse(readFileSync("profile.json", "utf8"))
 * const chain = createRuntime({ metadata, profile })
 */
export type Profile = {
  readonly format: string
  readonly version: number
  readonly runtime: RuntimeIdentity
  readonly options: OptionsJson
  /** Storage values that a new chain starts with, as `Pallet.Item`: those that the base filter goes by. */
  readonly storage?: Readonly<Record<string, Json>>
  /** The options that could not be settled, such as `config.Treasury.SpendFunds`, and why. */
  readonly assumed: Readonly<Record<string, string>>
}

function fingerprintOf({ pallets, types }: Metadata): Hash {
  const outline = pallets.map(({ name, index, calls, constants }) => {
    const def = calls === undefined ? undefined : types[calls]?.def
    const variants = def?.type === "variant" ? def.value : []
    return [
      name,
      index,
      variants.map((call) => [call.name, call.index]),
      constants.map((constant) => [constant.name, constant.value]),
    ]
  })
  return hashOfBareHex(textToBareHex(JSON.stringify(outline)))
}

export function identityOf(metadata: Metadata): RuntimeIdentity {
  const reader = new TypeReader(metadata)
  const constant = metadata.pallets
    .flatMap(({ constants }) => constants)
    .find(({ type }) => reader.entry(type).path.at(-1) === "RuntimeVersion")
  const version = constant && reader.typeOf(constant.type).decode(constant.value)
  const { spec_name = "", spec_version = 0 } = isRecord(version) ? version : {}
  return {
    spec_name: `${spec_name}`,
    spec_version: Number(spec_version),
    fingerprint: fingerprintOf(metadata),
  }
}

export const identityIn = (metadata: unknown): RuntimeIdentity => identityOf(readMetadata(metadata).metadata)

function checkIdentity(node: JsonNode, metadata: Metadata): void {
  const given = node.fields("spec_name", "spec_version", "fingerprint")
  const actual = identityOf(metadata)
  const its = `${quote(given.spec_name.text())} ${given.spec_version.count()}`
  const ours = `${quote(actual.spec_name)} ${actual.spec_version}`
  if (its !== ours)
    throw new TypeError(
      `${node.path} is ${its}, but the metadata is that of ${ours}; profile this runtime anew`,
    )
  if (given.fingerprint.text() !== actual.fingerprint)
    throw new TypeError(
      `${given.fingerprint.path} is not the metadata's ${actual.fingerprint}: both are of ${ours}, but of builds whose pallets, calls or constants differ`,
    )
}

export interface ReadProfile {
  readonly options: ReadOptions
  readonly storage: Readonly<Record<string, unknown>>
}

/** Throws unless the profile is well formed, and of the runtime that `metadata` is of. */
export function readProfile(
  json: unknown,
  metadata: Metadata,
  assume: Required<Reading>["assume"],
): ReadProfile {
  const names = namesIn(metadata)
  const node = new JsonNode(json, "profile", { names, assume })
  if (!isRecord(json)) node.refuse("an object, as JSON.parse gives it")
  node.at("format").choice({ [PROFILE_FORMAT]: true })
  if (node.at("version").count() !== PROFILE_VERSION)
    node.at("version").refuse(`${PROFILE_VERSION}, the only one that this palletsim reads`)
  const given = node.fields("format", "version", "runtime", "options", "storage", "assumed")
  checkIdentity(given.runtime, metadata)
  given.assumed.record((reason) => reason.text())
  given.options.fields("config", "constants", "proxy", "weights")
  return {
    options: readOptionsAt(given.options),
    storage: given.storage.record((value, item) => {
      value.among(item, names.plainItems, "storage value")
      return value.data()
    }),
  }
}
