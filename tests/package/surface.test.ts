/** Every public name is kept for good, so `surface.txt` changes only on purpose: run this with `-u`. */
import { readdirSync, readFileSync, rmSync } from "node:fs"
import { join } from "node:path"
import { createRuntime, governancePallets } from "palletsim"
import ts from "typescript-5"
import { afterAll, expect, test } from "vitest"
import { examplesIn, faultsOf } from "./jsdoc-examples.js"
import { ENTRIES, projectWithTypes, USER_OPTIONS, writeFiles } from "./project.js"

const folder = await projectWithTypes()
afterAll(() => rmSync(folder, { recursive: true }))

writeFiles(folder, { "entries.ts": ENTRIES.map((entry) => `import "${entry}"`).join("\n") })
const { options } = ts.convertCompilerOptionsFromJson(USER_OPTIONS, folder)
const program = ts.createProgram([join(folder, "entries.ts")], options)
const checker = program.getTypeChecker()

const isOurs = (symbol: ts.Symbol) =>
  symbol.declarations?.some((it) => it.getSourceFile().fileName.includes("/node_modules/palletsim/"))

const memberNames = (type: ts.Type) =>
  type
    .getProperties()
    .filter((member) => isOurs(member) && !member.name.startsWith("__"))
    .map(({ name }) => name)
    .sort()

const surface = program.getSourceFile(join(folder, "entries.ts")).statements.map(({ moduleSpecifier }) => ({
  entry: moduleSpecifier.text,
  exports: checker
    .getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier))
    .map((exported) => {
      const symbol = exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported
      // The rest come through the entry's `export type *`.
      const isListed = !exported.declarations.some((it) =>
        it.getSourceFile().fileName.includes("/dist/types/"),
      )
      const isType = (symbol.flags & ts.SymbolFlags.Type) !== 0
      return {
        name: exported.name,
        isValue: isListed && (symbol.flags & ts.SymbolFlags.Value) !== 0,
        isType,
        members: isType ? memberNames(checker.getDeclaredTypeOfSymbol(symbol)) : [],
        isDescribed: !isOurs(symbol) || symbol.getDocumentationComment(checker).length > 0,
        hasExample:
          !isOurs(symbol) || hasExample(symbol, isListed && (symbol.flags & ts.SymbolFlags.Value) !== 0),
      }
    })
    .sort((a, b) => (a.name < b.name ? -1 : 1)),
}))

/** A type may borrow the example of the name that its `@see` links to. */
function hasExample(symbol: ts.Symbol, isValue: boolean): boolean {
  const tags = symbol.getJsDocTags(checker)
  if (tags.some(({ name, text }) => name === "example" && text)) return true
  const link = ts.displayPartsToString(tags.find(({ name }) => name === "see")?.text)
  const lender = /\{@link (\w+)/.exec(link)?.[1]
  return !isValue && exportsCalled(lender).some((other) => other !== symbol && hasExample(other, true))
}

function exportsCalled(name: string | undefined): ts.Symbol[] {
  return program
    .getSourceFile(join(folder, "entries.ts"))
    .statements.flatMap(({ moduleSpecifier }) =>
      checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)),
    )
    .filter((exported) => exported.name === name)
    .map((exported) =>
      exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported,
    )
}

test("the exports, their members and the pallets' methods are those that we keep", async () => {
  const entries = surface.map(({ entry, exports }) => [
    entry,
    ...exports.flatMap(({ name, isValue, isType, members }) => [
      ...(isValue ? [`  ${name}`] : []),
      ...(isType ? [`  type ${name}${members.length > 0 ? `: ${members.join(" ")}` : ""}`] : []),
    ]),
  ])
  const methods = Object.entries(createRuntime({ pallets: governancePallets }).pallets).map(([pallet, api]) =>
    [`  ${pallet}:`, ...Object.keys(api).sort()].join(" "),
  )
  const text = [...entries, ["chain.pallets", ...methods]].map((lines) => `${lines.join("\n")}\n`).join("\n")
  await expect(text).toMatchFileSnapshot("surface.txt")
})

test.each(surface)("$entry has the values that its types declare", async ({ entry, exports }) => {
  const declared = exports.filter(({ isValue }) => isValue).map(({ name }) => name)
  expect(Object.keys(await import(entry)).sort()).toEqual(declared)
})

test.each([
  ["a description, before any tag", "isDescribed"],
  ["an example", "hasExample"],
])("every export has %s", (_, quality) => {
  const lacking = surface.flatMap(({ entry, exports }) =>
    exports.filter((exported) => !exported[quality]).map(({ name }) => `${entry}: ${name}`),
  )
  expect(lacking).toEqual([])
})

test("the examples in the published types compile", () => {
  const imports = surface.flatMap(({ entry, exports }) =>
    exports.map(({ name, isValue }) => ({ entry, name, isValue })),
  )
  const examples = examplesIn(program)
  expect(examples.length).toBeGreaterThan(imports.length / 2)
  expect(faultsOf(examples, imports, folder)).toEqual([])
})

test("no published type is any", () => {
  const types = join(folder, "node_modules/palletsim/dist")
  const files = readdirSync(types, { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".ts"),
  )
  const hasAny = (node: ts.Node) => node.kind === ts.SyntaxKind.AnyKeyword || ts.forEachChild(node, hasAny)
  const parse = (file: string) =>
    ts.createSourceFile(file, readFileSync(join(types, file), "utf8"), ts.ScriptTarget.Latest)
  expect(files.length).toBeGreaterThan(ENTRIES.length)
  expect(files.filter((file) => hasAny(parse(file)))).toEqual([])
})
