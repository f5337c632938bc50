import { readFileSync } from "node:fs"
import { gunzipSync } from "node:zlib"
import type { Json } from "./protocol.js"

export interface Exchange {
  readonly request: Json
  readonly answer: Json
}

/** A recorded trace's episodes, each from a `reset` to a `root`. */
export function readEpisodes(file: string | URL): Exchange[][] {
  const episodes: Exchange[][] = []
  for (const line of gunzipSync(readFileSync(file)).toString().split("\n")) {
    if (line === "") continue
    const exchange: Exchange = JSON.parse(line)
    if (exchange.request.op === "reset") episodes.push([])
    episodes.at(-1)?.push(exchange)
  }
  return episodes
}
