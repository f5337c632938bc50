/** What a step's `expect` asks for. */
import { Balance, type Event } from "@palletsim/pallets"
import { type Chain, Printer, render, runtimeInstanceOf, spendable } from "@palletsim/runtime"
import {
  ABSENT,
  type AccountId,
  type AnyType,
  Bytes,
  bool,
  decodeOrAbsent,
  decoderOf,
  printable,
  Struct,
  Tuple,
  Vec,
} from "@palletsim/storage"
import { checkErrorName, compilePattern } from "@palletsim/testing"
import type { Effect } from "./actions.js"
import type { AdvanceEffect } from "./advance.js"
import type { DataNode, Position } from "./data-node.js"
import type { Action, Step } from "./format.js"
import { readPattern, readValue } from "./read-value.js"
import {
  type Activity,
  activityOf,
  eventName,
  innerCallsOf,
  innerFailuresOf,
  resultOf,
  tasksNotRun,
} from "./results.js"
import type { Scope } from "./scope.js"
import {
  describeKeyCount,
  entriesAt,
  entryAt,
  readTarget,
  type StorageTarget,
  targetName,
} from "./storage-target.js"
import type { WhoCanEffect } from "./who-can.js"

export interface Check {
  /** What was checked, such as `result` or `Assets.Asset(7)`. */
  readonly subject: string
  /** Each way in which it differs; none if it holds. */
  readonly problems: readonly string[]
  /** Whether it is a default, not written in the step: a call and those within it must succeed. */
  readonly isImplied: boolean
  readonly position: Position | undefined
}

type RunCheck = (effect: Effect, chain: Chain) => Check | undefined

const Funds = Struct({ free: Balance, reserved: Balance, frozen: Balance, spendable: Balance })

const outcomeOf = (effect: Effect) => (effect as Extract<Effect, { trace: unknown }>).trace.outcome

const listed = (names: readonly string[]) => `[${names.join(", ")}]`

class Expectations {
  readonly all: RunCheck[] = []
  readonly #printer: Printer

  constructor(private readonly scope: Scope) {
    this.#printer = new Printer(scope.runtime, { ...scope.printOptions, full: true })
  }

  callResult(node: DataNode): void {
    const expected = node.isGiven ? this.#readResult(node) : "ok"
    this.#add("result", node, (effect) => differs(resultOf(outcomeOf(effect)), expected))
  }

