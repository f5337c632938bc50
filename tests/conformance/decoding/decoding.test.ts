import { expect, test } from "vitest"
import { departure, recordedVerdicts } from "./index.js"

test("the decoder accepts exactly the mutated calls that the reference did, and encodes them back", () => {
  const verdicts = recordedVerdicts()
  const accepted = verdicts.filter(([, isAccepted]) => isAccepted).length
  expect(Math.min(accepted, verdicts.length - accepted)).toBeGreaterThan(500)
  expect(
    verdicts.flatMap((verdict) => (departure(verdict) ? [[verdict[0], departure(verdict)]] : [])),
  ).toEqual([])
})
