/** Varied constants and genesis for the dev chain, as a `reset` gives them. */
import { account, accounts, UNIT } from "palletsim"
import type { Random } from "../../../packages/testing/src/generate/index.js"
import type { Json } from "../protocol.js"

export const U32_MAX = 2 ** 32 - 1
export const U128_MAX = 2n ** 128n - 1n
const PEOPLE = [...Object.values(accounts), account("grace"), account("heidi")]

export const DEPOSITS = [0n, 0n, 1n, 7n, UNIT / 1_000n, 3n * UNIT, 400_000n * UNIT]
export const LIMITS = [0, 1, 2, 2, 3, 3, 5]
const COLLECTIVE = {
  MotionDuration: [0, 1, 2, 3, 5, U32_MAX],
  MaxProposals: LIMITS,
  MaxMembers: [0, 2, 3, 5],
}

/** The values to try, by pallet and constant. */
export type Choices = Record<string, Record<string, readonly unknown[]>>

/** Every constant of the dev chain that the reference lets a `reset` change. */
const CHOICES: Choices = {
  Balances: { ExistentialDeposit: [1n, 2n, 500n, UNIT, 100n * UNIT] },
  Vesting: { MinVestedTransfer: [0n, 1n, 256n, 100n * UNIT] },
  Council: COLLECTIVE,
  TechnicalCommittee: { ...COLLECTIVE, ProposalDepositBase: DEPOSITS, ProposalDepositFactor: DEPOSITS },
  Multisig: { DepositBase: DEPOSITS, DepositFactor: DEPOSITS, MaxSignatories: [0, 1, 2, 3, 3, 4, 4] },
  Proxy: {
    ProxyDepositBase: DEPOSITS,
    ProxyDepositFactor: DEPOSITS,
    MaxProxies: LIMITS,
    MaxPending: LIMITS,
    AnnouncementDepositBase: DEPOSITS,
    AnnouncementDepositFactor: DEPOSITS,
  },
  Assets: {
    RemoveItemsLimit: LIMITS,
    AssetDeposit: DEPOSITS,
    AssetAccountDeposit: DEPOSITS,
    MetadataDepositBase: DEPOSITS,
    MetadataDepositPerByte: DEPOSITS,
    ApprovalDeposit: DEPOSITS,
    StringLimit: [0, 1, 3, 8, 64],
  },
}

/** `share` is the chance that each is changed. */
export function drawConstants(random: Random, all: Choices, share: number): Json {
  const constants: Json = {}
  for (const [pallet, choices] of Object.entries(all)) {
    for (const [name, values] of Object.entries(choices)) {
      if (!random.chance(share)) continue
      const isHuge = values === DEPOSITS && random.chance(0.03)
      const value = isHuge ? random.oneOf(U128_MAX, U128_MAX / 2n + 1n) : random.pick(values)
      constants[pallet] = { ...constants[pallet], [name]: typeof value === "bigint" ? `${value}` : value }
    }
  }
  return constants
}

/** `risk` is the chance, at each place where a pallet could object, of giving it a reason to. */
function drawGenesis(random: Random, constants: Json, risk: number): Json {
  const minimum = BigInt(constants.Balances?.ExistentialDeposit ?? UNIT / 1_000n)
  const stringLimit = constants.Assets?.StringLimit ?? 50
  const risky = <T>(safe: T, ...doubtful: T[]): T =>
    random.chance(risk) ? (random.pick(doubtful) as T) : safe
  const withTwin = <T>(list: T[]) => risky(list, [...list, ...list.slice(0, 1)])
  const anyone = () => random.pick(PEOPLE)
  const genesis: Json = {}

  let funded: readonly string[] = Object.values(accounts)
  if (random.chance(0.4)) {
    funded = random.sample(PEOPLE, risky(random.between(4, 8), 0, 1))
    const wealth = () =>
      random.oneOf(0n, 3n * UNIT, 30n * UNIT, 10n ** 18n, 10n ** 18n, 10n ** 18n, U128_MAX / 9n)
    const balances = funded.map((who) => [who, `${risky(minimum + wealth(), minimum - 1n, 0n, U128_MAX)}`])
    genesis.Balances = { balances: withTwin(balances) }
  }
  if (random.chance(0.3) && funded.length > 0) {
    const count = risky(random.between(1, 3), 28, 29)
    const vesters = random.sample(funded, count > 3 ? 1 : 3)
    const schedule = () => [
      count > 3 ? vesters[0] : risky(random.pick(vesters), anyone()),
      random.oneOf(0, 1, 5, U32_MAX),
      risky(random.oneOf(0, 1, 7, 100), U32_MAX),
      `${count > 3 ? 0n : risky(random.oneOf(0n, minimum / 2n), minimum, 10n ** 18n - 1n, 10n ** 18n, U128_MAX)}`,
    ]
    genesis.Vesting = { vesting: random.times(count, schedule) }
  }
  for (const collective of ["Council", "TechnicalCommittee"]) {
    const seats = Math.min(constants[collective]?.MaxMembers ?? 6, 6)
    // The dev chain's own three members are too many for a small MaxMembers.
    if (random.chance(0.35) || risky(seats < 3, false))
      genesis[collective] = {
        members: withTwin(random.sample(PEOPLE, random.below(1 + risky(seats, seats + 1)))),
      }
  }
  if (random.chance(0.5)) {
    const ids = random.sample([0, 1, 2, 3, 64, U32_MAX], random.between(1, 3))
    const id = () => risky(random.pick(ids), 9)
    const text = () =>
      random.bytes(risky(Math.min(random.below(5), stringLimit), stringLimit, stringLimit + 1))
    const asset = (id: number) => [id, anyone(), random.chance(0.5), `${risky(random.oneOf(1, 2, 10), 0)}`]
    const holding = () => [
      id(),
      risky(random.pick(funded) ?? anyone(), anyone()),
      `${risky(10n + random.upTo(1n << 20n), 0n, 1n, U128_MAX)}`,
    ]
    genesis.Assets = {
      assets: withTwin(ids.map(asset)),
      metadata: random.times(random.below(3), () => [id(), text(), text(), random.below(256)]),
      accounts: random.times(random.below(9), holding),
    }
  }
  if (random.chance(0.15)) genesis.Sudo = { key: random.chance(0.3) ? null : anyone() }
  return genesis
}

export function drawReset(random: Random, risk = 0, share: number = random.oneOf(0, 0.2, 0.5, 0.9)): Json {
  const constants = drawConstants(random, CHOICES, share)
  const genesis = drawGenesis(random, constants, risk)
  return { op: "reset", genesis, ...(Object.keys(constants).length > 0 && { constants }) }
}