  clearResult(node: DataNode): void {
    const expected = node.text()
    if (expected !== "AllRemoved" && expected !== "SomeRemaining") node.mustBe("AllRemoved or SomeRemaining")
    this.#add("result", node, (effect) =>
      differs(
        effect.kind === "clear" && effect.result.maybe_cursor ? "SomeRemaining" : "AllRemoved",
        expected,
      ),
    )
  }

  inner(node: DataNode): void {
    const expected = node.isGiven ? node.items().map((each) => this.#readResult(each)) : undefined
    this.#add("inner results", node, (effect) => {
      const actual = innerCallsOf(activityOf(effect) as Activity).map(resultOf)
      const wanted = expected ?? (outcomeOf(effect).ok ? actual.map(() => "ok") : actual)
      return differs(listed(actual), listed(wanted))
    })
  }

  /** Only the calls that fail are listed. Where `node` is not given, none may. */
  failures(node: DataNode): void {
    const names = node.isGiven ? node.items("a list of errors' names") : []
    const expected = names.map((each) =>
      each.data === "ok" ? each.mustBe("the name of an error") : this.#readResult(each),
    )
    this.#add("inner failures", node, (effect) => {
      const activity = activityOf(effect) as Activity
      if (!node.isGiven && activity.inner.length === 0) return undefined
      return differs(listed(innerFailuresOf(activity).map(resultOf)), listed(expected))
    })
  }

  /** A scheduled call that cannot run has no result, so only its event among `events` allows it. */
  scheduledCallsRun(events: DataNode): void {
    const allowed = events.isGiven ? events.items().map((each) => this.#readEventName(each)) : []
    this.#add("scheduled calls", events.withData(undefined), (effect) => {
      const names = new Set(tasksNotRun(activityOf(effect) as Activity).map(eventName))
      const problems = [...names]
        .filter((name) => !allowed.includes(name))
        .map((name) => `one did not run, and ${name} is not among the expected events`)
      return problems.length > 0 ? problems : undefined
    })
  }

  awaitedEvent(node: DataNode): void {
    this.#add("until", node, (effect) => {
      const { passed, from, to } = effect as AdvanceEffect
      return passed.events.some((event) => eventName(event) === node.data)
        ? []
        : [`no hook emitted ${node.text()} from block ${from} to block ${to}`]
    })
  }

  /** The listed events must come in that order, with any others between them. An empty list means none at all. */
  events(node: DataNode): void {
    const type = this.scope.runtime.types.RuntimeEvent
    const expected = node
      .items()
      .map((each) => ({ name: this.#readEventName(each), compare: this.#compile(type, each) }))
    this.#add("events", node, (effect) => {
      const { events } = activityOf(effect) as Activity
      const names = events.map(eventName)
      if (expected.length === 0) return differs(listed(names), "[]")
      let next = 0
      for (const { name, compare } of expected) {
        const found = events.findIndex((event, i) => i >= next && compare(event).length === 0)
        const sameName = names.indexOf(name, next)
        if (found < 0 && sameName >= 0) return compare(events[sameName])
        if (found < 0) return [`no ${name}${next > 0 ? ` after ${names[next - 1]}` : ""}`]
        next = found + 1
      }
      return []
    })
  }

  /** A search must be complete, unless `node` says that it is not. */
  complete(node: DataNode): void {
    const expected = !node.isGiven || readValue(this.scope, bool, node)
    this.#add("complete", node, (effect) => {
      const { complete, cuts } = (effect as WhoCanEffect).answer
      if (complete === expected) return []
      return complete ? ["the search was complete"] : cuts.map(({ message }) => printable(message))
    })
  }

  /** Neither the sets nor their signers need be in order. */
  coalitions(node: DataNode): void {
    const nameOf = (who: AccountId) => render(this.#printer.values.account(who))
    const print = (sets: readonly (readonly AccountId[])[]) =>
      listed(sets.map((set) => listed(set.map(nameOf).sort())).sort())
    const sets = node
      .items("a list of lists of signers")
      .map((set) => set.items("a list of signers").map((who) => this.scope.account(who)))
    this.#add("coalitions", node, (effect) =>
      differs(print((effect as WhoCanEffect).answer.coalitions.map(({ signers }) => signers)), print(sets)),
    )
  }

  balance(name: string, node: DataNode): void {
    const who = this.scope.account(node.withData(name))
    const isFree = typeof node.data === "string"
    if (!isFree && node.entries().length === 0)
      node.mustBe("an amount, or some of free, reserved, frozen, spendable")
    const compare = this.#compile(Funds, isFree ? node.withData({ free: node.data }) : node)
    this.#add(`${printable(name)}'s balance`, node, (_, chain) =>
      compare({ ...chain.query.System.Account.get(who).data, spendable: spendable(chain, who).amount }),
    )
  }

  storage(node: DataNode): void {
    const { value, order, raw } = node.fields(["item", "key", "value", "order", "raw"])
    const target = readTarget(this.scope, node)
    const subject = targetName(this.#printer, target)
    if (!value.isGiven && !order.isGiven && !raw.isGiven) node.fail(`${subject} needs a value, order or raw`)
    if (value.isGiven) this.#value(subject, target, value)
    if (order.isGiven) this.#order(subject, target, order)
    if (raw.isGiven) {
      const expected = readValue(this.scope, Bytes, raw) as string
      this.#add(`the raw key of ${subject}`, raw, () => differs(target.raw, expected))
    }
  }

  #readEventName(node: DataNode): string {
    const pattern = readPattern(this.scope, this.scope.runtime.types.RuntimeEvent, node) as Event
    return pattern.value ? eventName(pattern) : node.mustBe("an event, such as Balances.Transfer")
  }

  #readResult(node: DataNode): string {
    const result = node.text("ok, or the name of an error")
    if (result !== "ok") node.locateErrors(() => checkErrorName(this.scope.runtime, result, node.name))
    return result
  }

  #value(subject: string, { layout, isWhole, raw }: StorageTarget, node: DataNode): void {
    if (!isWhole) node.fail(`${describeKeyCount(layout)}, and a value needs a whole key`)
    const compare = node.isEmpty ? undefined : this.#compile(layout.value, node)
    this.#add(subject, node, (_, chain) => {
      const { value, bytes } = entryAt(runtimeInstanceOf(chain), raw)
      const shown = render(this.#printer.stored(raw, value, bytes))
      if (!compare) return bytes === undefined ? [] : differs(shown, "nothing")
      if (bytes === undefined) return layout.hasDefault ? compare(layout.fallback) : ["nothing is stored"]
      return decodeOrAbsent(decoderOf(layout.value), bytes) === ABSENT
        ? [`${shown} does not decode`]
        : compare(value)
    })
  }

  #order(subject: string, target: StorageTarget, node: DataNode): void {
    const { layout, keys } = target
    if (target.isWhole) node.fail("order takes a map, or leading keys of one")
    const opaque = layout.keys.find(([hasher]) => !hasher.reversible)
    if (opaque) node.fail(`${layout.label} cannot give keys back: ${opaque[0].name} is not reversible`)
    const rest = layout.keys.slice(keys.length).map(([, type]) => type)
    const [only] = rest.length === 1 ? rest : []
    const type = Vec(only ?? Tuple(...rest))
    const print = (list: unknown) => render(this.#printer.values.value(type, list))
    const expected = print(readValue(this.scope, type, node))
    this.#add(`the order of ${subject}`, node, (_, chain) => {
      const found = entriesAt(runtimeInstanceOf(chain), target).flatMap((entry) =>
        entry.keys ? [entry.keys.slice(keys.length)] : [],
      )
      return differs(print(only ? found.map(([key]) => key) : found), expected)
    })
  }

  #compile(type: AnyType, node: DataNode) {
    const pattern = readPattern(this.scope, type, node)
    return node.locateErrors(() => compilePattern(this.#printer.values, type, pattern, node.name))
  }

  /** `find` gives the problems, or `undefined` if the step did nothing that a default check is about. */
  #add(
    subject: string,
    node: DataNode,
    find: (effect: Effect, chain: Chain) => readonly string[] | undefined,
  ): void {
    this.all.push((effect, chain) => {
      const problems = node.locateErrors(() => find(effect, chain))
      return problems && { subject, problems, isImplied: !node.isGiven, position: node.position }
    })
  }
}

