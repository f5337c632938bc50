/** What `explain` found: as data, which `--json` prints, and as lines for a terminal. */
import { type Chain, row, type Text, toned } from "@palletsim/runtime"
import { indented, wrapped } from "../output/print.js"
import type { Comments } from "./comments.js"
import { fullName, type Group } from "./find.js"
import { type Member, SECTIONS } from "./members.js"
import { TypeSpeller } from "./type-text.js"

/** XCM's types alone would fill many screens. */
const MOST_TYPES = 8

export function describeMember(chain: Pick<Chain, "compatibility">, group: Group, member: Member) {
  const types = new TypeSpeller()
  const differences = chain.compatibility.filter(
    ({ pallet, name }) => pallet === group.name && name === member.name,
  )
  return {
    name: fullName(group, member.name),
    kind: SECTIONS[member.section].kind,
    signature: fullName(group, member.signature(types)),
    description: member.description,
    facts: Object.fromEntries(member.facts.map(([label, ...values]) => [label, values])),
    types: types.definitions(),
    chainDocs: member.chainDocs,
    compatibility: differences.map(({ message }) => message),
  }
}

type Described = ReturnType<typeof describeMember>

const block = (title: string, lines: readonly Text[]): Text[] =>
  lines.length > 0 ? [toned("faint", title), ...indented(2, lines)] : []

const prose = (text: string | undefined, width: number) => (text ? wrapped(text, width) : [])

/** A chain's docs are its own text, and keep their lines. */
const quoted = (docs: readonly string[]) =>
  block(
    "The chain's metadata says:",
    docs.flatMap((line) => line.split("\n")).map((line) => (line.trim() ? row(line.replace(/^ /, "")) : [])),
  )

const factLines = ({ facts }: Described): Text[] =>
  Object.entries(facts).flatMap(([label, values]) =>
    values.length === 1
      ? [row(toned("faint", `${label}: `), ...values)]
      : block(
          `${label}:`,
          values.map((value) => row(value)),
        ),
  )

export function memberLines(member: Described, width: number): Text[] {
  const more = member.types.length - MOST_TYPES
  const types = [
    ...member.types.slice(0, MOST_TYPES),
    ...(more > 0 ? [`… ${more} more, which --json lists`] : []),
  ]
  return [
    row(toned("name", member.signature), toned("faint", `  ${member.kind}`)),
    ...indented(2, [
      ...prose(member.description, width - 2),
      ...factLines(member),
      ...block(
        "where:",
        types.map((line) => row(line)),
      ),
      ...quoted(member.chainDocs),
      ...block(
        "In the emulator:",
        member.compatibility.flatMap((message) => prose(message, width - 4)),
      ),
    ]),
  ]
}

export function describeGroup(
  chain: Pick<Chain, "compatibility">,
  group: Group,
  docs: readonly string[],
  comments: Comments,
) {
  const { name, pallet, members } = group
  return {
    name,
    kind: pallet ? "pallet" : "family of errors",
    index: pallet?.index,
    isEmulated: !pallet?.shape?.isForeign,
    description: pallet && !pallet.shape ? comments[pallet.definition.crate]?.summaries[name] : undefined,
    chainDocs: docs,
    members: members.map((member) => describeMember(chain, group, member)),
  }
}

export function groupLines(group: ReturnType<typeof describeGroup>, width: number): Text[] {
  const notes = [group.kind, group.index, group.isEmulated ? undefined : "(not emulated)"]
  const sections = Object.values(SECTIONS).map(({ heading, kind }) =>
    block(
      heading,
      group.members
        .filter((member) => member.kind === kind)
        .flatMap((member) => [
          toned("name", member.signature.slice(group.name.length + 1)),
          ...indented(2, prose(member.description ?? firstParagraph(member.chainDocs), width - 4)),
          ...indented(2, kind === "constant" || kind === "config field" ? factLines(member) : []),
        ]),
    ),
  )
  return [
    row(
      toned("name", group.name),
      toned("faint", `  ${notes.filter((note) => note !== undefined).join(" ")}`),
    ),
    ...indented(2, [...prose(group.description, width - 2), ...quoted(group.chainDocs)]),
    ...sections.flatMap((lines) => (lines.length > 0 ? [[], ...lines] : [])),
  ]
}

const firstParagraph = (docs: readonly string[]) =>
  docs
    .map((line) => line.trim())
    .join("\n")
    .trim()
    .split("\n\n")[0]
    ?.replaceAll("\n", " ")
