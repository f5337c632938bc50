/** What the tests of `whoCan` share. */
import {
  type AccountId,
  account,
  accounts,
  type Call,
  type Chain,
  createRuntime,
  governancePallets,
  toSs58,
  UNIT,
} from "palletsim"
import { type Answer, type WhoCanOptions, whoCan } from "palletsim/explore"
import type { System } from "palletsim/pallets"
import { expect } from "vitest"

export const vault = account("vault")
export const thief = account("thief")
const NAMES = [...Object.keys(accounts), "grace", "heidi", "ivan"]
const nameOf = (who: AccountId) =>
  NAMES.find((name) => account(name) === who || accounts[name as "bob"] === who) ?? toSs58(who)

/** Each coalition as text, such as "alice+bob". */
export const setsOf = ({ coalitions }: Answer) =>
  coalitions.map(({ signers }) => signers.map(nameOf).join("+"))

export const fund = (chain: Pick<Chain, "pallets">, who: AccountId, amount: bigint) =>
  chain.pallets.Balances.makeFreeBalanceBe(who, amount)

export function send(chain: Pick<Chain, "dispatch">, origin: Parameters<Chain["dispatch"]>[0], call: Call) {
  const { error } = chain.dispatch(origin, call)
  if (error) throw new Error(`The set-up failed: ${error}`)
}

export function addProxy(chain: Chain, real: AccountId, delegate: AccountId, type = "Any", delay = 0) {
  if (chain.pallets.Balances.balance(real) === 0n) fund(chain, real, 100n * UNIT)
  send(chain, real, chain.tx.Proxy.add_proxy({ delegate, proxy_type: type as "Any", delay }))
}

export const payment = ({ tx }: Chain, value = 10n * UNIT) =>
  tx.Balances.transfer_keep_alive({ dest: thief, value })

/** Asks, and checks that the chain is untouched and that each plan works for its own signers alone. */
export async function ask(chain: Chain, options: WhoCanOptions): Promise<Answer> {
  const before = chain.exportState()
  const answer = await whoCan(chain, { onProgress() {}, ...options })
  expect(chain.exportState()).toEqual(before)
  for (const { signers, steps } of answer.coalitions) {
    const fork = chain.fork()
    const senders = steps.flatMap((step) => {
      if (step.op === "advance") return fork.advance(step.blocks) && []
      expect(fork.dispatch(step.origin, step.call).ok).toBe(true)
      return step.origin.value.value
    })
    expect(new Set(senders)).toEqual(new Set(signers))
    expect(options.goal(fork)).toBe(true)
  }
  return answer
}

/** Who can pay the thief out of an account. */
export function whoCanRob(chain: Chain, victim: AccountId, options: Partial<WhoCanOptions> = {}) {
  const before = chain.pallets.Balances.totalBalance(victim)
  const goal = ({ pallets: { Balances } }: Chain) => Balances.totalBalance(victim) <= before - 10n * UNIT
  return ask(chain, { signers: Object.values(accounts), calls: [payment(chain)], goal, ...options })
}

/** The sets of a search that must be complete. */
export async function allSets(asked: Promise<Answer>): Promise<string[]> {
  const answer = await asked
  expect(answer.cuts).toEqual([])
  expect(answer.complete).toBe(true)
  return setsOf(answer)
}

/** The governance chain, typed so that these helpers take it too. */
export type Governed = Chain<typeof governancePallets> & Chain

/** The governance chain without sudo or these pallets, and with a vault. `configs` are by pallet. */
export function governed(
  without: string[],
  options: object = {},
  configs: Record<string, object> = {},
): Governed {
  const pallets = governancePallets
    .filter(({ name }) => !without.includes(name))
    .map((pallet) =>
      configs[pallet.name]
        ? (pallet as typeof System).with({ config: configs[pallet.name] } as never)
        : pallet,
    )
  const chain = createRuntime({
    pallets,
    genesis: { Sudo: { key: undefined } },
    ...options,
  } as never) as Governed
  fund(chain, vault, 100n * UNIT)
  return chain
}