const differs = (actual: string, expected: string): string[] =>
  actual === expected ? [] : [`expected ${printable(expected)}, got ${actual}`]

const isCall = (action: Action | undefined) => action === "dispatch" || action === "submit"

export function prepareChecks(scope: Scope, { action, node }: Step): readonly RunCheck[] {
  const { result, inner, failures, events, balances, storage, coalitions, complete } = node
    .at("expect")
    .fields(["result", "inner", "failures", "events", "balances", "storage", "coalitions", "complete"])
  const expectations = new Expectations(scope)
  if (isCall(action)) {
    expectations.callResult(result)
    if (inner.isGiven || !failures.isGiven) expectations.inner(inner)
    if (failures.isGiven) expectations.failures(failures)
    if (events.isGiven) expectations.events(events)
  } else if (action === "advance") {
    if (result.isGiven)
      result.fail(
        "This step makes no call, so it has no result; failures lists the scheduled calls that fail",
      )
    const until = node.at("advance").at("until")
    if (until.isGiven) expectations.awaitedEvent(until)
    if (inner.isGiven) expectations.inner(inner)
    if (failures.isGiven || !inner.isGiven) expectations.failures(failures)
    expectations.scheduledCallsRun(events)
    if (events.isGiven) expectations.events(events)
  } else {
    if (action === "clear" && result.isGiven) expectations.clearResult(result)
    const stray = [inner, failures, events, ...(action === "clear" ? [] : [result])].find(
      (each) => each.isGiven,
    )
    stray?.fail(`This step makes no call, so it has no ${stray.name} to expect`)
  }
  if (action === "whoCan") {
    expectations.complete(complete)
    if (coalitions.isGiven) expectations.coalitions(coalitions)
  } else {
    const stray = [coalitions, complete].find((each) => each.isGiven)
    stray?.fail(`${stray.name} goes only with whoCan`)
  }
  for (const [name, funds] of balances.entries("a mapping of accounts to amounts"))
    expectations.balance(name, funds)
  for (const each of storage.isGiven ? storage.items() : []) expectations.storage(each)
  return expectations.all
}
