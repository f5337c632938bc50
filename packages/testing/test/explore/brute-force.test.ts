import type { Answer } from "palletsim/explore"
import { expect, test } from "vitest"
import { bruteForce, callsBehind, digitsOf, randomSetUp } from "./brute-force.js"
import { ask } from "./setup.js"

const setsOf = ({ coalitions }: Answer) => coalitions.map(({ signers }) => digitsOf(signers)).sort()

const askedFor = ({ unknownCalls, cuts }: Answer) =>
  unknownCalls.map(({ hash }) => hash).filter((hash) => cuts.some(({ message }) => message.includes(hash)))

/** `WHO_CAN_SEEDS=1-2000 npm test -- brute-force` tries more. */
const [first = 1, last = 32] = process.env.WHO_CAN_SEEDS?.split("-").map(Number) ?? []
/** In this one, a least set needs a waiting call that the search never makes. */
const HIDDEN_CALL = 69
const seeds = new Set([...Array.from({ length: last - first + 1 }, (_, i) => first + i), HIDDEN_CALL])

test(`whoCan finds the same least sets as brute force, in set-ups ${first} to ${last}`, {
  timeout: 0,
}, async () => {
  const kinds = new Set<string>()
  for (const seed of seeds) {
    const setUp = randomSetUp(seed)
    const expected = bruteForce(setUp)
    const { chain, question } = setUp
    const reportOf = (answer: Answer) => `seed ${seed}: ${answer.toString({ steps: true })}`
    async function askWith(options: object): Promise<Answer> {
      const answer = await ask(chain, { ...question, ...options })
      expect
        .soft(
          answer.cuts.filter(({ kind }) => kind !== "unknownCall"),
          reportOf(answer),
        )
        .toEqual([])
      if (answer.complete) expect.soft(setsOf(answer), reportOf(answer)).toEqual(expected)
      return answer
    }
    let answer = await askWith({})
    // Brute force knows what every hash stands for. Where a set is missing, the calls that the cuts ask for must bring it.
    const told = askedFor(answer).map((hash) => callsBehind(setUp, hash))
    for (const more of [...told, told.flat()]) {
      if (String(setsOf(answer)) === String(expected)) break
      answer = await askWith({ calls: [...question.calls, ...more], repeats: false })
      kinds.add("told")
    }
    const sets = setsOf(answer)
    expect.soft(sets, reportOf(answer)).toEqual(expected)
    kinds.add(
      sets.length === 0 ? "none" : sets.some((set) => set.length > 1) ? "several keys" : "single keys",
    )
  }
  if (last - first >= 31) expect([...kinds].sort()).toEqual(["none", "several keys", "single keys", "told"])
})
