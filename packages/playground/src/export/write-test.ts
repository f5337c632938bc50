/** A scenario as a vitest test that uses only the public API, as one would write it by hand. */
import { Balance, type Event, type Outcome, type Setting, type Tagged } from "@palletsim/pallets"
import { accounts, payloadOf } from "@palletsim/runtime"
import {
  type AdvanceEffect,
  type ChainName,
  chainNameOf,
  type DataNode,
  type Effect,
  eventName,
  readPattern,
  readValue,
  type Scenario,
  type Step,
  tasksNotRun,
} from "@palletsim/scenario"
import type { AnyType } from "@palletsim/storage"
import { type PlayedStep, type Session, titleOf } from "../session.js"
import { around, type Code, comment, invoke, layOut, list, object } from "./code.js"
import { Names } from "./names.js"
import { assertion, StorageWriter } from "./storage.js"
import { ValueWriter } from "./values.js"
import { writeWhoCan } from "./who-can.js"

const IMPORTS = [
  "account",
  "accounts",
  "createRuntime",
  "governancePallets",
  "multisigAccount",
  "type Outcome",
  "origins",
  "pureAccountOf",
  "spendable",
  "UNIT",
]

const resultsFunction = (chain: ChainName) => {
  const type = chain === "dev" ? "Outcome" : "Outcome<typeof governancePallets>"
  return `/** How each call that ran within ended, in the order in which they began. */
const results = ({ inner }: Pick<${type}, "inner">): string[] =>
  inner.flatMap((call) => [call.error?.name ?? "ok", ...results(call)])`
}

/** Test runners obey these pragmas anywhere in a file, even within strings, so a user's text must not form one. */
const PRAGMA = /@(?=vitest-|jest-|module-tag|ts-)/g

const text = (node: DataNode): string => JSON.stringify(node.text())

/** The errors that a step expects of the calls within it, as code. */
const failuresIn = (expected: DataNode): string[] =>
  [expected.at("inner"), expected.at("failures")]
    .flatMap((node) => (node.isGiven ? node.items() : []))
    .filter(({ data }) => data !== "ok")
    .map(text)

function writeSettings(values: ValueWriter, { sections }: Scenario, section: "constants" | "genesis"): Code {
  const { scope } = values
  const pallets = scope.runtime.pallets.filter(({ name }) => sections[section].at(name).isGiven)
  return object(
    pallets.map(({ name, definition, resolve }) => {
      const settings: Readonly<Record<string, Setting<AnyType>>> = definition[section]
      const fields = sections[section]
        .at(name)
        .entries()
        .map(([key, node]) => {
          const type = resolve((settings[key] as Setting<AnyType>).type)
          return [key, values.input(type, readValue(scope, type, node))] as const
        })
      return [name, object(fields)]
    }),
  )
}

class StepWriter {
  readonly #storage: StorageWriter

  constructor(
    private readonly names: Names,
    private readonly values: ValueWriter,
    private readonly step: Step,
    private readonly result: string,
  ) {
    this.#storage = new StorageWriter(names, values)
  }

  write(effect: Effect): void {
    const expected = this.step.node.at("expect")
    this.#act(effect, expected)
    for (const [name, funds] of expected.at("balances").entries()) this.#balance(name, funds)
    for (const node of expected.at("storage").isGiven ? expected.at("storage").items() : [])
      this.#add(...this.#storage.expectations(node))
  }

