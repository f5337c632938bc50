/**
 * Random set-ups, and a slow answer to "who can" that shares nothing with the search. For every subset of the keys, it has
 * them send every call that could lead to a wanted one, however it is wrapped, until none does anything new.
 */
import {
  type AccountId,
  account,
  type Call,
  type Chain,
  collective,
  createRuntime,
  derivativeAccount,
  multisig,
  multisigAccount,
  type Outcome,
  origins,
  UNIT,
} from "palletsim"
import type { WhoCanOptions } from "palletsim/explore"
import { Random } from "../../src/generate/random.js"
import { fund, send, thief, vault } from "./setup.js"

const DELAY = 5
const MOST_WRAPPERS = 6
export const signers = ["k0", "k1", "k2", "k3"].map((name) => account(name))
/** It has a key too, and may have acted before, but is no signer. */
const absent = account("absent")
const TYPES = ["Any", "Any", "NonTransfer", "NonTransfer", "Governance", "Assets", "CancelProxy"] as const

export interface SetUp {
  readonly chain: Chain
  readonly question: WhoCanOptions
  readonly everyone: readonly AccountId[]
  readonly poor: readonly AccountId[]
  /** Every call that has been thought of, by its hash. */
  readonly preimages: Map<string, Call>
  readonly derived: { readonly owner: AccountId; readonly account: AccountId }
}

type Sending = readonly [sender: AccountId, call: Call]

const base = createRuntime({
  genesis: { Sudo: { key: undefined } },
  constants: { Council: { MotionDuration: DELAY, MaxProposals: 1000 }, Proxy: { MaxPending: 1000 } },
})

export function randomSetUp(seed: number): SetUp {
  const random = new Random(seed)
  const below = (count: number) => random.below(count)
  const pick = <T>(list: readonly T[]) => list[below(list.length)] as T
  const some = <T>(list: readonly T[], count: number) => {
    const left = [...list]
    return Array.from({ length: count }, () => left.splice(below(left.length), 1)[0] as T)
  }
  const chain = base.fork()
  const { tx, query } = chain
  const owner = pick(signers)
  const derived = { owner, account: derivativeAccount(owner, 1) }
  const everyone = [...signers, absent, vault, account("pure"), derived.account]
  const multisigs = Array.from({ length: 1 + below(2) }, () => {
    const signatories = some(everyone, 3)
    const threshold = pick([1, 2, 2, 2, 3])
    everyone.push(multisigAccount(signatories, threshold))
    return { signatories, threshold }
  })
  for (const who of everyone) fund(chain, who, 1_000_000n * UNIT)
  for (let left = 3 + below(4); left > 0; left--) {
    const real = left <= 2 ? vault : pick(everyone)
    const delegate = pick(left === 1 ? everyone.slice(-2) : everyone)
    chain.dispatch(
      real,
      tx.Proxy.add_proxy({ delegate, proxy_type: pick(TYPES), delay: pick([0, 0, DELAY]) }),
    )
  }
  const members = some(everyone, 3).sort()
  send(
    chain,
    origins.root,
    tx.Council.set_members({
      new_members: members,
      prime: pick([undefined, undefined, ...members.slice(0, 1)]),
      old_count: 3,
    }),
  )
  if (below(5) === 0) query.Sudo.Key.put(pick(everyone))

  const create = tx.Assets.force_create({ id: 1, owner: vault, is_sufficient: true, min_balance: 1n })
  const mint = tx.Assets.mint({ id: 1, beneficiary: thief, amount: 5n })
  const calls = pick([[create], [mint], [mint], [mint, create]])
  if (!calls.includes(create)) send(chain, origins.root, create)
  const goal = (at: Chain) =>
    calls.includes(mint) ? at.pallets.Assets.balance(1, thief) > 0n : at.query.Assets.Asset.containsKey(1)
  const poor = some(everyone, below(3))
  const setUp = {
    chain,
    question: { signers, multisigs, calls, goal, derivatives: 2 },
    everyone,
    poor,
    derived,
    preimages: new Map<string, Call>(),
  }

  // Some approvals, announcements, motions and votes are there already.
  for (let left = below(4); left > 0; left--) {
    const useful = sendings(setUp, chain, pick([2, 3]), [], MOST_WRAPPERS - 1).filter(
      ([sender, call]) =>
        [...signers, absent].includes(sender) &&
        isSuccess(chain.dryRun(sender, call)) &&
        !reaches(chain, sender, call, goal),
    )
    if (useful.length > 0) chain.dispatch(...pick(useful))
  }
  for (const who of poor) fund(chain, who, chain.constants.Balances.ExistentialDeposit)
  return setUp
}

const isSuccess = ({ ok, inner, events }: Outcome): boolean =>
  ok && inner.every(isSuccess) && !events.some(({ value }) => value.type === "Disapproved")

const reaches = (chain: Chain, sender: AccountId, call: Call, goal: (chain: Chain) => boolean) =>
  chain.store.dryRun(() => chain.dispatch(sender, call) && goal(chain))

