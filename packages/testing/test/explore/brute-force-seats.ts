/**
 * Random set-ups in which a Membership seats the Council, and a slow answer to "who can". It runs no pallet: for every
 * subset of the keys, it follows every change of the members, one at a time, in a count of seats.
 */
import { type AccountId, account, type Chain, createRuntime, devPallets, UNIT } from "palletsim"
import { EnsureProportionMoreThan, EnsureRoot, EnsureSignedBy, Membership } from "palletsim/pallets"
import { Random } from "../../src/generate/random.js"
import { leastSets, signers } from "./brute-force.js"
import { fund, thief } from "./setup.js"

const POWERS = ["Add", "Remove", "Swap", "Reset", "Prime"] as const
const absent = ["a0", "a1", "a2"].map((name) => account(name))

export function randomSeats(seed: number) {
  const random = new Random(seed)
  const members = random.sample([...signers, ...absent], random.between(2, 5))
  const MaxMembers = members.length + random.oneOf(0, 1, 2, 4, 8)
  const holders = new Map(
    POWERS.map((power) => [power, random.oneOf("root", "root", "root", "council", random.pick(signers))]),
  )
  const ruleFor = (holder?: string) =>
    holder === "root"
      ? EnsureRoot
      : holder === "council"
        ? EnsureProportionMoreThan("Council", 1, 2)
        : EnsureSignedBy(holder as AccountId)
  const rules = Object.fromEntries(POWERS.map((power) => [`${power}Origin`, ruleFor(holders.get(power))]))
  const Seats = Membership.with({
    name: "Seats",
    index: 61,
    config: { MembershipInitialized: "Council", MembershipChanged: "Council", ...rules },
    constants: { MaxMembers },
    genesis: { members },
  })
  const chain = createRuntime({
    pallets: [...devPallets, Seats],
    genesis: { Sudo: { key: undefined }, Council: { members: [] }, TechnicalCommittee: { members: [] } },
  }) as unknown as Chain
  for (const who of signers) fund(chain, who, 1_000_000n * UNIT)
  // It takes two thirds of the Council.
  const calls = [chain.tx.Assets.force_create({ id: 1, owner: thief, is_sufficient: true, min_balance: 1n })]
  const goal = ({ query }: Chain) => query.Assets.Asset.containsKey(1)
  return { chain, question: { signers, calls, goal, derivatives: 0 }, members, MaxMembers, holders }
}

type SetUp = ReturnType<typeof randomSeats>

function canRule({ members, MaxMembers, holders }: SetUp, keys: readonly AccountId[]): boolean {
  function from(own: number, others: number): boolean {
    const has = (power: (typeof POWERS)[number]) =>
      holders.get(power) === "council" ? own > others : keys.includes(holders.get(power) as AccountId)
    return (
      (own > 0 && (own >= 2 * others || has("Prime"))) ||
      has("Reset") ||
      (has("Add") && own + others < MaxMembers && from(own + 1, others)) ||
      (has("Swap") && others > 0 && from(own + 1, others - 1)) ||
      (has("Remove") && others > 0 && from(own, others - 1))
    )
  }
  const own = members.filter((who) => keys.includes(who)).length
  return from(own, members.length - own)
}

export const bruteForceSeats = (setUp: SetUp) => leastSets((keys) => canRule(setUp, keys))
