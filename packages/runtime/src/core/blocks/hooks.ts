import { type Context, type Hooks, Weight, ZERO_WEIGHT } from "@palletsim/pallets"
import type { PalletInstance } from "../compose/runtime-definition.js"
import { weightLimitIn } from "../dispatch/guesses.js"
import type { RuntimeInstance } from "../runtime-instance.js"

type HookName = Exclude<keyof Hooks<unknown>, "idempotent">
type HookArguments<Name extends HookName> =
  NonNullable<Hooks<unknown>[Name]> extends (pallet: Context<unknown>, ...rest: infer Rest) => unknown
    ? Rest
    : never

const CHECKS: readonly HookName[] = ["preUpgrade", "postUpgrade", "tryState", "claims", "nextWork"]

/** Runs a pallet's hook, if it has one. A check's writes are undone, and so are any hook's if it throws. */
export function runHook<Name extends HookName>(
  instance: RuntimeInstance,
  pallet: PalletInstance,
  name: Name,
  ...args: HookArguments<Name>
): unknown {
  const hook = pallet.definition.hooks[name] as
    | ((pallet: Context<unknown>, ...rest: unknown[]) => unknown)
    | undefined
  if (!hook) return undefined
  const label = `${pallet.name}.${name}`
  const run = () => hook(instance.contextOf(pallet), ...args)
  const { hookLog, system } = instance
  if (CHECKS.includes(name)) return instance.guard(label, run, false)
  if (!hookLog) return instance.guard(label, run)
  // Migrations run as a block opens, before System has its number.
  const block = system.storage.Number.get() + (name === "onRuntimeUpgrade" ? 1 : 0)
  const limit = weightLimitIn(pallet.constants)
  return instance.guard(label, () => hookLog.record(block, label, run, limit))
}

/** `runHook`, for a hook that may return the weight that it used. */
export function weighHook<Name extends HookName>(
  instance: RuntimeInstance,
  pallet: PalletInstance,
  name: Name,
  ...args: HookArguments<Name>
): Weight {
  const used = runHook(instance, pallet, name, ...args)
  return used === undefined
    ? ZERO_WEIGHT
    : Weight.check(used as Weight, `What ${pallet.name}.${name} returned`)
}
