import { expect, test } from "vitest"
import { bruteForce, digitsOf, randomSetUp } from "./brute-force.js"
import { ask } from "./setup.js"

/** `WHO_CAN_SEEDS=1-2000 npm test -- brute-force` tries more. */
const [first = 1, last = 32] = process.env.WHO_CAN_SEEDS?.split("-").map(Number) ?? []

test(`whoCan finds the same least sets as brute force, in set-ups ${first} to ${last}`, {
  timeout: 0,
}, async () => {
  const kinds = new Set<string>()
  for (let seed = first; seed <= last; seed++) {
    const setUp = randomSetUp(seed)
    const answer = await ask(setUp.chain, setUp.question)
    const sets = answer.coalitions.map(({ signers }) => digitsOf(signers)).sort()
    const report = `seed ${seed}: ${answer.toString({ steps: true })}`
    expect.soft({ sets, cuts: answer.cuts }, report).toEqual({ sets: bruteForce(setUp), cuts: [] })
    kinds.add(
      sets.length === 0 ? "none" : sets.some((set) => set.length > 1) ? "several keys" : "single keys",
    )
  }
  if (last - first >= 31) expect([...kinds].sort()).toEqual(["none", "several keys", "single keys"])
})
