/** A page for each entry of the package: every public name with its signature, comment, example and members. */
import {
  type Comment,
  type CommentDisplayPart,
  type DeclarationReflection,
  ReferenceReflection,
  Reflection,
  ReflectionKind,
  type SignatureReflection,
  type SomeType,
} from "typedoc"
import { entries } from "../entries.js"
import { blocks, code, fenced, HEX, listItem, page } from "./markdown.js"

/** A pallet's inferred type runs to thousands of characters, and says less than its name. */
const LONGEST_TYPE = 110

function typeText(type: SomeType | undefined): string {
  const whole = String(type ?? "unknown")
    .replace(/\s+/g, " ")
    .replace(HEX, "Hex")
  if (whole.length <= LONGEST_TYPE && !/\.\.\.(?!\w)/.test(whole)) return whole
  if (type?.type === "reference") return `${type.name}<…>`
  if (type?.type === "array") return `${typeText(type.elementType)}[]`
  if (type?.type === "union") return type.types.map(typeText).join(" | ")
  if (type?.type !== "reflection") return "…"
  const [signature] = type.declaration.signatures ?? []
  return signature ? `${parameters(signature)} => ${typeText(signature.type)}` : "{ … }"
}

function parameters(signature: SignatureReflection): string {
  const list = (signature.parameters ?? []).map(({ name, flags, defaultValue, type }) => {
    if (
      flags.isRest &&
      type?.type === "tuple" &&
      type.elements.every((each) => each.type === "namedTupleMember")
    )
      return type.elements.map(({ name, element }) => `${name}: ${typeText(element)}`).join(", ")
    const label = `${flags.isRest ? "..." : ""}${name === "__namedParameters" ? "options" : name}`
    // A matcher's types depend on what was received, and without that they come to nothing.
    const annotation = ["never", "undefined"].includes(String(type)) ? "" : `: ${typeText(type)}`
    return `${label}${flags.isOptional || defaultValue ? "?" : ""}${annotation}`
  })
  return `(${list.join(", ")})`
}

/** A function's, or those of a property that holds one. */
const signaturesOf = ({ signatures, type }: DeclarationReflection) =>
  signatures ?? (type?.type === "reflection" ? type.declaration.signatures : undefined)

/** The lines that declare a name or a member. */
function declarations(reflection: DeclarationReflection): string[] {
  const { name, flags, type, getSignature, typeParameters = [] } = reflection
  const signatures = signaturesOf(reflection)
  const label = `${name}${flags.isOptional ? "?" : ""}`
  if (signatures && !reflection.kindOf(ReflectionKind.TypeAlias | ReflectionKind.ClassOrInterface))
    return signatures.map((signature) => `${label}${parameters(signature)}: ${typeText(signature.type)}`)
  const generic =
    typeParameters.length > 0 ? `${name}<${typeParameters.map((each) => each.name).join(", ")}>` : name
  if (reflection.kindOf(ReflectionKind.Class)) return [`class ${generic}`]
  if (reflection.kindOf(ReflectionKind.Interface)) return [`interface ${generic}`]
  if (!reflection.kindOf(ReflectionKind.TypeAlias))
    return [`${label}: ${typeText(type ?? getSignature?.type)}`]
  const text = type && typeText(type)
  return [text && text !== "…" && text !== name ? `type ${generic} = ${text}` : `type ${generic}`]
}

const commentsOf = (reflection: DeclarationReflection): Comment[] =>
  [reflection, ...reflection.getAllSignatures()].flatMap(({ comment }) => comment ?? [])

const fileOf = (module: Reflection | undefined) =>
  `${entries.find(({ specifier }) => specifier === module?.name)?.name}.md`

const linkTo = (target: Reflection) =>
  `[${code(target.name)}](${fileOf(target.parent)}#${target.name.toLowerCase()})`

const textOf = (parts: readonly CommentDisplayPart[]): string =>
  parts
    .map((part) => {
      if (part.kind !== "inline-tag") return part.text
      if (part.target instanceof Reflection) return linkTo(part.target)
      throw new Error(`{@link ${part.text}} leads to no public name`)
    })
    .join("")

const unique = (texts: readonly string[]) => [...new Set(texts)].filter(Boolean)

const summaryOf = (comments: readonly Comment[]) =>
  unique(comments.map(({ summary }) => textOf(summary))).join("\n\n")

function examplesOf(comments: readonly Comment[]): string[] {
  const tagged = (tag: `@${string}`) =>
    unique(comments.flatMap((comment) => comment.getTags(tag).map(({ content }) => textOf(content))))
  return [...tagged("@example"), ...tagged("@see").map((link) => `For an example, see ${link}.`)]
}

const fieldsOf = (type: SomeType | undefined): DeclarationReflection[] => {
  if (type?.type === "reflection") return type.declaration.children ?? []
  // `Readonly<{ … }>`, as `Object.freeze` gives.
  return type?.type === "reference" && type.name === "Readonly" ? fieldsOf(type.typeArguments?.[0]) : []
}

const isShown = (member: DeclarationReflection) =>
  !member.kindOf(ReflectionKind.Constructor) &&
  !member.flags.isExternal &&
  !/^[[_]/.test(member.name) &&
  String(member.type) !== "never"

const needsList = (type: SomeType | undefined) =>
  typeText(type).includes("…") || fieldsOf(type).some(({ comment }) => comment)

/** The members of a type or an object, and the fields of any options that a function takes. */
function memberList(reflection: DeclarationReflection): string {
  const options = (signaturesOf(reflection) ?? []).flatMap(({ parameters = [] }) =>
    parameters.flatMap(({ type }) => (needsList(type) ? fieldsOf(type) : [])),
  )
  const members = [...(reflection.children ?? fieldsOf(reflection.type)), ...options].filter(isShown)
  const items = members.map((member) => {
    const comments = commentsOf(member)
    const details = [summaryOf(comments), ...examplesOf(comments), signaturesOf(member) && memberList(member)]
    return listItem(declarations(member).map(code).join(" or "), details)
  })
  return items.join("\n")
}

/** A value and a type may share a name, and so a section. */
function section(
  name: string,
  exports: readonly DeclarationReflection[],
  palletPage: string | undefined,
): string {
  const all = exports.map((each) =>
    each instanceof ReferenceReflection ? (each.getTargetReflectionDeep() as DeclarationReflection) : each,
  )
  // Where an entry exports only the type of such a pair, TypeDoc gives the value too, as a first alias.
  const targets = all.every((each) => each.kindOf(ReflectionKind.TypeAlias)) ? all.slice(-1) : all
  const comments = targets.flatMap(commentsOf)
  return blocks(
    `## ${name}`,
    fenced("ts", targets.flatMap(declarations).join("\n")),
    summaryOf(comments),
    ...examplesOf(all.flatMap(commentsOf)),
    palletPage && `[Its calls, events, errors, storage and settings](${palletPage})`,
    ...targets.map(memberList),
  )
}

/** `palletPages` has the page of each export that is a pallet. */
export function entryPage(module: DeclarationReflection, palletPages: ReadonlyMap<string, string>): string {
  const exports = module.children ?? []
  const names = unique(exports.map(({ name }) => name)).sort(
    (a, b) => a.toLowerCase().localeCompare(b.toLowerCase(), "en") || (a < b ? 1 : -1),
  )
  return page(
    module.name,
    `All that ${code(module.name)} exports. A long type is cut short with "…", and an editor shows it whole.\n` +
      "[The contents](README.md) say what the examples take as given.",
    ...names.map((name) =>
      section(
        name,
        exports.filter((each) => each.name === name),
        palletPages.get(name),
      ),
    ),
  )
}