/** Every call that could lead to a wanted one, or to a payment to one of `needy`, with the account that must send it. */
function sendings(
  { question, everyone, derived, preimages }: SetUp,
  chain: Chain,
  threshold: number,
  needy: readonly AccountId[],
  mostWrappers = MOST_WRAPPERS,
) {
  const { tx, query } = chain
  const council = collective(chain, "Council")
  const sudoKey = query.Sudo.Key.get()
  const all: Sending[] = []

  function add(who: AccountId, call: Call, wrappers: number): void {
    all.push([who, call])
    preimages.set(chain.hashOf(call), call)
    if (wrappers === mostWrappers) return
    const wrap = (sender: AccountId, outer: Call) => add(sender, outer, wrappers + 1)
    for (const { delegate, proxy_type: force_proxy_type, delay } of query.Proxy.Proxies.get(who)[0]) {
      if (delay === 0) wrap(delegate, tx.Proxy.proxy({ real: who, force_proxy_type, call }))
      else wrap(delegate, tx.Proxy.announce({ real: who, call_hash: chain.hashOf(call) }))
      const redeem = tx.Proxy.proxy_announced({ delegate, real: who, force_proxy_type, call })
      if (delay > 0) for (const key of signers) all.push([key, redeem])
    }
    for (const { signatories, threshold } of question.multisigs ?? []) {
      const shared = multisig(chain, signatories, threshold)
      if (shared.account === who)
        for (const each of signatories as AccountId[]) wrap(each, shared.approve(each, call))
    }
    if (who === derived.account) wrap(derived.owner, tx.Utility.as_derivative({ index: 1, call }))
    if (sudoKey && (wrappers === 0 || who === sudoKey)) wrap(sudoKey, tx.Sudo.sudo_as({ who, call }))
  }

  for (const call of question.calls as Call[]) {
    for (const who of everyone) if (call.value.type === "mint" && who === vault) add(who, call, 0)
    if (call.value.type === "mint") continue
    if (sudoKey) add(sudoKey, tx.Sudo.sudo({ call }), 0)
    const isOpen = query.Council.Voting.containsKey(chain.hashOf(call))
    for (const member of query.Council.Members.get())
      add(member, isOpen ? council.vote(call) : council.propose(call, { threshold }), 0)
    if (isOpen) for (const key of signers) all.push([key, council.close(call)])
  }
  for (const dest of needy)
    for (const who of everyone)
      if (who !== dest) add(who, tx.Balances.transfer_keep_alive({ dest, value: 5_000n * UNIT }), 1)
  return all
}

/** What to do before all else, since sending everything could get in its way. */
type Opening = "nothing" | "clear the motions" | "finish what waits"

const finishes = ({ call, events }: Outcome) =>
  call.value.type === "proxy_announced" || events.some(({ value }) => value.type === "MultisigExecuted")

function sendAll(setUp: SetUp, keys: readonly AccountId[], threshold: number, opening: Opening): boolean {
  const chain = setUp.chain.fork()
  const { goal } = setUp.question
  const [closer] = keys
  if (opening !== "nothing") chain.advance(DELAY)
  if (opening === "finish what waits")
    for (const [sender, call] of sendings(setUp, chain, threshold, []).filter(([sender]) =>
      keys.includes(sender),
    )) {
      const outcome = chain.dryRun(sender, call)
      if (isSuccess(outcome) && finishes(outcome)) chain.dispatch(sender, call)
    }
  if (opening === "clear the motions" && closer) {
    for (const hash of chain.query.Council.Proposals.get())
      chain.dispatch(closer, collective(chain, "Council").close(hash))
  }
  const sent = new Set<string>()
  for (let idleRounds = 0; idleRounds < 2 && !goal(chain); ) {
    const before = sent.size
    const needy = setUp.poor.filter((who) => chain.pallets.Balances.balance(who) < 1_000n * UNIT)
    for (const [sender, call] of sendings(setUp, chain, threshold, needy)) {
      if (!keys.includes(sender)) continue
      const name = `${sender} ${chain.hashOf(call)}`
      if (sent.has(name) || !isSuccess(chain.dryRun(sender, call))) continue
      chain.dispatch(sender, call)
      sent.add(name)
    }
    idleRounds = sent.size > before ? 0 : idleRounds + 1
    if (idleRounds > 0) chain.advance(DELAY)
  }
  return goal(chain)
}

/** Each comes after its own subsets. */
export const subsetsOf = <T>(list: readonly T[]): T[][] =>
  Array.from({ length: 1 << list.length }, (_, mask) => list.filter((_, i) => mask & (1 << i)))

/** The least sets that can, each as the digits of its keys. */
export function leastSets(can: (keys: readonly AccountId[]) => boolean): string[] {
  const able: AccountId[][] = []
  for (const keys of subsetsOf(signers))
    if (!able.some((smaller) => smaller.every((key) => keys.includes(key))) && can(keys)) able.push(keys)
  return able.map(digitsOf).sort()
}

export function bruteForce(setUp: SetUp): string[] {
  const { Council, Multisig, Proxy: proxies } = setUp.chain.query
  const openings: Opening[] = ["nothing"]
  if (Council.Proposals.get().length > 0) openings.push("clear the motions")
  if ([...Multisig.Multisigs.iter(), ...proxies.Announcements.iter()].length > 0)
    openings.push("finish what waits")
  const thresholds = (setUp.question.calls as Call[]).some(({ value }) => value.type !== "mint")
    ? [2, 3]
    : [2]
  return leastSets((keys) =>
    thresholds.some((threshold) => openings.some((opening) => sendAll(setUp, keys, threshold, opening))),
  )
}

export const digitsOf = (keys: readonly AccountId[]) => keys.map((key) => signers.indexOf(key)).join("")

/** The call with this hash, and those that it leaves waiting in turn. */
export function callsBehind(setUp: SetUp, hash: string): Call[] {
  const inner = ({ value: { type, value } }: Call): Call[] => {
    const { call, call_hash } = value as { call?: Call; call_hash?: string }
    if (call_hash) return callsBehind(setUp, call_hash)
    return call ? [...(type === "as_multi" ? [call] : []), ...inner(call)] : []
  }
  const call = setUp.preimages.get(hash)
  return call ? [call, ...inner(call)] : []
}
