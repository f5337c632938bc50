/** Random values of a chain's types in the spellings that polkadot.js takes, made from its own reading of the types. */
import { u8aConcat, u8aToHex } from "@polkadot/util"
import { encodeAddress } from "@polkadot/util-crypto"
import fc from "fast-check"

/** Below this depth, lists are empty and options absent, so that types which contain themselves end. */
const DEEPEST = 7

/** `create(id, json)` makes polkadot.js's value. Gives a function of a type's id and of `fc.gen`'s function. */
export function jsonOfTypes(registry, create) {
  const typeOf = (id) => registry.lookup.getSiType(id)
  function hasNoValue(id) {
    const { def } = typeOf(id)
    if (def.isComposite) return def.asComposite.fields.some(({ type }) => hasNoValue(type))
    return def.isVariant && def.asVariant.variants.length === 0
  }

  return (root, draw) => {
    const below = (limit) => draw(fc.nat, { max: limit - 1 })
    const pick = (list) => list[below(list.length)]
    const bytes = (length) => u8aToHex(draw(fc.uint8Array, { minLength: length, maxLength: length }))
    const some = (depth, make) => Array.from({ length: depth > DEEPEST ? 0 : below(3) }, make)

    function integer(name) {
      const bits = BigInt(name.slice(1))
      const [min, max] =
        name[0] === "I" ? [-(2n ** (bits - 1n)), 2n ** (bits - 1n) - 1n] : [0n, 2n ** bits - 1n]
      const value = draw(fc.bigInt, { min, max })
      const hex = `0x${BigInt.asUintN(Number(bits), value)
        .toString(16)
        .padStart(Number(bits) / 4, "0")}`
      return pick([String(value), hex, Number.isSafeInteger(Number(value)) ? Number(value) : hex])
    }

    function fields(list, depth) {
      const values = list.map(({ type }) => json(type, depth + 1))
      if (list.length === 0) return null
      if (list[0].name.isNone) return list.length === 1 ? values[0] : values
      if (below(6) === 0) return values
      const nameOf = ({ name }) => registry.lookup.sanitizeField(name)[0]
      return Object.fromEntries(list.map((field, i) => [nameOf(field), values[i]]))
    }

    function variant(variants, depth) {
      const simplest = variants.reduce((a, b) => (b.fields.length < a.fields.length ? b : a))
      const chosen = depth > DEEPEST ? simplest : pick(variants)
      const name = String(chosen.name)
      if (chosen.fields.length === 0) return pick([name, chosen.index.toNumber(), { [name]: null }])
      return { [pick([name, name.toLowerCase()])]: fields([...chosen.fields], depth) }
    }

    function call(pallets, depth) {
      const callsOf = (pallet) => [...typeOf(pallet.fields[0].type).def.asVariant.variants]
      const pallet = depth > DEEPEST ? pallets[0] : pick(pallets.filter((each) => callsOf(each).length > 0))
      const chosen = depth > DEEPEST ? callsOf(pallet)[0] : pick(callsOf(pallet))
      const args = chosen.fields.map(({ name, type }) => [String(name), json(type, depth + 3)])
      const callIndex = [pallet.index.toNumber(), chosen.index.toNumber()]
      return { callIndex, args: Object.fromEntries(args) }
    }

    /** polkadot.js takes an event's record only as SCALE. */
    function record([phase, event, topics], depth) {
      const pallets = [...typeOf(event.type).def.asVariant.variants]
      const encode = ({ type }) => create(type, json(type, depth + 1)).toU8a()
      const eventsOf = (pallet) => [...typeOf(pallet.fields[0].type).def.asVariant.variants]
      const pallet = pick(pallets.filter((each) => eventsOf(each).length > 0))
      const { index, fields } = pick(eventsOf(pallet))
      const parts = [pallet.index.toU8a(), index.toU8a(), ...[...fields].map(encode)]
      return u8aToHex(u8aConcat(encode(phase), ...parts, encode(topics)))
    }

    /** The types that polkadot.js has classes of its own for. */
    function special({ path, params, def }, depth) {
      const name = path.join("::")
      const param = (i) => json(params[i].type.unwrap(), depth + 1)
      const text = (key) => (typeof key === "string" ? key : JSON.stringify(key))
      const keyOf = () => text(create(params[0].type.unwrap(), param(0)).toString())
      if (name.endsWith("::AccountId32")) return () => pick([(hex) => hex, encodeAddress])(bytes(32))
      if (name.endsWith("::MultiAddress"))
        return () => pick([bytes(32), { Id: bytes(32) }, { Address20: bytes(20) }])
      if (name.endsWith("::U256")) return () => integer("U256")
      if (name.endsWith("::vote::Vote")) return () => ({ aye: below(2) === 0, conviction: below(7) })
      if (name.endsWith("identity::types::Data"))
        return () => pick([{ Raw: "name" }, { Raw: bytes(below(33)) }, { None: null }, { Sha256: bytes(32) }])
      if (name.endsWith("::RuntimeCall")) return () => call([...def.asVariant.variants], depth)
      if (name === "frame_system::EventRecord") return () => record(def.asComposite.fields, depth)
      if (name === "BTreeMap") return () => Object.fromEntries(some(depth, () => [keyOf(), param(1)]))
      if (name === "BTreeSet") return () => [...new Set(some(depth, () => param(0)))]
      if (name === "Option") return () => (depth > DEEPEST || below(3) === 0 ? null : param(0))
      return undefined
    }

    function structured({ def }, depth) {
      if (def.isPrimitive) {
        const name = def.asPrimitive.type
        return name === "Bool" ? below(2) === 0 : name === "Str" ? "text" : integer(name)
      }
      if (def.isCompact) return json(def.asCompact.type, depth)
      if (def.isBitSequence) return bytes(below(3))
      if (def.isComposite) return fields([...def.asComposite.fields], depth)
      if (def.isVariant) return variant([...def.asVariant.variants], depth)
      if (def.isTuple) {
        const items = [...def.asTuple].map((item) => json(item, depth + 1))
        return items.length > 1 ? items : (items[0] ?? null)
      }
      const { type, len } = def.isArray ? def.asArray : def.asSequence
      const item = typeOf(type).def
      if (item.isPrimitive && item.asPrimitive.isU8)
        return len ? bytes(len.toNumber()) : pick([bytes(below(4)), "abc"])
      if (!len && hasNoValue(type)) return []
      const make = () => json(type, depth + 1)
      return len ? Array.from({ length: len.toNumber() }, make) : some(depth, make)
    }

    function json(id, depth) {
      const type = typeOf(id)
      const make = special(type, depth)
      if (make) return make()
      const value = structured(type, depth)
      const { def } = type
      const hasParts = def.isVariant || (def.isComposite && def.asComposite.fields.length > 1)
      return hasParts && below(8) === 0 ? u8aToHex(create(id, value).toU8a()) : value
    }

    return json(root, 0)
  }
}
