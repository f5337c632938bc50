/** Funded accounts, and plain transfers among them. */
import { createHash } from "node:crypto"
import { type AccountId, type Chain, createRuntime, UNIT } from "palletsim"

export const FUNDS = 1_000_000n * UNIT
export const CALLS_PER_BLOCK = 100

let made = 0

/** Accounts that this process has not seen, so that no earlier round has hashed their keys. */
export const newPeople = (count: number): AccountId[] =>
  Array.from(
    { length: count },
    (): AccountId => `0x${createHash("sha256").update(`${made++}`).digest("hex")}`,
  )

export const funding = (people: readonly AccountId[]) => ({
  Balances: { balances: people.map((who) => [who, FUNDS] as const) },
})

export const fundedChain = (people: readonly AccountId[]): Chain =>
  createRuntime({ genesis: funding(people) })

/** The sender of call `i`. A prime stride visits everyone before anyone twice, and no two neighbours in turn. */
export const senderOf = (people: readonly AccountId[], i: number) =>
  people[(i * 7919) % people.length] as AccountId

/** Never the sender. */
export const receiverOf = (people: readonly AccountId[], i: number) =>
  people[(i * 7919 + 1 + ((i * 104_729) % (people.length - 1))) % people.length] as AccountId

export const transferOf = ({ tx }: Chain, people: readonly AccountId[], i: number) =>
  tx.Balances.transfer_keep_alive({ dest: receiverOf(people, i), value: UNIT + BigInt(i) })

/** Builds transfers `first` to `first + count`, and gives a function that dispatches one of them. */
export function transfers(chain: Chain, people: readonly AccountId[], count: number, first = 0) {
  const calls = Array.from({ length: count }, (_, i) => transferOf(chain, people, first + i))
  const senders = calls.map((_, i) => senderOf(people, first + i))
  return (i: number, on = chain): void => {
    const outcome = on.dispatch(senders[i] as AccountId, calls[i] as (typeof calls)[number])
    if (!outcome.ok) throw new Error(`A transfer failed: ${outcome.error}`)
  }
}

/** `send`, with a new block after every hundred. */
export const inBlocks = (chain: Chain, send: (i: number) => void) => (i: number) => {
  send(i)
  if ((i + 1) % CALLS_PER_BLOCK === 0) chain.advance()
}
