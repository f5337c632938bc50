import { basename } from "node:path"
import { describe, expect, test } from "vitest"
import { CHAINS } from "./chains.js"
import { Coverage } from "./coverage.js"
import { describe as explain } from "./describe.js"
import { replay } from "./episodes.js"
import { quickFiles, readEpisodes } from "./traces.js"

describe("the emulator gives the answers that the real pallets gave", () => {
  test.each(quickFiles().map((file) => [basename(file), file]))("%s", (_, file) => {
    for (const [number, episode] of readEpisodes(file).entries()) {
      const difference = replay(episode)
      expect(difference && explain(difference), `episode ${number}`).toBeUndefined()
    }
  })
})

test("in the recorded set every call succeeds and fails, and every event and error occurs, unless it cannot", () => {
  const episodes = quickFiles().flatMap(readEpisodes)
  for (const chain of CHAINS) {
    const coverage = new Coverage(chain)
    for (const episode of episodes) coverage.add(episode)
    expect(coverage.missing, chain).toEqual([])
    expect(coverage.wronglyListed, chain).toEqual([])
  }
})
