/** Matchers of what a call wrote. */
import { oneOf, type SystemContext } from "@palletsim/pallets"
import { findInstance, printInteger, render } from "@palletsim/runtime"
import {
  type AccountId,
  checkNames,
  checkValue,
  type Hex,
  int,
  isRecord,
  type Key,
  type Layout,
} from "@palletsim/storage"
import { type Subject, subjectOf, type Verdict, wanted } from "./subject.js"

type AccountInfo = ReturnType<SystemContext["storage"]["Account"]["get"]>

/** Where one balance is stored, and how to read and print it. */
interface Purse {
  readonly key: Hex | undefined
  readonly name: string
  amountIn(stored: unknown): bigint
  print(amount: bigint): string
}

const Difference = int(256, true)
const Part = oneOf("free", "reserved", "frozen", "total")

function nativePurse({ runtime, printer }: Subject, who: AccountId, given: unknown): Purse {
  const part = Part.check((given ?? "free") as never, "toChangeBalance: part")
  return {
    key: runtime.system.layouts.Account?.rawKey([who]),
    name: `${part} balance`,
    amountIn(stored) {
      const { data } = stored as AccountInfo
      return part === "total" ? data.free + data.reserved : data[part]
    },
    print: (amount) => render(printer.values.amount(amount)),
  }
}

function assetPurse({ runtime, printer }: Subject, who: AccountId, asset: unknown, pallet: unknown): Purse {
  const layout = findInstance(runtime, "pallet_assets", pallet, "Assets").layouts.Account as Layout
  const keys = layout.checkKeys([asset, who])
  const [[, Id]] = layout.keys as [Key]
  return {
    key: layout.rawKey(keys),
    name: `balance of asset ${render(printer.values.value(Id, keys[0]))}`,
    amountIn: (stored) => (stored as { balance: bigint }).balance,
    print: printInteger,
  }
}

export function toChangeBalance(received: unknown, who: unknown, by?: unknown, which: unknown = {}): Verdict {
  const subject = subjectOf(received, "toChangeBalance")
  const { name, outcome, printer, explain } = subject
  const account = subject.runtime.checkAccount(who, "toChangeBalance: the account")
  if (isRecord(by))
    throw new TypeError("toChangeBalance takes its options third; for any change, pass undefined before them")
  const expected =
    by === undefined ? undefined : (checkValue(Difference, by, "toChangeBalance: the change") as bigint)
  const isAsset = isRecord(which) && (which.asset !== undefined || "pallet" in which)
  checkNames(which, isAsset ? ["asset", "pallet"] : ["part", "asset"], "toChangeBalance's options")
  const purse = isAsset
    ? assetPurse(subject, account, which.asset, which.pallet)
    : nativePurse(subject, account, which.part)

  const change = outcome.changes.find(({ key }) => key === purse.key)
  const amountIn = (stored: unknown) => (typeof stored === "object" ? purse.amountIn(stored) : 0n)
  const [before, after] = [amountIn(change?.before), amountIn(change?.after)]
  const pass = expected === undefined ? after !== before : after - before === expected
  const signed = (amount: bigint) => `${amount > 0n ? "+" : ""}${purse.print(amount)}`
  return {
    pass,
    message() {
      const what = `${render(printer.values.account(account))}'s ${purse.name}`
      const found =
        after === before
          ? "it did not change"
          : `it changed by ${signed(after - before)}, from ${purse.print(before)} to ${purse.print(after)}`
      const amount = expected === undefined ? "" : ` by ${signed(expected)}`
      return explain(`Expected ${name} ${wanted(pass)} change ${what}${amount}, but ${found}`)
    },
  }
}

export function toLeaveStorageUnchanged(received: unknown): Verdict {
  const { name, outcome, printer, explain } = subjectOf(received, "toLeaveStorageUnchanged")
  const pass = outcome.changes.length === 0
  const diff = () => outcome.changes.map((change) => `\n  ${render(printer.change(change))}`).join("")
  return {
    pass,
    message: () =>
      explain(
        pass
          ? `Expected ${name} to change storage, but it changed nothing`
          : `Expected ${name} to leave storage unchanged, but it changed:${diff()}`,
      ),
  }
}
