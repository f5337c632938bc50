import type { Caller } from "../frame/types.js"

/**
 * How the origin that asks ranks against the one that scheduled a task; `undefined` if they do not compare.
 *
 * @see {@link EqualPrivilegeOnly}
 */
export type PrivilegeCmp = (asking: Caller, owner: Caller) => "Less" | "Equal" | "Greater" | undefined

function isSame(a: unknown, b: unknown): boolean {
  if (typeof a !== "object" || typeof b !== "object" || a === null || b === null) return a === b
  const others = new Map(Object.entries(b))
  const parts = Object.entries(a)
  return parts.length === others.size && parts.every(([key, part]) => isSame(part, others.get(key)))
}

/**
 * Lets only the very origin that scheduled a task change it. Even root cannot cancel another's.
 *
 * @example Scheduler.with({ config: { OriginPrivilegeCmp: EqualPrivilegeOnly } })
 */
export const EqualPrivilegeOnly: PrivilegeCmp = (asking, owner) =>
  isSame(asking, owner) ? "Equal" : undefined
