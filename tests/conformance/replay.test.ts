import { basename } from "node:path"
import { describe, expect, test } from "vitest"
import { Coverage } from "./coverage.js"
import { describe as explain } from "./describe.js"
import { replay } from "./episodes.js"
import { readEpisodes, recordedFiles } from "./traces.js"

describe("the emulator gives the answers that the real pallets gave", () => {
  test.each(recordedFiles().map((file) => [basename(file), file]))("%s", (_, file) => {
    for (const [number, episode] of readEpisodes(file).entries()) {
      const difference = replay(episode)
      expect(difference && explain(difference), `episode ${number}`).toBeUndefined()
    }
  })
})

test("in the recorded set every call succeeds and fails, and every event and error occurs, unless it cannot", () => {
  const coverage = new Coverage()
  for (const episode of recordedFiles().flatMap(readEpisodes)) coverage.add(episode)
  expect(coverage.missing).toEqual([])
  expect(coverage.wronglyListed).toEqual([])
})