  #add(...lines: Code[]): void {
    this.names.body.push(...lines)
  }

  #act(effect: Effect, expected: DataNode): void {
    if ("trace" in effect) this.#call(effect.kind, effect.trace.outcome, expected)
    if (effect.kind === "write") this.#add(this.#storage.write(this.step.node.at("write")))
    if (effect.kind === "advance") this.#advance(effect, expected)
    if (effect.kind === "whoCan") writeWhoCan(this.names, this.values, effect, this.result, expected)
    if (effect.kind === "clear") {
      const clear = this.#storage.clear(effect.target, effect.limit)
      const { data } = expected.at("result")
      const matcher = data === "AllRemoved" ? "toBeUndefined" : "toBeDefined"
      this.#add(data ? assertion(around("", clear, ".maybe_cursor"), matcher) : clear)
    }
  }

  #call(method: string, outcome: Outcome, expected: DataNode): void {
    const { names, values, result } = this
    const [tip, pure] = [this.step.node.at("tip"), this.step.node.at("pure")]
    const options = tip.isGiven
      ? [object([["tip", values.input(Balance, readValue(values.scope, Balance, tip))]])]
      : []
    const call = invoke(
      `chain.${method}`,
      values.origin(outcome.origin),
      values.call(outcome.call),
      ...options,
    )
    const id = names.constant(result, result, (identifier) => around(`const ${identifier} = `, call))
    if (pure.isGiven)
      names.constant(
        `account ${pure.text()}`,
        pure.text(),
        (who) => `const ${who} = ${names.use("pureAccountOf")}(${id})`,
      )

    const error = expected.at("result")
    if (error.isGiven && error.data !== "ok") this.#add(assertion(id, "toFailWith", text(error)))
    else if (failuresIn(expected).length === 0) this.#add(assertion(id, "toSucceed"))
    else this.#add(assertion(id, "toSucceed", "{ allowInnerFailures: true }"))
    this.#innerResults(id, expected)
    if (expected.at("events").isGiven) this.#events(id, expected.at("events").items())
  }

  #advance({ from, to, until, passed }: AdvanceEffect, expected: DataNode): void {
    const hasWithin = this.step.node.at("advance").at("within").isGiven
    const code = until
      ? `chain.advanceUntil(${JSON.stringify(until.event)}${hasWithin ? `, { within: ${until.within} }` : ""})`
      : `chain.advance(${to - from})`
    const hasChecks =
      passed.inner.length + tasksNotRun(passed).length > 0 ||
      ["inner", "failures", "events"].some((key) => expected.at(key).isGiven)
    const blockNumber = assertion("chain.blockNumber", "toBe", String(to))
    if (!hasChecks) return this.#add(code, blockNumber)

    const id = this.names.constant(this.result, this.result, (identifier) => `const ${identifier} = ${code}`)
    this.#add(blockNumber)
    const failures = [...new Set(failuresIn(expected))]
    if (failures.length === 0 && passed.inner.length > 0) this.#add(assertion(id, "toSucceed"))
    this.#add(...failures.map((name) => assertion(id, "toHaveInnerFailure", name)))
    this.#innerResults(id, expected)
    const events = expected.at("events").isGiven ? expected.at("events").items() : undefined
    const { scope } = this.values
    const allowed = events?.map((node) =>
      eventName(readPattern(scope, scope.runtime.types.RuntimeEvent, node) as Event),
    )
    for (const name of new Set(tasksNotRun(passed).map(eventName)))
      if (!allowed?.includes(name)) this.#add(assertion(id, "not.toEmit", JSON.stringify(name)))
    if (events) this.#events(id, events)
  }

  #innerResults(id: string, expected: DataNode): void {
    const lists = { inner: `results(${id})`, failures: `results(${id}).filter((result) => result !== "ok")` }
    for (const [key, actual] of Object.entries(lists).filter(([key]) => expected.at(key).isGiven)) {
      this.names.use("type Outcome")
      this.#add(assertion(actual, "toEqual", list(expected.at(key).items().map(text))))
    }
  }

  #events(id: string, events: readonly DataNode[]): void {
    const { scope, output } = this.values
    const { RuntimeEvent } = scope.runtime.types
    if (events.length === 0) this.#add(assertion(`${id}.events`, "toEqual", "[]"))
    for (const node of events) {
      const { type: pallet, value: event } = readPattern(scope, RuntimeEvent, node) as Tagged<Tagged>
      const fields =
        event.value === undefined
          ? []
          : [output(payloadOf(payloadOf(RuntimeEvent, pallet), event.type), event.value)]
      this.#add(assertion(id, "toEmit", JSON.stringify(`${pallet}.${event.type}`), ...fields))
    }
  }

  #balance(name: string, node: DataNode): void {
    const { names, values } = this
    const who = values.account(values.scope.account(node.withData(name)))
    for (const [field, amount] of typeof node.data === "string"
      ? [["free", node] as const]
      : node.entries()) {
      const actual =
        field === "spendable"
          ? `${names.use("spendable")}(chain, ${who}).amount`
          : `${names.use("query")}.System.Account.get(${who}).data.${field}`
      this.#add(assertion(actual, "toBe", values.output(Balance, readValue(values.scope, Balance, amount))))
    }
  }
}

function writeStep(
  names: Names,
  scenario: Scenario,
  { step, report, fault, after }: PlayedStep,
  number: number,
): void {
  if (!report) throw new Error(`Step ${number} cannot run, so there is no test to export. ${fault}`)
  names.body.push("", ...comment(step.say ?? ""))
  const values = new ValueWriter(names, scenario, after.scope, step.node)
  new StepWriter(names, values, step, `step${number}`).write(report.effect)
}

export function writeTest({ scenario, start, played }: Session): string {
  if (played.length === 0) throw new Error("There are no steps to export yet. Add one first")
  const names = new Names()
  const { body } = names
  const values = new ValueWriter(names, scenario, start.scope)
  const chain = chainNameOf(scenario)
  const settings: (readonly [string, Code])[] = (["constants", "genesis"] as const)
    .filter((section) => !scenario.sections[section].isEmpty)
    .map((section) => [section, writeSettings(values, scenario, section)] as const)
  if (chain === "governance") settings.unshift(["pallets", names.use("governancePallets")])
  body.push(
    around(
      "const chain = ",
      invoke(names.use("createRuntime"), ...(settings.length > 0 ? [object(settings)] : [])),
    ),
  )
  const setUpLength = body.length
  for (const [i, each] of played.entries()) writeStep(names, scenario, each, i + 1)

  const [people, members] = [names.used(Object.keys(accounts)), names.used(["query", "tx"])]
  if (members.length > 0) body.splice(setUpLength, 0, `const { ${members.join(", ")} } = chain`)
  if (people.length > 0) body.unshift(`const { ${people.join(", ")} } = ${names.use("accounts")}`)
  const imports = names.used(IMPORTS)
  const searches = names.used(["whoCan"]).length > 0
  const lines = [
    `import { ${imports.join(", ")} } from "palletsim"`,
    ...(searches ? ['import { whoCan } from "palletsim/explore"'] : []),
    'import { expect, test } from "palletsim/vitest"',
    "",
    ...(imports.includes("type Outcome") ? [resultsFunction(chain), ""] : []),
    ...comment(scenario.about ?? ""),
    `test(${JSON.stringify(titleOf(scenario))}, ${searches ? "async " : ""}() => {`,
    ...body.map((line) => line && layOut(line, "  ")),
    "})\n",
  ]
  return lines.join("\n").replace(PRAGMA, "\\u0040")
}
