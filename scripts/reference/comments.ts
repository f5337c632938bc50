/** The doc comments that stand beside the built-in pallets' calls, events, items, settings and methods. */
import { join } from "node:path"
import { governancePallets } from "palletsim"
import * as builtIns from "palletsim/pallets"
import ts from "typescript"
import type { Comments, PalletComments } from "../../packages/cli/src/explain/comments.js"
import { SECTIONS } from "../../packages/cli/src/explain/members.js"
import { paths, root } from "../entries.js"
import { HEX } from "./markdown.js"

/** A longer type would hide the parameters' names. */
const LONGEST_TYPE = 50

/** `ranked-collective` for `pallet_ranked_collective`: its folder, and its page in the manual. */
export const folderOf = (crate: string): string =>
  crate.replace(/^[a-z]+_(custom_)?/, "").replaceAll("_", "-")

/** The name of the exported pallet that this is an instance of. `.with` keeps a definition's `calls`. */
export const exportBehind = ({ definition }: Pick<builtIns.AnyPallet, "definition">): string | undefined =>
  Object.entries<unknown>(builtIns).find(([, value]) => {
    const other = (value as Partial<builtIns.AnyPallet>).definition
    return other?.crate === definition.crate && other.calls === definition.calls
  })?.[0]

export function commentsIn(program: ts.Program): Comments {
  const checker = program.getTypeChecker()

  function exported(entry: string, name: string): ts.Symbol | undefined {
    const file = program.getSourceFile(join(root, paths[entry]?.[0] ?? ""))
    const symbol =
      file && checker.tryGetMemberInModuleExports(name, checker.getSymbolAtLocation(file) as ts.Symbol)
    return symbol && symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol
  }

  function propertyOf(type: ts.Type | undefined, name: string): ts.Type | undefined {
    const property = type?.getProperty(name)
    return property && checker.getNonNullableType(checker.getTypeOfSymbol(property))
  }

  /** Where `{ vote: votes.vote }`, or `{ batch }` after `const { batch } = …`, takes its value from. */
  function sourceOf({ valueDeclaration: node }: ts.Symbol): ts.Symbol | undefined {
    if (node && ts.isPropertyAssignment(node) && ts.isPropertyAccessExpression(node.initializer))
      return checker.getSymbolAtLocation(node.initializer)
    const binding = checker.getShorthandAssignmentValueSymbol(node)?.valueDeclaration
    if (!binding || !ts.isBindingElement(binding)) return undefined
    return checker.getTypeAtLocation(binding.parent).getProperty(binding.name.getText())
  }

  function commentOf(symbol: ts.Symbol | undefined): string {
    if (!symbol) return ""
    const own = ts.displayPartsToString(symbol.getDocumentationComment(checker)).replace(/\s+/g, " ")
    return own || commentOf(sourceOf(symbol))
  }

  function annotation(type: ts.Type | undefined): string {
    const text =
      type && checker.typeToString(type, undefined, ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope)
    return text && text.length <= LONGEST_TYPE ? `: ${text.replace(HEX, "Hex")}` : ""
  }

  /** A method's signature has one rest parameter, whose tuple keeps the names. */
  function signatureOf(method: ts.Symbol): string {
    const [signature] = propertyOf(checker.getTypeOfSymbol(method), "signature")?.getCallSignatures() ?? []
    const rest = signature?.parameters[0]
    if (!rest) throw new Error(`The method ${method.name} has no signature`)
    const tuple = checker.getTypeOfSymbol(rest) as ts.TupleTypeReference
    const { labeledElementDeclarations: labels = [], minLength } = tuple.target
    const parameters = checker.getTypeArguments(tuple).map((type, i) => {
      const label = labels[i]?.name
      const name = label && ts.isIdentifier(label) ? label.text : "value"
      return i < minLength
        ? name + annotation(type)
        : `${name}?${annotation(checker.getNonNullableType(type))}`
    })
    return `(${parameters.join(", ")})${annotation(signature.getReturnType())}`
  }

  const list = exported("palletsim", "governancePallets") as ts.Symbol
  const types = checker.getTypeArguments(checker.getTypeOfSymbol(list) as ts.TypeReference)
  const comments: Record<string, PalletComments> = {}
  for (const [position, { name, definition }] of governancePallets.entries()) {
    const sections = propertyOf(types[position], "parts")
    const membersOf = (section: string) => propertyOf(sections, section)?.getProperties() ?? []
    const members = Object.keys(SECTIONS)
      .flatMap((section) =>
        membersOf(section).map((member) => [`${section}.${member.name}`, commentOf(member)]),
      )
      .filter(([, comment]) => comment)
    const kind = folderOf(definition.crate).replace(/(?:^|-)(.)/g, (_, first) => first.toUpperCase())
    const summary = commentOf(exported("palletsim/pallets", exportBehind({ definition }) ?? `define${kind}`))
    comments[definition.crate] = {
      summaries: { ...comments[definition.crate]?.summaries, [name]: summary },
      // One instance may have more than another, as a collective with a deposit does.
      members: { ...Object.fromEntries(members), ...comments[definition.crate]?.members },
      signatures: Object.fromEntries(membersOf("api").map((method) => [method.name, signatureOf(method)])),
    }
  }
  return comments
}
