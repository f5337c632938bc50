/** Binding a method of a pallet's API to one chain. */
import type { Context, Method } from "@palletsim/pallets"
import { audit, deepFreeze, synchronous, Type, takeOnTrust } from "@palletsim/storage"
import type { PalletInstance } from "../compose/runtime-definition.js"

type Bind = (
  pallet: PalletInstance,
  name: string,
  method: Method,
  context: Context<unknown>,
) => (...args: unknown[]) => unknown

/** For any caller: the arguments are checked, and the result is frozen. */
export const checkedMethod: Bind = (pallet, name, { parameters, run }, context) => {
  const label = `${pallet.name}.${name}`
  const checks = parameters.map((parameter) =>
    parameter instanceof Type ? pallet.resolve(parameter) : parameter,
  )
  return (...args) => {
    if (args.length > checks.length)
      throw new TypeError(`${label} takes ${checks.length} arguments, got ${args.length}`)
    const checked = checks.map((parameter, i) =>
      parameter.check(args[i] as never, `${label}: argument ${i + 1}`),
    )
    return deepFreeze(synchronous(run(context, ...checked), label))
  }
}

/** For a trusted pallet: the arguments and the result pass as they are, except in an audit. */
export const trustedMethod: Bind = (pallet, name, method, context) => {
  if (!audit.isOn) return method.run.bind(undefined, context)
  const checked = checkedMethod(pallet, name, method, context)
  return (...args) => {
    for (const [i, parameter] of method.parameters.entries()) {
      if (parameter instanceof Type)
        takeOnTrust(pallet.resolve(parameter), args[i], `${pallet.name}.${name}: argument ${i + 1}`)
    }
    return checked(...args)
  }
}
