import { createRuntime, devPallets } from "palletsim"
import { dbWeight, definePallet } from "palletsim/pallets"

/** The dev chain, with a pallet `Mine` whose calls are each `[args, handler]`. */
export function chainWith({ calls, ...sections }) {
  const Mine = definePallet({
    name: "Mine",
    index: 60,
    ...sections,
    calls: (call) =>
      Object.fromEntries(
        Object.entries(calls).map(([name, [args, handler]], index) => [
          name,
          call({ index, args, weight: dbWeight(1, 1) }, handler),
        ]),
      ),
  })
  return createRuntime({ pallets: [...devPallets, Mine] })
}
