import type { Answer } from "palletsim/explore"
import { expect, test } from "vitest"
import { bruteForce, callsBehind, digitsOf, randomSetUp, type SetUp } from "./brute-force.js"
import { bruteForceSeats, randomSeats } from "./brute-force-seats.js"
import { bruteForceVote, randomVote } from "./brute-force-votes.js"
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

/** To stay quick, it tries only the first of so many parts of the range. */
async function compare<S extends Pick<SetUp, "chain" | "question">>(
  make: (seed: number) => S,
  solve: (setUp: S) => string[],
  parts: number,
) {
  const sizes = new Set<number>()
  for (let seed = first; seed <= first + (last - first) / parts; seed++) {
    const setUp = make(seed)
    const answer = await ask(setUp.chain, setUp.question)
    const { cuts, unknownCalls } = answer
    expect
      .soft({ sets: setsOf(answer), cuts, unknownCalls }, `seed ${seed}: ${answer.toString({ steps: true })}`)
      .toEqual({ sets: solve(setUp), cuts: [], unknownCalls: [] })
    for (const { signers } of answer.coalitions) sizes.add(signers.length)
  }
  if (last - first >= 31) expect([...sizes]).toEqual(expect.arrayContaining([1, 2]))
}

test("so it does where it takes a referendum", { timeout: 0 }, () => compare(randomVote, bruteForceVote, 4))

test("so it does where it takes changes of members", { timeout: 0 }, () =>
  compare(randomSeats, bruteForceSeats, 2),
)
