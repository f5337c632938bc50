/** Traces: one `{ request, answer }` a line, plain or compressed as the name says (`.gz`, `.br`). */
import { existsSync, readdirSync, readFileSync, renameSync, writeFileSync } from "node:fs"
import { join } from "node:path"
import { fileURLToPath } from "node:url"
import { brotliCompressSync, brotliDecompressSync, constants, gunzipSync, gzipSync } from "node:zlib"
import type { ChainName } from "./chains.js"
import type { Json } from "./protocol.js"

export interface Exchange {
  readonly request: Json
  readonly answer: Json
}

const TRACES = fileURLToPath(new URL("traces", import.meta.url))
/** What `pnpm conformance record` generates. */
export const GENERATED: Record<ChainName, string> = {
  dev: join(TRACES, "generated.jsonl.br"),
  governance: join(TRACES, "governance-generated.jsonl.br"),
}
/** Episodes kept for good: each showed a difference, caught a planted fault or reached a rare error. */
export const FOUND = join(TRACES, "found.jsonl.br")

const tracesIn = (folder: string): string[] =>
  readdirSync(folder)
    .filter((file) => /\.jsonl(\.gz|\.br)?$/.test(file))
    .sort()
    .map((file) => join(folder, file))

/** The paths of the traces that `npm test` replays. */
export const quickFiles = () => tracesIn(TRACES)

/** The paths of the whole recorded set. */
export const recordedFiles = () => [...quickFiles(), ...tracesIn(join(TRACES, "long"))]

/** A trace's episodes, each from a `reset` on. */
export function readEpisodes(file: string | URL): Exchange[][] {
  const bytes = readFileSync(file)
  const name = String(file)
  const text = name.endsWith(".gz")
    ? gunzipSync(bytes)
    : name.endsWith(".br")
      ? brotliDecompressSync(bytes)
      : bytes
  const episodes: Exchange[][] = []
  for (const [i, line] of text.toString().split("\n").entries()) {
    if (line === "") continue
    const exchange = parse(line)
    if (exchange?.request?.op === "reset") episodes.push([])
    const episode = episodes.at(-1)
    if (!(exchange?.request && exchange.answer && episode))
      throw new Error(
        `Line ${i + 1} of ${name} is not a { request, answer } of an episode that starts with a reset`,
      )
    episode.push(exchange)
  }
  if (episodes.length === 0) throw new Error(`${name} holds no episode`)
  return episodes
}

function parse(line: string): Exchange | undefined {
  try {
    return JSON.parse(line)
  } catch {
    return undefined
  }
}

export function writeEpisodes(file: string, episodes: readonly (readonly Exchange[])[]): void {
  const text = episodes
    .flatMap((episode) => episode.map((exchange) => `${JSON.stringify(exchange)}\n`))
    .join("")
  // Storage keys repeat from far back, which only a wide window sees.
  const params = { [constants.BROTLI_PARAM_QUALITY]: 9, [constants.BROTLI_PARAM_LGWIN]: 24 }
  const bytes = file.endsWith(".br")
    ? brotliCompressSync(text, { params })
    : file.endsWith(".gz")
      ? gzipSync(text)
      : text
  writeFileSync(`${file}.part`, bytes)
  renameSync(`${file}.part`, file)
}

export const addEpisode = (file: string, episode: readonly Exchange[]): void =>
  writeEpisodes(file, [...(existsSync(file) ? readEpisodes(file) : []), episode])
