/** A `whoCan` step as code. */
import type { DataNode, Goal, WhoCanEffect } from "@palletsim/scenario"
import { around, type Code, list, object } from "./code.js"
import type { Names } from "./names.js"
import { assertion } from "./storage.js"
import type { ValueWriter } from "./values.js"

/** The search leaves `chain` as it is, so the goal compares with that. */
function goalCode(values: ValueWriter, { loses, gains, changes, emits }: Goal): string {
  const totals = (who: NonNullable<Goal["loses"]>) =>
    ["reached", "chain"].map((at) => `${at}.pallets.Balances.totalBalance(${values.account(who)})`)
  const count = (at: string) =>
    `${at}.query.System.Events.get().filter(({ event }) => [event.type, event.value.type].join(".") === ${JSON.stringify(emits)}).length`
  const conditions = [
    loses && totals(loses).join(" < "),
    gains && totals(gains).join(" > "),
    changes && `reached.store.get("${changes.raw}") !== chain.store.get("${changes.raw}")`,
    emits && `${count("reached")} > (reached.blockNumber === chain.blockNumber ? ${count("chain")} : 0)`,
  ]
  return `(reached) => ${conditions.filter(Boolean).join(" && ")}`
}

export function writeWhoCan(
  names: Names,
  values: ValueWriter,
  { question, answer }: WhoCanEffect,
  result: string,
  expected: DataNode,
): void {
  const { signers, multisigs, calls, goal, limits } = question
  const accountsCode = (accounts: typeof signers) => list(accounts.map((who) => values.account(who)))
  const multisigsCode = multisigs.map(({ signatories, threshold }) =>
    object([
      ["signatories", accountsCode(signatories)],
      ["threshold", String(threshold)],
    ]),
  )
  const options = object([
    ["signers", accountsCode(signers)],
    ...(multisigs.length > 0 ? [["multisigs", list(multisigsCode)] as const] : []),
    ["calls", list(calls.map((call) => values.call(call)))],
    ["goal", goalCode(values, goal)],
    ...Object.entries(limits).map(([name, limit]): [string, Code] => [name, String(limit)]),
  ])
  const id = names.constant(result, result, (identifier) =>
    around(`const ${identifier} = await ${names.use("whoCan")}(chain, `, options, ")"),
  )
  const { scope } = values
  const sets = expected.at("coalitions").isGiven
    ? expected
        .at("coalitions")
        .items()
        .map((set) => set.items().map((who) => scope.account(who)))
    : answer.coalitions.map((coalition) => coalition.signers)
  const setsCode = list(sets.map((set) => around("new Set(", accountsCode(set), ")")))
  names.body.push(
    assertion(`${id}.complete`, "toBe", String(expected.at("complete").data ?? true)),
    assertion(
      `new Set(${id}.coalitions.map(({ signers }) => new Set(signers)))`,
      "toEqual",
      around("new Set(", setsCode, ")"),
    ),
  )
}
