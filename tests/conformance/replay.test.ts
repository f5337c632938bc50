import { readdirSync } from "node:fs"
import { isDeepStrictEqual } from "node:util"
import { describe, expect, test } from "vitest"
import { createEmulator } from "./protocol.js"
import { readEpisodes } from "./traces.js"

const TRACES = new URL("traces/", import.meta.url)
const files = readdirSync(TRACES).filter((file) => file.endsWith(".jsonl.gz"))

describe("the emulator gives the answers that the real pallets gave", () => {
  test.each(files)("%s", { timeout: 120_000 }, (file) => {
    const episodes = readEpisodes(new URL(file, TRACES))
    expect(episodes.length).toBeGreaterThan(0)
    for (const [number, episode] of episodes.entries()) {
      const emulator = createEmulator()
      for (const [step, { request, answer }] of episode.entries()) {
        const ours = emulator.ask(request)
        // Node's comparison is several times as fast, and vitest's prints the difference.
        if (isDeepStrictEqual(ours, answer)) continue
        const where = `episode ${number}, step ${step}: ${JSON.stringify(request)}`
        expect(ours, where).toStrictEqual(answer)
        expect.unreachable(where)
      }
    }
  })
})
