import type { Answer } from "palletsim/explore"
import { expect, test } from "vitest"
import { bruteForce, callsBehind, digitsOf, randomSetUp } from "./brute-force.js"
import { ask } from "./setup.js"

const setsOf = ({ coalitions }: Answer) => coalitions.map(({ signers }) => digitsOf(signers)).sort()

/** `WHO_CAN_SEEDS=1-2000 npm test -- brute-force` tries more. */
const [first = 1, last = 32] = process.env.WHO_CAN_SEEDS?.split("-").map(Number) ?? []

test(`whoCan finds the same least sets as brute force, in set-ups ${first} to ${last}`, {
  timeout: 0,
}, async () => {
  const kinds = new Set<string>()
  for (let seed = first; seed <= last; seed++) {
    const setUp = randomSetUp(seed)
    const expected = bruteForce(setUp)
    const { chain, question } = setUp
    let answer = await ask(chain, question)
    // Brute force knows what every hash stands for. Where that matters, whoCan must have asked to be told.
    const told = answer.unknownCalls.map(({ hash }) => callsBehind(setUp, hash))
    for (const more of [...told, told.flat()])
      if (String(setsOf(answer)) !== String(expected))
        answer = await ask(chain, { ...question, calls: [...question.calls, ...more], repeats: false })
    const sets = setsOf(answer)
    const report = `seed ${seed}: ${answer.toString({ steps: true })}`
    expect.soft({ sets, cuts: answer.cuts }, report).toEqual({ sets: expected, cuts: [] })
    kinds.add(
      sets.length === 0 ? "none" : sets.some((set) => set.length > 1) ? "several keys" : "single keys",
    )
  }
  if (last - first >= 31) expect([...kinds].sort()).toEqual(["none", "several keys", "single keys"])
})
