import { mapValues } from "@palletsim/storage"
import type { Blueprint } from "./compose/blueprint.js"
import { lazyNamespace } from "./namespace.js"

/** `tx` and `constants`, which all chains of one blueprint share. */
function build({ pallets, calls }: Blueprint) {
  const callers = pallets.filter(({ enums }) => enums.call)
  const tx = lazyNamespace("tx", callers, ({ name, definition }) => ({
    ...mapValues(definition.calls, (_, type) => calls.builder(name, type)),
    ...mapValues(definition.aliases, (type) => calls.builder(name, type)),
  }))
  return { tx, constants: lazyNamespace("constants", pallets, ({ constants }) => ({ ...constants })) }
}

const built = new WeakMap<Blueprint, ReturnType<typeof build>>()

export function sharedNamespaces(blueprint: Blueprint): ReturnType<typeof build> {
  const namespaces = built.get(blueprint) ?? build(blueprint)
  built.set(blueprint, namespaces)
  return namespaces
}
