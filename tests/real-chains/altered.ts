/** The dev chain's metadata with changes, made with polkadot-api's codec. */
import { metadata } from "@polkadot-api/substrate-bindings"
import { createRuntime } from "palletsim"

const devMetadata = createRuntime().metadata()

function editor(body) {
  const { lookup, pallets } = body
  const add = (tag: string, value, path: string[] = []) =>
    lookup.push({ id: lookup.length, path, params: [], def: { tag, value }, docs: [] }) - 1
  const field = (type: number, name?: string) => ({ name, type, typeName: undefined, docs: [] })
  const pallet = (name: string) => pallets.find((pallet) => pallet.name === name)
  const variants = (name: string, part: string) => lookup[pallet(name)[part]].def.value
  return {
    ...body,
    add,
    field,
    pallet,
    variants,
    variant: (name: string, part: string, wanted: string) =>
      variants(name, part).find(({ name }) => name === wanted),
    primitive: (tag: string) => add("primitive", { tag, value: undefined }),
    option: (inner: number) =>
      add(
        "variant",
        [
          { name: "None", index: 0, fields: [], docs: [] },
          { name: "Some", index: 1, fields: [field(inner)], docs: [] },
        ],
        ["Option"],
      ),
    /** Gives System a call `probe`, at the bytes 0x00c8, with one argument `x`. */
    probe: (type: number) =>
      variants("System", "calls").push({ name: "probe", index: 200, fields: [field(type, "x")], docs: [] }),
  }
}

export function altered(
  change: (edit: ReturnType<typeof editor>) => unknown,
  base = devMetadata,
): Uint8Array {
  const decoded = metadata.dec(base)
  change(editor(decoded.metadata.value))
  return metadata.enc(decoded)
}
