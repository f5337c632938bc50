/** Calls that no pallet here runs: the user's handlers for them, or an error that asks for one. */
import { type CallDefinition, ZERO_WEIGHT } from "@palletsim/pallets"
import { checkNames, describeInput, type Fields } from "@palletsim/storage"

export function handledCall(
  pallet: string,
  name: string,
  index: number,
  args: Fields,
  given: unknown,
  why: string,
): CallDefinition {
  const what = `handlers.${pallet}.${name}`
  const handler = typeof given === "function" ? { run: given } : (given ?? {})
  checkNames(handler, ["run", "weight", "class", "paysFee"], what)
  const { run, ...declared } = handler
  if (run !== undefined && typeof run !== "function")
    throw new TypeError(`${what}.run must be a function, got ${describeInput(run)}`)
  return {
    args,
    isMissing: run === undefined,
    header: { weight: ZERO_WEIGHT, ...declared, index, args },
    handler(context, origin, values) {
      if (run) return run(context.checked(), origin, values)
      throw new Error(
        `${pallet}.${name} is not emulated: ${why}. To run it, give it a handler: ` +
          `createRuntime({ metadata, handlers: { ${pallet}: { ${name}: (pallet, origin, args) => { … } } } })`,
      )
    },
  }
}
