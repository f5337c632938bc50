import { mapValues } from "@palletsim/storage"
import type { RuntimeDefinition } from "../../core/compose/runtime-definition.js"
import { palletNamespace } from "./pallet-namespace.js"

/** `tx` and `constants`, which all chains of one runtime share. */
function build(runtime: RuntimeDefinition) {
  const { pallets, calls } = runtime
  const callers = pallets.filter(({ enums }) => enums.call)
  const tx = palletNamespace("tx", runtime, callers, ({ name, definition }) => ({
    ...mapValues(definition.calls, (_, type) => calls.builder(name, type)),
    ...mapValues(definition.aliases, (type) => calls.builder(name, type)),
  }))
  return {
    tx,
    constants: palletNamespace("constants", runtime, pallets, ({ constants }) => ({ ...constants })),
  }
}

const built = new WeakMap<RuntimeDefinition, ReturnType<typeof build>>()

export function sharedNamespaces(runtime: RuntimeDefinition): ReturnType<typeof build> {
  const namespaces = built.get(runtime) ?? build(runtime)
  built.set(runtime, namespaces)
  return namespaces
}
