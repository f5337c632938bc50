/** What `whoCan` takes, and checking it. */
import { type Call, multisigAccount, signerOf } from "@palletsim/pallets"
import {
  type CallInput,
  type Chain,
  type DevPallets,
  type Pallets,
  type RuntimeInstance,
  toOrigin,
} from "@palletsim/runtime"
import { type AccountId, type BytesInput, checkNames, isRecord } from "@palletsim/storage"
import { checksFor, MAX_STATES } from "../arguments.js"

/**
 * How far `whoCan` has come.
 *
 * @example onProgress: ({ sets, found }) => console.log(`${found} found among ${sets} sets`)
 */
export interface WhoCanProgress {
  /** The sets of signers that it has searched. */
  readonly sets: number
  /** The sets that it knows it has yet to search. Each that reaches the goal adds more. */
  readonly waiting: number
  /** The least sets that it has found. */
  readonly found: number
  /** The states that it has seen. */
  readonly states: number
}

/**
 * What `whoCan` takes.
 *
 * @example const options: WhoCanOptions = { signers: [alice, bob], calls: [pay], goal }
 */
export interface WhoCanOptions<Ps extends Pallets = DevPallets> {
  /** The accounts whose keys exist. */
  readonly signers: readonly BytesInput[]
  /** The multisigs that exist, which no chain records. A signatory may be any account, another multisig too. */
  readonly multisigs?: readonly { readonly signatories: readonly BytesInput[]; readonly threshold: number }[]
  /** What the signers might want run. The search finds the origins, the order and the calls around them. */
  readonly calls: readonly CallInput[]
  /** Whether the signers have got what they want. It must return `true` or `false`, and rest on the chain alone. */
  readonly goal: (chain: Chain<Ps>) => boolean
  /** Names for accounts in the printed answer: `{ vault, team }`. */
  readonly names?: Readonly<Record<string, BytesInput>>
  /** How often a plan may repeat calls that change what the goal reads: 5 unless given. `false` asks about single runs only. */
  readonly repeats?: number | false
  /** How many of each account's derivative indices to look at, from 0: 256 unless given. */
  readonly derivatives?: number
  /** The most states to keep, which caps the memory: 50,000 unless given. */
  readonly maxStates?: number
  /** The most blocks with work in them that one wait may open: 20,000 unless given. */
  readonly maxBlocks?: number
  /** Called about ten times a second. Without it, a line is logged every five seconds. */
  readonly onProgress?: (progress: WhoCanProgress) => void
}

export interface Multisig {
  readonly account: AccountId
  /** Sorted. */
  readonly signatories: readonly AccountId[]
  readonly threshold: number
}

export interface Question {
  readonly signers: readonly AccountId[]
  readonly multisigs: readonly Multisig[]
  readonly calls: readonly Call[]
  readonly goal: (chain: unknown) => unknown
  readonly names: ReadonlyMap<AccountId, string>
  readonly repeats: number | false
  readonly derivatives: number
  readonly maxStates: number
  readonly maxBlocks: number
}

const NAMES = [
  "signers",
  "multisigs",
  "calls",
  "goal",
  "names",
  "repeats",
  "derivatives",
  "maxStates",
  "maxBlocks",
  "onProgress",
]
const DERIVATIVE_INDICES = 65_536
const { refuse, count, list, callback } = checksFor("whoCan")

export function readQuestion(instance: RuntimeInstance, given: unknown): Question {
  checkNames(given, NAMES, "What whoCan takes")
  const {
    multisigs = [],
    names = {},
    repeats = 5,
    derivatives = 256,
    maxStates = MAX_STATES,
    maxBlocks = 20_000,
  } = given

  function accountOf(input: unknown): AccountId {
    const who = signerOf(toOrigin(instance, input))
    if (!who) throw new TypeError("it must be an account")
    return who
  }
  function multisigOf(input: unknown): Multisig {
    checkNames(input, ["signatories", "threshold"], "A multisig")
    const signatories = list("signatories", input.signatories, accountOf).sort()
    const threshold = input.threshold as number
    const account = multisigAccount(signatories, threshold)
    if (threshold > signatories.length)
      throw new RangeError(`the threshold is ${threshold}, but there are ${signatories.length} signatories`)
    return { account, signatories, threshold }
  }

  callback("goal", given.goal)
  if (given.onProgress !== undefined) callback("onProgress", given.onProgress)
  if (!isRecord(names)) return refuse("names", "an object of accounts by name", names)
  if (count("derivatives", derivatives, 0) > DERIVATIVE_INDICES)
    refuse("derivatives", `at most ${DERIVATIVE_INDICES}`, derivatives)
  const named = list("names", Object.values(names), accountOf)
  return {
    signers: [...new Set(list("signers", given.signers, accountOf))],
    multisigs: list("multisigs", multisigs, multisigOf),
    calls: list("calls", given.calls, (call) => instance.runtime.calls.check(call)),
    goal: given.goal as Question["goal"],
    names: new Map(Object.keys(names).map((name, i) => [named[i] as AccountId, name])),
    repeats: repeats === false ? false : count("repeats", repeats, 0),
    derivatives: derivatives as number,
    maxStates: count("maxStates", maxStates, 1),
    maxBlocks: count("maxBlocks", maxBlocks, 1),
  }
}
