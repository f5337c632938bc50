import { mapValues } from "@palletsim/storage"
import type { RuntimeDefinition } from "../../core/compose/runtime-definition.js"
import { lazyNamespace } from "./namespace.js"

/** `tx` and `constants`, which all chains of one runtime share. */
function build({ pallets, calls }: RuntimeDefinition) {
  const callers = pallets.filter(({ enums }) => enums.call)
  const tx = lazyNamespace("tx", callers, ({ name, definition }) => ({
    ...mapValues(definition.calls, (_, type) => calls.builder(name, type)),
    ...mapValues(definition.aliases, (type) => calls.builder(name, type)),
  }))
  return { tx, constants: lazyNamespace("constants", pallets, ({ constants }) => ({ ...constants })) }
}

const built = new WeakMap<RuntimeDefinition, ReturnType<typeof build>>()

export function sharedNamespaces(runtime: RuntimeDefinition): ReturnType<typeof build> {
  const namespaces = built.get(runtime) ?? build(runtime)
  built.set(runtime, namespaces)
  return namespaces
}
