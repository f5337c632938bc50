/** Metadata as plain data without type numbers, so that two tables in different orders can be compared. */
import { metadata } from "@polkadot-api/substrate-bindings"

/** The runtime's own crate is the one name that is meant to differ. */
const OWN_CRATE =
  /^(palletsim_reference::runtime::(dev|governance)|palletsim_reference::runtime|palletsim_runtime)::/

/** In Rust these are generic over `Config` and the instance, which metadata names without any type. */
const PALLET_ENUM = /::pallet::(Call|Event|Error|HoldReason)$/

/** Decoded by polkadot-api, which shares no code with our codec. */
export function outline(bytes: string | Uint8Array) {
  const { tag, value } = metadata.dec(typeof bytes === "string" ? bytes : new Uint8Array(bytes)).metadata
  if (tag !== "v14" && tag !== "v15") throw new Error(`Cannot outline ${tag}`)
  const entryOf = (id: number) => value.lookup[id] ?? fail(`There is no type ${id}`)
  const pathOf = (id: number) => entryOf(id).path.join("::").replace(OWN_CRATE, "runtime::")

  /** A type in full. Where it holds the outer enums it only names them, which ends every recursion. */
  function type(id: number | undefined, isTop = false): unknown {
    if (id === undefined) return undefined
    const { params, def } = entryOf(id)
    const path = pathOf(id)
    if (!isTop && /^runtime::Runtime(Call|Event)$/.test(path)) return path
    const fields = (list: { name: string | undefined; type: number }[]) =>
      list.map((field) => ({ name: field.name, type: type(field.type) }))
    const shape = () => {
      switch (def.tag) {
        case "composite":
          return fields(def.value)
        case "variant":
          return def.value.map(({ name, index, ...rest }) => ({ name, index, fields: fields(rest.fields) }))
        case "sequence":
        case "compact":
          return type(def.value)
        case "array":
          return [def.value.len, type(def.value.type)]
        case "tuple":
          return def.value.map((item) => type(item))
        default:
          return def.value
      }
    }
    const generics = PALLET_ENUM.test(path) ? params.filter((param) => param.type !== undefined) : params
    return { path, params: generics.map((param) => [param.name, type(param.type)]), [def.tag]: shape() }
  }

  const pallets = value.pallets.map(({ name, index, storage, calls, events, errors, constants }) => ({
    name,
    index,
    prefix: storage?.prefix,
    storage: storage?.items.map(({ name, modifier, fallback, type: item }) => ({
      name,
      modifier,
      fallback,
      ...(item.tag === "plain"
        ? { value: type(item.value) }
        : { hashers: item.value.hashers, key: type(item.value.key), value: type(item.value.value) }),
    })),
    calls: type(calls),
    events: type(events),
    errors: type(errors),
    constants: constants.map((constant) => ({ ...constant, type: type(constant.type), docs: undefined })),
  }))

  const { signedExtensions, version, ...parts } = value.extrinsic
  const outerEnums = "outerEnums" in value ? value.outerEnums : {}
  const typesOf = (ids: Record<string, number>, isTop: boolean) =>
    Object.entries(ids).map(([name, id]) => [name, type(id, isTop)])
  return {
    tag,
    pallets,
    extrinsic: {
      version,
      types: typesOf(parts, false),
      extensions: signedExtensions.map((one) => [one.identifier, type(one.type), type(one.additionalSigned)]),
    },
    runtime: type(value.type),
    outerEnums: typesOf(outerEnums, true),
    apis: "apis" in value ? value.apis : undefined,
    custom: "custom" in value ? value.custom : undefined,
  }
}

function fail(problem: string): never {
  throw new Error(problem)
}
