import { describe, expect, test } from "vitest"
import { learnPrice } from "../src/profile/prices.js"
import { solve } from "../src/profile/solve.js"

const seen = (names: string[], counts: number[], time?: number) => ({
  uses: names.map((name) => ({ pallet: "P", name, counts })),
  weight: time === undefined ? undefined : { ref_time: BigInt(time), proof_size: 0n },
})

describe("solving for weights", () => {
  test("finds a base and slopes, and puts a count that never varies into the base", () => {
    const points = [
      [1, 100, 5],
      [2, 100, 5],
      [2, 100, 9],
      [7, 100, 1],
    ]
    const sightings = points.map(([a, b, c]) => seen(["f"], [a, b, c], 1000 + 3 * a + 2 * b + 7 * c))
    expect(solve(sightings).get("f")).toEqual({ ref_time: [1200, 3, 0, 7], proof_size: 0 })
  })

  test("settles nothing that is no line, that no spare point checks, or whose counts were not seen", () => {
    expect(solve([0, 1, 2].map((n) => seen(["f"], [n], n * n))).get("f")).toContain("no base plus a cost")
    expect(solve([0, 1].map((n) => seen(["f"], [n], n))).get("f")).toContain("too few")
    expect(solve([seen(["f"], [100], 5), seen(["f"], [3])]).get("f")).toContain("does not show")
  })

  test("finds two lines that show only by their greater", () => {
    const sightings = [0, 1, 2, 30, 400, 401].map((n) => seen(["f", "g"], [n], Math.max(100 + n, 10 + 5 * n)))
    expect([...solve(sightings).values()].map(({ ref_time }) => ref_time)).toEqual([
      [100, 1],
      [10, 5],
    ])
  })

  test("does not take the greatest of several for one that was never seen alone", () => {
    expect([...solve([seen(["f"], [], 9), seen(["f", "g"], [], 9)]).keys()]).toEqual(["f"])
  })
})

describe("learning a price", () => {
  const most = 2n * 10n ** 12n

  test.each([
    [(n) => 12n * n, 12],
    [
      (n) => (n * 308_000_001n + 499_999_999n) / 10n ** 9n,
      [{ times: 308_000_001, over: 1e9, round: "nearest" }],
    ],
    [(n) => (n * 3n) / 8n, [{ times: 3, over: 8, round: "down" }]],
    [(n) => 5n * n + n ** 3n / 10n ** 30n, undefined],
    [(n) => (n > 1000n ? n : 0n), undefined],
  ])("gives the rule that fits every amount, or none: case %#", (ask, json) => {
    if (json) expect(learnPrice(ask, most)).toEqual(json)
    else expect(() => learnPrice(ask, most)).toThrow("follow no rate")
  })

  test("finds a cube beside a rate", () => {
    expect(learnPrice((n) => 1000n * n + n ** 3n, 5_000_000n)).toEqual([
      { times: 1000 },
      { times: 1, power: 3 },
    ])
  })
})
