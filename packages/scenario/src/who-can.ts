/** The `whoCan` step: a question in plain data, and its answer. */
import type { Call, Event } from "@palletsim/pallets"
import { accounts, type Chain, findEvent } from "@palletsim/runtime"
import { type AccountId, u16, u32 } from "@palletsim/storage"
import { type Answer, Inquiry, type WhoCanOptions } from "@palletsim/testing"
import type { DataNode } from "./data-node.js"
import { readValue } from "./read-value.js"
import { eventName } from "./results.js"
import type { Scope } from "./scope.js"
import { describeKeyCount, readTarget, type StorageTarget } from "./storage-target.js"

/** All that is given must hold at once. */
export interface Goal {
  /** Its total balance is lower than at the start. */
  readonly loses: AccountId | undefined
  readonly gains: AccountId | undefined
  readonly changes: StorageTarget | undefined
  /** An event's name. One that the open block had at the start does not count. */
  readonly emits: string | undefined
}

const LIMITS = ["repeats", "derivatives", "maxStates", "maxBlocks"] as const

export interface Question {
  readonly signers: readonly AccountId[]
  readonly multisigs: readonly { readonly signatories: readonly AccountId[]; readonly threshold: number }[]
  readonly calls: readonly Call[]
  readonly goal: Goal
  readonly limits: Pick<WhoCanOptions, (typeof LIMITS)[number]>
}

export interface WhoCanEffect {
  readonly kind: "whoCan"
  readonly question: Question
  readonly answer: Answer
}

function readGoal(scope: Scope, node: DataNode): Goal {
  const { loses, gains, changes, emits } = node.fields(["loses", "gains", "changes", "emits"])
  if (node.entries().length === 0) node.mustBe("a mapping with loses, gains, changes or emits")
  if (emits.isGiven)
    emits.locateErrors(() => findEvent(scope.runtime, emits.text("an event's name"), "emits"))
  changes.fields(["item", "key"])
  const target = changes.isGiven ? readTarget(scope, changes) : undefined
  if (target && !target.isWhole)
    changes.fail(`${describeKeyCount(target.layout)}, and changes needs a whole key`)
  return {
    loses: loses.isGiven ? scope.account(loses) : undefined,
    gains: gains.isGiven ? scope.account(gains) : undefined,
    changes: target,
    emits: emits.isGiven ? emits.text() : undefined,
  }
}

function readMultisig(scope: Scope, node: DataNode): Question["multisigs"][number] {
  const { multisig, threshold } = node.fields(["multisig", "threshold"])
  const signatories = multisig.items("a list of accounts").map((each) => scope.account(each))
  return { signatories, threshold: readValue(scope, u16, threshold) as number }
}

/** The multisigs that the scenario names count as well as those that the question lists. */
export function readQuestion(scope: Scope, node: DataNode): Question {
  const fields = node.fields(["signers", "multisigs", "calls", "goal", ...LIMITS])
  const { signers, multisigs, calls, goal } = fields
  const limitOf = (name: (typeof LIMITS)[number]) =>
    name === "repeats" && fields[name].data === false ? false : readValue(scope, u32, fields[name])
  return {
    signers: signers.isGiven
      ? signers.items("a list of accounts").map((each) => scope.account(each))
      : Object.values(accounts),
    multisigs: [...scope.multisigNodes, ...(multisigs.isGiven ? multisigs.items() : [])].map((each) =>
      readMultisig(scope, each),
    ),
    calls: calls.items("a list of calls").map((each) => scope.call(each)),
    goal: readGoal(scope, goal),
    limits: Object.fromEntries(
      LIMITS.filter((name) => fields[name].isGiven).map((name) => [name, limitOf(name)]),
    ),
  }
}

function goalOn(start: Chain, { loses, gains, changes, emits }: Goal): (chain: Chain) => boolean {
  const totalOf = ({ query }: Chain, who: AccountId) => {
    const { free, reserved } = query.System.Account.get(who).data
    return free + reserved
  }
  const countIn = ({ query }: Chain) =>
    query.System.Events.get().filter(({ event }) => eventName(event as Event) === emits).length
  return (chain) =>
    (!loses || totalOf(chain, loses) < totalOf(start, loses)) &&
    (!gains || totalOf(chain, gains) > totalOf(start, gains)) &&
    (!changes || chain.store.get(changes.raw) !== start.store.get(changes.raw)) &&
    (!emits || countIn(chain) > (chain.blockNumber === start.blockNumber ? countIn(start) : 0))
}

/** What `whoCan` takes, to ask the question of this chain. */
export const optionsFor = (chain: Chain, { goal, limits, ...rest }: Question): WhoCanOptions => ({
  ...rest,
  ...limits,
  goal: goalOn(chain, goal),
})

/** `onPause` is called all through the search, and may throw to end it. */
export function prepareWhoCan(
  scope: Scope,
  node: DataNode,
): (chain: Chain, onPause?: () => void) => WhoCanEffect {
  const question = readQuestion(scope, node)
  return (chain, onPause) => {
    const search = new Inquiry(chain, optionsFor(chain, question)).search()
    for (let next = search.next(); ; next = search.next()) {
      if (next.done) return { kind: "whoCan", question, answer: next.value }
      onPause?.()
    }
  }
}
