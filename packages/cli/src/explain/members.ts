/** What a pallet has, as the reference's pages and `palletsim explain` both show it. */
import {
  adoptedMetadata,
  type PalletInstance,
  Printer,
  type RuntimeDefinition,
  render,
} from "@palletsim/runtime"
import { type AnyType, byteToBareHex, checkValue, isRecord, valueShape, variantsOf } from "@palletsim/storage"
import type { Comments } from "./comments.js"
import type { TypeSpeller } from "./type-text.js"

/** Each section, by its name in a pallet's definition, with its heading and the word for one member. */
export const SECTIONS = {
  calls: { heading: "Calls", kind: "call" },
  events: { heading: "Events", kind: "event" },
  errors: { heading: "Errors", kind: "error" },
  storage: { heading: "Storage", kind: "storage item" },
  constants: { heading: "Constants", kind: "constant" },
  config: { heading: "Config", kind: "config field" },
  genesis: { heading: "Genesis", kind: "genesis field" },
  api: { heading: "Methods", kind: "method" },
} as const

export type Section = keyof typeof SECTIONS

/** A label, with one value or the items of a long list. */
export type Fact = readonly [label: string, ...values: string[]]

export interface Member {
  readonly section: Section
  readonly name: string
  /** Its name with its arguments, fields or type. */
  signature(types: TypeSpeller): string
  readonly facts: readonly Fact[]
  /** Ours, from the source. */
  readonly description: string | undefined
  /** The lines that a real chain's metadata has about it. */
  readonly chainDocs: readonly string[]
}

type Bare = Pick<Member, "name" | "signature" | "facts">

const LONGEST_LINE = 100

const SWITCH = "`true` gives the newer rule, and `false` the older."

export const sentence = (text: string): string => `${text.charAt(0).toUpperCase()}${text.slice(1)}.`

/** A real chain's own entries for a pallet, each with its `docs`. */
function chainEntries(runtime: RuntimeDefinition, { position }: PalletInstance) {
  const metadata = adoptedMetadata(runtime)?.metadata
  const pallet = metadata?.pallets[position]
  const variants = (id: number | undefined) => {
    const def = metadata?.types.find((type) => type.id === id)?.def
    return def?.type === "variant" ? def.value : []
  }
  const none = { config: [], genesis: [], api: [] }
  return {
    calls: variants(pallet?.calls),
    events: variants(pallet?.events),
    errors: variants(pallet?.errors),
    storage: pallet?.storage?.items ?? [],
    constants: pallet?.constants ?? [],
    ...none,
  } satisfies Record<Section, readonly { name: string; docs: readonly string[] }[]>
}

function configFacts(value: unknown): Fact[] {
  if (isRecord(value) && typeof value.wanted === "string") return [["accepts", value.wanted]]
  return ["string", "number", "boolean"].includes(typeof value) ? [["value", JSON.stringify(value)]] : []
}

function bareMembers(runtime: RuntimeDefinition, pallet: PalletInstance, comments: Comments) {
  const { definition, enums, layouts, constants, resolve } = pallet
  const printer = new Printer(runtime, { full: true }).values
  function shown(type: AnyType, value: unknown): string[] {
    const [line, shape] = [render(printer.value(type, value)), valueShape(type)]
    if (line.length <= LONGEST_LINE || shape.kind !== "list") return [line]
    return (value as unknown[]).map((item) => render(printer.value(shape.item, item)))
  }
  const variants = (type: AnyType | undefined, facts: (index: number, name: string) => Fact[], empty = "") =>
    variantsOf(type).map(
      ({ name, index, type }): Bare => ({
        name,
        signature: (types) => name + (types.payload(type) || empty),
        facts: facts(index, name),
      }),
    )
  const setting = (name: string, type: AnyType, value: unknown): Bare => ({
    name,
    signature: (types) => `${name}: ${types.spell(type)}`,
    facts: [["value", ...shown(type, value)]],
  })
  const olderNames = (call: string) =>
    Object.entries(definition.aliases).flatMap(([old, now]): Fact[] =>
      now === call ? [["formerly", old]] : [],
    )

  return {
    calls: variants(enums.call?.(), (index, name) => [["index", `${index}`], ...olderNames(name)], "()"),
    events: variants(enums.event?.(), () => []),
    errors: variants(enums.error, (index) => [
      ["code", `{ index: ${pallet.index}, error: 0x${byteToBareHex(index)}000000 }`],
    ]),
    storage: Object.values(layouts).map(({ name, keys, value, hasDefault, fallback }) => ({
      name,
      signature(types) {
        const keyTypes = keys.map(([, type]) => types.spell(type)).join(", ")
        return `${name}${keyTypes && `(${keyTypes})`}: ${types.spell(value)}`
      },
      facts: [
        ...(keys.length > 0 ? [["hashed by", keys.map(([hasher]) => hasher.name).join(", ")] as const] : []),
        ...(hasDefault ? [["default", ...shown(value, fallback)] as const] : []),
      ],
    })),
    constants: Object.entries(definition.constants).map(([name, { type }]) =>
      setting(name, resolve(type), constants[name]),
    ),
    config: Object.entries(definition.config).map(([name, value]) => ({
      name,
      signature: () => name,
      facts: configFacts(value),
    })),
    genesis: Object.entries(definition.genesis).map(([name, { type, fallback }]) =>
      setting(name, resolve(type), checkValue(resolve(type), fallback)),
    ),
    api: Object.keys(definition.api).map((name) => ({
      name,
      signature: () => name + (comments[definition.crate]?.signatures[name] ?? "(…)"),
      facts: [],
    })),
  } satisfies Record<Section, Bare[]>
}

/** All that a pallet has, section by section. */
export function membersOf(runtime: RuntimeDefinition, pallet: PalletInstance, comments: Comments): Member[] {
  const { crate, config, errors } = pallet.definition
  const ours = comments[crate]
  const entries = chainEntries(runtime, pallet)
  const sections = Object.entries(bareMembers(runtime, pallet, comments)) as [Section, Bare[]][]
  return sections.flatMap(([section, members]) =>
    members.map((member) => {
      const { name } = member
      const chainDocs = entries[section].find((entry) => entry.name === name)?.docs ?? []
      // An error that we know only from a chain has the first line of its docs as its message.
      const message = section === "errors" && Object.hasOwn(errors, name) ? errors[name] : undefined
      const isOurs = ours && message !== undefined && message !== (chainDocs[0] ?? name).trim()
      const comment = ours?.members[`${section}.${name}`]
      const isSwitch =
        section === "config" &&
        typeof Reflect.get(config, name) === "boolean" &&
        /\brelease \d/.test(comment ?? "")
      const description = isOurs ? sentence(message) : isSwitch ? `${comment} ${SWITCH}` : comment
      return { ...member, section, description, chainDocs }
    }),
  )
}
