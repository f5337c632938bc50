/** Calls that no pallet here runs: the user's handlers for them, or an error that asks for one. */
import { buildCall, type CallDefinition, NotEmulated, ZERO_WEIGHT } from "@palletsim/pallets"
import { checkNames, describeInput, type Fields, sealed } from "@palletsim/storage"

export const unemulatedCall = (
  pallet: string,
  name: string,
  index: number,
  args: Fields,
  why: string,
): CallDefinition => ({
  args,
  isMissing: true,
  header: { index, args, weight: ZERO_WEIGHT },
  handler() {
    throw new NotEmulated(
      `the call ${pallet}.${name}`,
      `${pallet}.${name} is not emulated: ${why}. To run it, give it a handler: ` +
        `createRuntime({ metadata, handlers: { ${pallet}: { ${name}: (pallet, origin, args) => { … } } } })` +
        ", or run it in the chain's Wasm with the option fallback",
    )
  },
})

/** `call`, with what the user's handler gives in place of its own. */
export function withHandler(call: CallDefinition, label: string, given: unknown): CallDefinition {
  const handler = typeof given === "function" ? { run: given } : sealed(given ?? {})
  checkNames(handler, ["run", "weight", "class", "paysFee"], `handlers.${label}`)
  const { run, ...declared } = handler
  if (run !== undefined && typeof run !== "function")
    throw new TypeError(`handlers.${label}.run must be a function, got ${describeInput(run)}`)
  const header = { ...call.header, ...declared }
  return run
    ? buildCall(header, (context, origin, args) => run(context.checked(), origin, args))
    : { ...call, header }
}
