/** From what the user typed to the pallet or the members that it names. */
import {
  ArithmeticError,
  type ErrorKind,
  FrameError,
  renamingOf,
  TokenError,
  TransactionalError,
} from "@palletsim/pallets"
import {
  InvalidTransaction,
  type PalletInstance,
  Printer,
  type RuntimeDefinition,
  render,
} from "@palletsim/runtime"
import {
  byteAt,
  DecodeError,
  decoderOf,
  isUnit,
  once,
  quote,
  Reader,
  suggest,
  variantsOf,
} from "@palletsim/storage"
import type { Comments } from "./comments.js"
import { type Member, membersOf, SECTIONS, type Section, sentence } from "./members.js"
import type { ModuleError } from "./module-error.js"

/** A pallet, or a family of FRAME's own errors. The errors of no family have the empty name. */
export interface Group {
  readonly name: string
  readonly pallet?: PalletInstance
  readonly members: readonly Member[]
}

/** A whole group, or one member of it. */
export interface Match {
  readonly group: Group
  readonly member?: Member
}

const family = (name: string, errors: Readonly<Record<string, ErrorKind>>): Group => ({
  name,
  members: Object.entries(errors).map(([name, { description }]) => ({
    section: "errors",
    name,
    signature: () => name,
    facts: [],
    description: sentence(description),
    chainDocs: [],
  })),
})

export const FRAME_ERRORS: readonly Group[] = [
  family("", FrameError),
  family("Token", TokenError),
  family("Arithmetic", ArithmeticError),
  family("Transactional", TransactionalError),
  family("InvalidTransaction", InvalidTransaction),
]

/** A pallet's members are described when they are first read, since a real chain has thousands. */
export const groupsOf = (runtime: RuntimeDefinition, comments: Comments): Required<Group>[] =>
  runtime.pallets.map((pallet) => {
    const members = once(() => membersOf(runtime, pallet, comments))
    return {
      name: pallet.name,
      pallet,
      get members() {
        return members()
      },
    }
  })

export const fullName = (group: Group, name: string): string => (group.name ? `${group.name}.${name}` : name)

/** The namespaces of palletsim, polkadot.js and polkadot-api, which may come before a pallet's name. */
const NAMESPACES: ReadonlyMap<string, Section> = new Map([
  ["tx", "calls"],
  ["query", "storage"],
  ["event", "events"],
  ["events", "events"],
  ["errors", "errors"],
  ["consts", "constants"],
  ["constants", "constants"],
  ["pallets", "api"],
])

/** polkadot.js's `addProxy` is `add_proxy`. */
const loosely = (name: string) => name.toLowerCase().replaceAll("_", "")

function called<T>(wanted: string, items: readonly T[], nameOf: (item: T) => string | undefined): T[] {
  const exact = items.filter((item) => nameOf(item) === wanted)
  return exact.length > 0 ? exact : items.filter((item) => loosely(nameOf(item) ?? "") === loosely(wanted))
}

const matchesIn = (group: Group) => group.members.map((member) => ({ group, member }))

const RENAMED_PARTS = [
  ["calls", "call"],
  ["events", "event"],
  ["errors", "error"],
  ["storage", "storage"],
] as const

/** What became of a name that FRAME has changed. */
function renamingIn(group: Group, name: string, only: Section | undefined): string | undefined {
  for (const [section, part] of RENAMED_PARTS) {
    if (!group.pallet || (only && only !== section)) continue
    const names = group.members.filter((member) => member.section === section).map(({ name }) => name)
    const renaming = renamingOf(group.pallet.definition.crate, part, name, names)
    if (renaming) return `${group.name} has no ${SECTIONS[section].kind} ${quote(name)}; ${renaming}`
  }
  return undefined
}

function findAnywhere(groups: readonly Group[], name: string): Match[] {
  const [group] = called(name, groups, (each) => each.name)
  if (group?.name) return [{ group }]
  const all = groups.flatMap(matchesIn)
  const found = called(name, all, ({ member }) => member.name)
  if (found.length > 0) return found
  const pallets = groups.flatMap(({ name, pallet }) => (pallet ? [name] : []))
  const near = suggest(name, new Set([...pallets, ...all.map(({ member }) => member.name)]))
  const advice = near.startsWith("did you mean") ? near : suggest(name, pallets)
  throw new Error(`Nothing here is called ${quote(name)}; ${advice}`)
}

export function findByName(groups: readonly Group[], text: string): Match[] {
  const words = text.split(/\.|::|\s+/).filter((word) => word !== "")
  const section = NAMESPACES.get(words.at(-3) ?? "")
  if (words.length > 2 && !section)
    throw new Error(`${quote(text)} is neither a name, such as Proxy.NotProxy, nor a module error`)
  const [groupName = text, given] = words.slice(-2)
  if (given === undefined) return findAnywhere(groups, groupName)

  const [group] = called(groupName, groups, ({ name }) => name)
  if (!group) {
    const names = groups.flatMap(({ name }) => name || [])
    throw new Error(`There is no pallet ${quote(groupName)}; ${suggest(groupName, names)}`)
  }
  const aliases = Object.entries(group.pallet?.definition.aliases ?? {})
  const name = called(given, aliases, ([old]) => old)[0]?.[1] ?? given
  const candidates = matchesIn(group).filter(({ member }) => !section || member.section === section)
  const found = called(name, candidates, ({ member }) => member.name)
  // Someone who asks for the old call `Balances.transfer` does not mean the method of that name.
  const isSure = found.some(({ member }) => section || member.section !== "api")
  const renaming = !isSure && renamingIn(group, name, section)
  if (renaming) throw new Error(renaming)
  if (found.length > 0) return found

  const elsewhere = groups.filter(({ members }) => members.some((member) => member.name === name))
  const names = elsewhere.length > 0 && elsewhere.map((other) => quote(fullName(other, name))).join(" or ")
  const advice = names
    ? `did you mean ${names}?`
    : suggest(name, new Set(candidates.map(({ member }) => member.name)))
  throw new Error(`${group.name} has no ${quote(given)}; ${advice}`)
}

export function findByCode(runtime: RuntimeDefinition, groups: readonly Group[], code: ModuleError): Match {
  const group = groups.find(({ pallet }) => pallet?.index === code.index)
  if (!group) throw new Error(`No pallet has the index ${code.index}`)
  const place = byteAt(code.error.slice(2), 0)
  const variant = variantsOf(group.pallet?.enums.error).find(({ index }) => index === place)
  const member = group.members.find(({ section, name }) => section === "errors" && name === variant?.name)
  if (!variant || !member)
    throw new Error(`Pallet ${code.index} is ${group.name}, which has no error ${place}`)
  if (isUnit(variant.type)) return { group, member }
  try {
    const fields = decoderOf(variant.type)(new Reader(`0x${code.error.slice(4)}`))
    const text = render(new Printer(runtime).values.value(variant.type, fields))
    return { group, member: { ...member, facts: [["with", text]] } }
  } catch (cause) {
    if (!(cause instanceof DecodeError)) throw cause
    const name = fullName(group, member.name)
    throw new Error(`That is ${name}, but the rest of ${code.error} does not fit its fields`, { cause })
  }
}
