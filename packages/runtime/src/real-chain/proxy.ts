/** A chain's proxy types. Metadata names them, but what each allows is Rust code that it does not show. */
import { type AnyPallet, defineProxy } from "@palletsim/pallets"
import { checkNames } from "@palletsim/storage"
import type { Note } from "./compatibility.js"
import { Mismatch } from "./fit.js"
import { byName, type Source } from "./foreign.js"
import type { ProxyRulesInput } from "./options.js"

export function proxyFor({ reader, calls }: Source, given: ProxyRulesInput, note: Note): AnyPallet {
  const id = calls
    .find(({ name }) => name === "add_proxy")
    ?.fields.find(({ name }) => name === "proxy_type")?.type
  const def = id === undefined ? undefined : reader.entry(id).def
  if (def?.type !== "variant" || def.value.length === 0 || def.value.some(({ fields }) => fields.length > 0))
    throw new Mismatch("its proxy types are not a plain enum")
  const names = def.value.map(({ name }) => name)
  checkNames(given as unknown, ["filters", "isSuperset", "defaultType"], "proxy")
  const {
    filters = {},
    isSuperset = certainSupersets,
    defaultType = names.includes("Any") ? "Any" : names[0],
  } = given
  checkNames(filters as unknown, names, "proxy.filters")

  function filterOf(name: string) {
    if (Object.hasOwn(filters, name) && filters[name]) return filters[name]
    if (name === "Any") {
      note("assumed", "type", undefined, "the proxy type Any is taken to allow every call")
      return () => true
    }
    note("notEmulated", "type", undefined, `the proxy type ${name} has no filter; give one in proxy.filters`)
    return (): never => {
      throw new Error(
        `Metadata does not say which calls a proxy of type ${name} may make. Give its filter: ` +
          `createRuntime({ metadata, proxy: { filters: { ${name}: (call) => … } } })`,
      )
    }
  }

  const types = byName(def.value, ({ name, index }) => ({ index, filter: filterOf(name) }))
  return defineProxy({ types, isSuperset, ...(defaultType !== undefined && { defaultType }) })
}

function certainSupersets(type: string, other: string): boolean {
  if (type === other || type === "Any") return true
  if (other === "Any") return false
  throw new Error(
    `Metadata does not say whether a proxy of type ${type} may add or remove one of type ${other}. Give the rule: ` +
      "createRuntime({ metadata, proxy: { isSuperset: (type, other) => … } })",
  )
}
