import { type Caller, originOf, signerOf, withNames } from "@palletsim/pallets"
import {
  type Chain,
  checkSkipped,
  type DevPallets,
  type OutcomeOf,
  type Pallets,
  type RuntimeInstance,
  type SectionOf,
} from "@palletsim/runtime"
import {
  AccountId,
  type BytesInput,
  checkNames,
  checkValue,
  describeInput,
  isRecord,
  u32,
  Vec,
} from "@palletsim/storage"
import type { CampaignReport } from "./report.js"
import type { UserInvariants } from "./runner.js"
import { literal } from "./source.js"

type CallName<P> = P extends { readonly name: infer Name extends string }
  ? keyof SectionOf<P, "calls"> extends never
    ? never
    : Name | `${Name}.${keyof SectionOf<P, "calls"> & string}`
  : never

/**
 * What `campaign` takes.
 *
 * @see {@link campaign}
 */
export interface CampaignOptions<Ps extends Pallets = DevPallets> {
  /**
   * Rules of your own, by name. Each is asked at the start and after every step, with the outcome if the step
   * was a call, and breaks by throwing or returning `false`. To try something out it should fork the chain.
   */
  readonly invariants?: Readonly<
    Record<string, (chain: Chain<Ps>, outcome: OutcomeOf<Ps> | undefined) => unknown>
  >
  /** The first run's seed, 1 unless given. Each later run has the next. */
  readonly seed?: number
  /** How many times to start from a fresh fork: 100 unless given. */
  readonly runs?: number
  /** The steps of each run: 100 unless given. */
  readonly steps?: number
  /** Factors on how often a `"Pallet"` or a `"Pallet.call"` is chosen. With 0 it never is. */
  readonly weights?: { readonly [Name in CallName<Ps[number]>]?: number }
  /**
   * Exactly who may sign. Any other account acts only through its pallet, and root does not stand in for it or move
   * its funds. Unless given, those that show signs of a key, and each funded `account("name")`: no pure account, multisig
   * or pallet's pot.
   */
  readonly signers?: readonly BytesInput[]
  /**
   * Exactly which origins besides accounts a step may have, such as `[origins.root]`, or `[]` for none. Unless given,
   * all. A pallet may still grant others, as Sudo does to its key.
   */
  readonly origins?: readonly Caller[]
  /** The accounts that do most of the signing: `signers`, or the first dozen that may sign, unless given. */
  readonly accounts?: readonly BytesInput[]
  /** The share of signed calls that go through `submit` and pay fees: 0.1 unless given. */
  readonly submits?: number
  /** Built-in invariants to leave out, as for `checkInvariants`. */
  readonly skip?: readonly string[]
  /** `"2/4"` makes only the second of every four runs, so that four workers can share a campaign. */
  readonly shard?: string
  /** Given the report so far, about ten times a second. Without it, a line is logged every five seconds. */
  readonly onProgress?: (report: CampaignReport) => void
}

const NAMES = [
  "invariants",
  "seed",
  "runs",
  "steps",
  "weights",
  "signers",
  "origins",
  "accounts",
  "submits",
  "skip",
  "shard",
  "onProgress",
]

function refuse(name: string, wanted: string, given: unknown): never {
  throw new TypeError(`campaign: ${name} must be ${wanted}, got ${describeInput(given)}`)
}

const countOf = (name: string, given = 100): number =>
  u32.check(given, `campaign: ${name}`) || refuse(name, "at least 1", given)

function shardOf(shard: unknown, runs: number) {
  const [, index = 0, count = 0] = (/^(\d+)\/(\d+)$/.exec(String(shard)) ?? []).map(Number)
  if (index < 1 || index > count) refuse("shard", 'a part of a whole, such as "2/4"', shard)
  if (index > runs) throw new RangeError(`campaign: shard ${shard} would make none of the ${runs} runs`)
  return { first: index - 1, stride: count }
}

function accountsOf(
  { runtime }: RuntimeInstance,
  name: string,
  given: unknown,
): readonly AccountId[] | undefined {
  if (given === undefined) return undefined
  if (Array.isArray(given) && given.length === 0) refuse(name, "a list of at least one", given)
  return checkValue(
    runtime.system.resolve(Vec(AccountId)),
    given,
    `campaign: ${name}`,
  ) as readonly AccountId[]
}

