import { type Context, type Hooks, Weight, ZERO_WEIGHT } from "@palletsim/pallets"
import type { Composed } from "./compose/blueprint.js"
import type { Machine } from "./machine.js"

type HookName = Exclude<keyof Hooks<unknown>, "idempotent">
type HookArguments<Name extends HookName> =
  NonNullable<Hooks<unknown>[Name]> extends (pallet: Context<unknown>, ...rest: infer Rest) => unknown
    ? Rest
    : never

const CHECKS: readonly HookName[] = ["preUpgrade", "postUpgrade", "tryState", "claims"]

/** Runs a pallet's hook, if it has one. A check's writes are undone, and so are any hook's if it throws. */
export function runHook<Name extends HookName>(
  machine: Machine,
  pallet: Composed,
  name: Name,
  ...args: HookArguments<Name>
): unknown {
  const hook = pallet.definition.hooks[name] as
    | ((pallet: Context<unknown>, ...rest: unknown[]) => unknown)
    | undefined
  return (
    hook &&
    machine.guard(
      `${pallet.name}.${name}`,
      () => hook(machine.contextOf(pallet), ...args),
      !CHECKS.includes(name),
    )
  )
}

/** `runHook`, for a hook that may return the weight that it used. */
export function weighHook<Name extends HookName>(
  machine: Machine,
  pallet: Composed,
  name: Name,
  ...args: HookArguments<Name>
): Weight {
  const used = runHook(machine, pallet, name, ...args)
  return used === undefined
    ? ZERO_WEIGHT
    : Weight.check(used as Weight, `What ${pallet.name}.${name} returned`)
}
