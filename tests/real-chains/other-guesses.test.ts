import { expect, test } from "vitest"
import { blobs } from "./blobs.js"
import { compareWithOthers } from "./other-guesses.js"

test.each(["kusamaHub", "kitchensink"])(
  "%s: whatever another value of a guess changes had listed it",
  (name) => {
    const { silent, differed, quiet } = compareWithOthers(blobs[name], { seed: 15, steps: 250, others: 3 })
    expect(silent).toEqual([])
    expect(differed).toBeGreaterThan(25)
    expect(quiet).toBeGreaterThan(100)
  },
)