function originsOf({ runtime }: RuntimeInstance, given: unknown): readonly Caller[] | undefined {
  if (given === undefined) return undefined
  const refuseAccount = (who: string): never => {
    throw new TypeError(withNames(`campaign: origins has the account ${who}, which belongs in signers`))
  }
  if (!Array.isArray(given)) refuse("origins", "a list, such as [origins.root]", given)
  return given.map((each, i) => {
    if (typeof each === "string" && each.startsWith("0x")) refuseAccount(each)
    const origin = checkValue(runtime.types.OriginCaller, each, `campaign: origins[${i}]`) as Caller
    const signer = signerOf(originOf(origin))
    return signer ? refuseAccount(signer) : origin
  })
}

export function readOptions(instance: RuntimeInstance, given: unknown) {
  checkNames(given, NAMES, "What campaign takes")
  const { invariants = {}, seed = 1, weights = {}, submits = 0.1, ...rest } = given as CampaignOptions
  const { skip = [], shard = "1/1", onProgress } = rest
  if (!Number.isSafeInteger(seed)) refuse("seed", "a whole number", seed)
  const runs = countOf("runs", rest.runs)
  const steps = countOf("steps", rest.steps)
  if (typeof submits !== "number" || !(submits >= 0 && submits <= 1))
    refuse("submits", "from 0 to 1", submits)
  if (!isRecord(weights)) refuse("weights", "an object", weights)
  if (!isRecord(invariants)) refuse("invariants", "an object of named functions", invariants)
  for (const [name, holds] of Object.entries(invariants))
    if (typeof holds !== "function") refuse(`the invariant ${literal(name)}`, "a function", holds)
  if (onProgress !== undefined && typeof onProgress !== "function")
    refuse("onProgress", "a function", onProgress)
  const signers = accountsOf(instance, "signers", rest.signers)
  const accounts = accountsOf(instance, "accounts", rest.accounts)
  const outsider = signers && accounts?.find((who) => !signers.includes(who))
  if (outsider)
    throw new TypeError(withNames(`campaign: accounts has ${outsider}, who is not among the signers`))
  return {
    invariants: Object.entries(invariants) as UserInvariants,
    seed,
    runs,
    steps,
    submits,
    signers,
    accounts,
    origins: originsOf(instance, rest.origins),
    skip: [...checkSkipped(instance, skip, "campaign")],
    onProgress,
    ...shardOf(shard, runs),
    ...chooseCalls(instance, weights as Record<string, number>),
  }
}

/** The calls that the campaign makes, and the reason for each that it leaves out. */
function chooseCalls({ runtime }: RuntimeInstance, given: Readonly<Record<string, number>>) {
  const weights = new Map(Object.entries(given))
  const calls: string[] = []
  const leftOut: string[] = []
  for (const { name: pallet, definition } of runtime.pallets) {
    const all = Object.entries(definition.calls).map(([name, { isMissing }]) => ({
      name: `${pallet}.${name}`,
      isMissing,
    }))
    const missing = all.filter(({ isMissing }) => isMissing)
    const unwanted = all.filter(
      ({ name, isMissing }) => !isMissing && (weights.get(name) ?? weights.get(pallet)) === 0,
    )
    for (const [group, why] of [
      [missing, "not emulated"],
      [unwanted, "its weight is 0"],
    ] as const) {
      const names = group.length > 0 && group.length === all.length ? [pallet] : group.map(({ name }) => name)
      leftOut.push(...names.map((name) => `${name}: ${why}`))
    }
    calls.push(
      ...all.filter((call) => !missing.includes(call) && !unwanted.includes(call)).map(({ name }) => name),
    )
  }
  if (calls.some((name) => /^System\.(set_storage|kill_storage|kill_prefix)$/.test(name)))
    leftOut.push(
      "System's raw writes to any pallet's keys: they can break every invariant, so they stay under :scratch:",
    )
  return { weights: given, calls, leftOut }
}
