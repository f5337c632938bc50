/** Builds a call with polkadot.js's own `tx`, from a value in polkadot-api's shapes. */
import { stringCamelCase, u8aToHex } from "@polkadot/util"

/** polkadot.js has codecs of its own for these, which take other values; it is given their bytes. */
const SPECIAL =
  /::vote::Vote$|_identity::types::(Data|BitFlags)$|::Era$|^BTree(Map|Set)$|^primitive_types::U256$|^Range/

/** A value that fits its type in metadata, but not polkadot.js's own codec for that type. */
export class Unspeakable {}

function isUnspeakable(name: string, value): boolean {
  if (name === "Vote") return typeof value === "number" && value % 128 > 6
  if (name === "MultiAddress") return value.type === "Index" && value.value === undefined
  if (name !== "Era" || value.type === "Immortal") return false
  const encoded = Number(value.type.slice("Mortal".length)) + 256 * value.value
  const period = 2 << (encoded % 16)
  return period < 4 || (encoded >> 4) * Math.max(period >> 12, 1) >= period
}

export function polkadotJsCalls(tx, lookup, codecOf) {
  const table = lookup.metadata.lookup
  const isVoid = (id: number) => lookup(id).type === "void"

  function fields(list, value) {
    if (list[0]?.name)
      return Object.fromEntries(
        list.map(({ name, type }) => [stringCamelCase(name), convert(type, value[name])]),
      )
    if (list.length <= 1) return list[0] ? convert(list[0].type, value) : null
    const rest = typeof value === "string" ? [...Buffer.from(value.slice(2), "hex")] : [...value]
    return list.map(({ type }) => (isVoid(type) ? null : convert(type, rest.shift())))
  }

  function convert(id: number, value): unknown {
    const { path, def } = table[id]
    if (id === lookup.call) return call(value)
    if (isVoid(id)) return null
    if (isUnspeakable(path.at(-1), value)) throw new Unspeakable()
    if (SPECIAL.test(path.join("::")) || def.tag === "bitSequence") return codecOf(id).enc(value)
    switch (def.tag) {
      case "composite":
        return def.value.length === 1 && def.value[0].name
          ? fields(def.value, { [def.value[0].name]: value })
          : fields(def.value, value)
      case "tuple":
        return def.value.length > 1 && def.value.some(isVoid)
          ? def.value.map((type, i) => convert(type, value[i]))
          : fields(
              def.value.map((type) => ({ type })),
              value,
            )
      case "sequence":
        return value instanceof Uint8Array ? u8aToHex(value) : value.map((item) => convert(def.value, item))
      case "array":
        if (typeof value === "string" && def.value.len > 1) return value
        return (def.value.len > 1 ? value : [value]).map((item) => convert(def.value.type, item))
      case "variant": {
        const payloadOf = (name: string) => def.value.find((variant) => variant.name === name).fields
        if (path[0] === "Option") {
          const some = value === undefined ? null : fields(payloadOf("Some"), value)
          // Given as a value, empty bytes would become None.
          return some === "0x" ? codecOf(id).enc(value) : some
        }
        const type = path[0] === "Result" ? (value.success ? "Ok" : "Err") : value.type
        return { [type]: fields(payloadOf(type), value.value) }
      }
      default:
        return value
    }
  }

  function call({ type: pallet, value: { type: name, value } }) {
    const calls = table[lookup.call].def.value.find((variant) => variant.name === pallet).fields[0].type
    const parameters = table[calls].def.value.find((variant) => variant.name === name).fields
    const args = parameters.map((parameter) => convert(parameter.type, value[parameter.name]))
    return tx[stringCamelCase(pallet)][stringCamelCase(name)](...args)
  }
  return call
}
