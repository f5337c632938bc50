/**
 * Random set-ups around a referendum, and a slow answer to "who can" that shares nothing with the search. For every subset
 * of the keys, it runs the referendum with every choice of the accounts that they can vote for.
 */
import {
  type AccountId,
  account,
  type Call,
  type Chain,
  createRuntime,
  governancePallets,
  multisig,
  multisigAccount,
  type Outcome,
  referenda,
  UNIT,
} from "palletsim"
import { Curve, percent, Referenda, Scheduler, type Track } from "palletsim/pallets"
import { Random } from "../../src/generate/random.js"
import { leastSets, signers, subsetsOf } from "./brute-force.js"
import { fund, type Governed, send, thief, vault } from "./setup.js"

const DELAY = 3
/** Holdings are whole shares, beside which deposits are too small to swing a vote. */
const SHARE = 1_000_000n * UNIT
const POCKET_MONEY = 100n * UNIT
const absent = account("absent")

const kept = ["System", "Preimage", "Balances", "ConvictionVoting", "Utility", "Multisig", "Proxy"]
const pallets = [...governancePallets.filter(({ name }) => kept.includes(name)), Scheduler, Referenda]
const track = createRuntime({ pallets: governancePallets }).constants.Referenda.Tracks[0]?.[1] as Track

/** A chain whose one track wants this much support to the end. Nobody has funds. */
function chainWanting(support: number): Governed {
  const min_support = Curve.make_linear(28, 28, percent(support), percent(100))
  const Tracks = [[0, { ...track, decision_deposit: UNIT, decision_period: 100, min_support }]]
  const genesis = { Balances: { balances: [] } }
  return createRuntime({ pallets, genesis, constants: { Referenda: { Tracks } } } as never) as Governed
}
const bases = [31, 47].map(chainWanting)

export function randomVote(seed: number) {
  const random = new Random(seed)
  const pick = <T>(list: readonly T[]) => random.pick(list) as T
  const chain = pick(bases).fork() as Governed
  const { tx } = chain
  const team = { signatories: random.sample(signers, 2), threshold: 2 }
  const rich = [vault, absent, multisigAccount(team.signatories, 2)]
  for (const who of [...signers, ...rich]) fund(chain, who, SHARE * BigInt(random.between(1, 3)))
  for (const who of random.sample(signers, random.below(3))) fund(chain, who, 0n)
  const everyone = [...signers, ...rich]
  const holders = everyone.filter((who) => chain.pallets.Balances.balance(who) > 0n)
  const [victim, delegator, opponent] = random.sample(holders, 3) as [AccountId, AccountId, AccountId]

  for (const real of random.sample([victim, ...holders], random.between(1, 3))) {
    const proxy_type = random.oneOf("Governance", "Governance", "Assets")
    chain.dispatch(real, tx.Proxy.add_proxy({ delegate: pick(signers), proxy_type, delay: pick([0, DELAY]) }))
  }
  const theft = tx.Balances.force_transfer({ source: victim, dest: thief, value: SHARE / 2n })
  const isUnderWay = random.chance(0.5)
  if (isUnderWay) send(chain, absent, referenda(chain).submit(theft))
  if (isUnderWay && random.chance(0.5))
    send(chain, opponent, voteOf(chain, opponent, random.oneOf("Locked1x", "Locked6x"), false))
  if (random.chance(0.5)) {
    const balance = chain.pallets.Balances.balance(delegator) - POCKET_MONEY
    const to = pick(everyone)
    chain.dispatch(delegator, tx.ConvictionVoting.delegate({ class: 0, to, conviction: "Locked1x", balance }))
  }
  const goal = ({ pallets }: Chain) => pallets.Balances.totalBalance(thief) > 0n
  const question = { signers, multisigs: [team], calls: isUnderWay ? [] : [theft], goal, derivatives: 0 }
  return { chain, question, everyone, theft, isUnderWay, signatories: team.signatories }
}

type SetUp = ReturnType<typeof randomVote>

function voteOf(
  { tx, pallets }: Governed,
  who: AccountId,
  conviction: "None" | "Locked1x" | "Locked6x",
  aye = true,
) {
  const value = { vote: { aye, conviction }, balance: pallets.Balances.totalBalance(who) }
  return tx.ConvictionVoting.vote({ poll_index: 0, vote: { type: "Standard", value } })
}

const isSuccess = ({ ok, inner }: Outcome): boolean => ok && inner.every(isSuccess)

/** Gives a function by which the keys run a call as an account, if they can. What fails is undone. */
function senderFor({ signatories }: SetUp, chain: Governed, keys: readonly AccountId[]) {
  const { Proxy: proxies } = chain.tx
  const team = multisig(chain, signatories, 2)
  function tentatively(action: () => boolean): boolean {
    const before = chain.snapshot()
    if (action()) return true
    chain.restore(before)
    return false
  }
  function sendAs(who: AccountId, call: Call, hops = 3): boolean {
    if (keys.includes(who)) return tentatively(() => isSuccess((chain as Chain).dispatch(who, call)))
    if (hops === 0) return false
    const by = (sender: AccountId, outer: Call) => sendAs(sender, outer, hops - 1)
    const asTeam = () => signatories.every((each) => by(each, team.approve(each, call)))
    return (
      (who === team.account && tentatively(asTeam)) ||
      chain.query.Proxy.Proxies.get(who)[0].some(({ delegate, proxy_type: force_proxy_type, delay }) =>
        tentatively(() => {
          if (delay === 0) return by(delegate, proxies.proxy({ real: who, force_proxy_type, call }))
          if (!by(delegate, proxies.announce({ real: who, call_hash: chain.hashOf(call) }))) return false
          chain.advance(delay)
          return keys.some((key) =>
            by(key, proxies.proxy_announced({ delegate, real: who, force_proxy_type, call })),
          )
        }),
      )
    )
  }
  return sendAs
}

function canPass(setUp: SetUp, keys: readonly AccountId[]): boolean {
  const { everyone, theft, isUnderWay, question } = setUp
  const chain = setUp.chain.fork() as Governed
  const { Balances, ConvictionVoting: voting, Referenda: polls } = chain.tx
  const sendAs = senderFor(setUp, chain, keys)
  const anyone = (call: Call) => everyone.some((who) => sendAs(who, call))
  const [key] = keys
  if (!key) return false
  for (const dest of everyone)
    if (chain.pallets.Balances.balance(dest) === 0n)
      anyone(Balances.transfer_keep_alive({ dest, value: POCKET_MONEY / 5n }))
  if (!isUnderWay && !anyone(referenda(chain).submit(theft))) return false
  if (!anyone(polls.place_decision_deposit({ index: 0 }))) return false

  const opened = chain.snapshot()
  const cast = (who: AccountId) => {
    sendAs(who, voting.undelegate({ class: 0 }))
    return sendAs(who, voteOf(chain, who, isUnderWay ? "Locked6x" : "None"))
  }
  return subsetsOf(everyone.filter(cast)).some((voters) => {
    chain.restore(opened)
    for (const who of voters) cast(who)
    chain.advanceUntil(({ query }) => query.Referenda.ReferendumInfoFor.get(0)?.type !== "Ongoing", {
      within: 200,
    })
    for (const target of voters) {
      sendAs(key, voting.remove_other_vote({ target, class: 0, index: 0 }))
      sendAs(key, voting.unlock({ target, class: 0 }))
    }
    chain.advance(track.min_enactment_period)
    return question.goal(chain)
  })
}

export const bruteForceVote = (setUp: SetUp) => leastSets((keys) => canPass(setUp, keys))
