/**
 * A scenario in a URL's fragment: `v=1&step=3&data=…`, where the data is base64url of the zlib of its JSON.
 * Links are kept for good, so what version 1 means must never change. zlib's checksum is what shows damage.
 */
import {
  CHAIN_NAMES,
  type ChainName,
  type Scenario,
  type ScenarioData,
  toScenario,
} from "@palletsim/scenario"
import { quote } from "@palletsim/storage"
import { base64urlnopad } from "@scure/base"

const LINK_VERSION = 1
const MAX_DATA_LENGTH = 64_000
const MAX_JSON_BYTES = 1_000_000

export type Target =
  | { readonly kind: "home" }
  | { readonly kind: "blank"; readonly chain: ChainName }
  | { readonly kind: "lesson"; readonly name: string; readonly step: number }
  | { readonly kind: "scenario"; readonly scenario: Scenario; readonly step: number }

const damaged = () => new Error("It is damaged or cut short. Check that all of it was copied")

class TooLarge extends Error {
  constructor() {
    super("The scenario is too large for a link. Pass it on as a scenario file instead")
  }
}

/** Stops as soon as the output passes the limit, since a short link can unpack to a great deal. */
async function transform(bytes: Uint8Array, stream: CompressionStream | DecompressionStream) {
  const reader = new Blob([bytes.slice()]).stream().pipeThrough(stream).getReader()
  const chunks = []
  let length = 0
  for (let next = await reader.read(); !next.done; next = await reader.read()) {
    length += next.value.length
    if (length > MAX_JSON_BYTES) {
      await reader.cancel()
      throw new TooLarge()
    }
    chunks.push(next.value)
  }
  return new Uint8Array(await new Blob(chunks).arrayBuffer())
}

export const lessonFragment = (name: string, step = 0): string =>
  `#lesson=${name}${step > 0 ? `&step=${step}` : ""}`

export const blankFragment = (chain: ChainName): string => (chain === "dev" ? "#new" : `#new=${chain}`)

export async function scenarioFragment(scenario: ScenarioData, step: number): Promise<string> {
  const json = new TextEncoder().encode(JSON.stringify(scenario))
  if (json.length > MAX_JSON_BYTES) throw new TooLarge()
  const data = base64urlnopad.encode(await transform(json, new CompressionStream("deflate")))
  if (data.length > MAX_DATA_LENGTH) throw new TooLarge()
  return `#v=${LINK_VERSION}&step=${step}&data=${data}`
}

async function unpack(data: string): Promise<ScenarioData> {
  if (data.length > MAX_DATA_LENGTH) throw new TooLarge()
  try {
    const json = await transform(base64urlnopad.decode(data), new DecompressionStream("deflate"))
    return JSON.parse(new TextDecoder().decode(json))
  } catch (error) {
    throw error instanceof TooLarge ? error : damaged()
  }
}

/** Unknown parameters are ignored, since sites add their own to links. */
export async function readFragment(fragment: string): Promise<Target> {
  if (fragment === "" || fragment === "#") return { kind: "home" }
  const parameters = new URLSearchParams(fragment.slice(1))
  const [version, name, step] = ["v", "lesson", "step"].map((key) => parameters.get(key))
  if (Number(version) > LINK_VERSION) {
    throw new Error(
      `It is in link format ${quote(String(version))}, but this playground reads up to ${LINK_VERSION}. Open it in a newer one`,
    )
  }
  if (!/^\d{1,9}$/.test(step ?? "0")) throw damaged()
  if (version === String(LINK_VERSION))
    return {
      kind: "scenario",
      scenario: toScenario(await unpack(parameters.get("data") ?? "")),
      step: Number(step),
    }
  if (name) return { kind: "lesson", name, step: Number(step) }
  if (parameters.has("new"))
    return { kind: "blank", chain: CHAIN_NAMES.find((name) => name === parameters.get("new")) ?? "dev" }
  throw damaged()
}
