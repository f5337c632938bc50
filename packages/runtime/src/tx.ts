import { mapValues } from "@palletsim/storage"
import type { Blueprint } from "./compose/blueprint.js"
import { namespace } from "./namespace.js"

/** `tx` and `constants`, which all chains of one blueprint share. */
function build({ pallets, calls }: Blueprint) {
  const tx = pallets
    .filter(({ enums }) => enums.call)
    .map(({ name, definition }) => {
      const builder = (type: string) => calls.builder(name, type)
      const builders = {
        ...mapValues(definition.calls, (_, type) => builder(type)),
        ...mapValues(definition.aliases, builder),
      }
      return [name, namespace(`tx.${name}`, builders)]
    })
  const constants = pallets.map(({ name, constants }) => [
    name,
    namespace(`constants.${name}`, { ...constants }),
  ])
  return {
    tx: namespace("tx", Object.fromEntries(tx)),
    constants: namespace("constants", Object.fromEntries(constants)),
  }
}

const built = new WeakMap<Blueprint, ReturnType<typeof build>>()

export function sharedNamespaces(blueprint: Blueprint): ReturnType<typeof build> {
  const namespaces = built.get(blueprint) ?? build(blueprint)
  built.set(blueprint, namespaces)
  return namespaces
}
