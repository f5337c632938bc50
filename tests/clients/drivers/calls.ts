/** Calls written once, which each driver builds with its own client's `tx`. */
import { stringCamelCase } from "@polkadot/util"

export const call = (path, args) => ({ kind: "call", path: path.split("."), args })
export const address = (account) => ({ kind: "address", account })
export const variant = (name) => ({ kind: "variant", name })

export const transfer = (to, value) => call("Balances.transfer_keep_alive", { dest: address(to), value })

/** Spells a value for one client. `spelling` has a function for each `kind`, and one for fields' names. */
export function spell(value, spelling) {
  if (typeof value !== "object") return value
  if (value.kind) return spelling[value.kind](value)
  return Object.fromEntries(
    Object.entries(value).map(([name, part]) => [spelling.field(name), spell(part, spelling)]),
  )
}

/** polkadot.js and dedot both have camel-case names and arguments by position. */
export function buildPositional(tx, { path, args }, spelling) {
  const [pallet, name] = path.map((part) => stringCamelCase(part))
  return tx[pallet][name](...Object.values(args).map((arg) => spell(arg, spelling)))
}
