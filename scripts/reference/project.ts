/** The public entries, as TypeDoc reads them. */
import { join } from "node:path"
import {
  Application,
  type Context,
  Converter,
  type DeclarationReflection,
  ReflectionKind,
  TSConfigReader,
} from "typedoc"
import ts from "typescript"
import { entries, root } from "../entries.js"

const isOurs = (symbol: ts.Symbol) =>
  symbol.declarations?.every((node) => !node.getSourceFile().fileName.includes("/node_modules/")) ?? false

/** TypeDoc shows an alias such as `Outcome` as it is written, but a reader wants the members that it comes to. */
function addMembers(
  context: Context,
  reflection: DeclarationReflection,
  exported: ReadonlySet<string>,
): void {
  const symbol = context.getSymbolFromReflection(reflection)
  const isExport = reflection.parent?.kindOf(ReflectionKind.Module)
  if (!symbol || !isExport || !reflection.kindOf(ReflectionKind.TypeAlias)) return
  // TypeDoc lists a literal's members itself.
  if (symbol.declarations?.some((node) => ts.isTypeAliasDeclaration(node) && ts.isTypeLiteralNode(node.type)))
    return
  const type = context.checker.getDeclaredTypeOfSymbol(symbol)
  // `RealChain` is a `Chain`, which has a section of its own.
  const target = type.getSymbol()?.name ?? reflection.name
  if (target !== reflection.name && exported.has(target)) return
  const members = type.getProperties().filter(isOurs)
  for (const member of members) context.converter.convertSymbol(context.withScope(reflection), member)
}

/** The interfaces of the workspace's source files. */
const interfacesIn = ({ programs }: Context) =>
  programs
    .flatMap((program) => program.getSourceFiles().filter((file) => !file.isDeclarationFile))
    .flatMap(({ statements }) => statements.filter(ts.isInterfaceDeclaration))

/** Options that are not exported have no section, so their fields are shown with the function that takes them. */
function inlineOptions(context: Context, exported: ReadonlySet<string>): void {
  for (const { name } of interfacesIn(context))
    if (/.Options$/.test(name.text) && !exported.has(name.text)) context.inlineType.add(name.text)
}

/** `matchers` holds the functions that a runner calls, but users call what `OutcomeMatchers` describes. */
function addMatchers(context: Context, reflection: DeclarationReflection): void {
  if (reflection.name !== "matchers" || !reflection.parent?.kindOf(ReflectionKind.Module)) return
  const described = interfacesIn(context).find(({ name }) => name.text === "OutcomeMatchers")
  if (!described) throw new Error("The interface OutcomeMatchers is gone")
  for (const member of context.checker.getTypeAtLocation(described).getProperties().filter(isOurs))
    context.converter.convertSymbol(context.withScope(reflection), member)
}

export async function readProject() {
  const app = await Application.bootstrap(
    {
      name: "palletsim",
      entryPoints: entries.map(({ source }) => join(root, source).replaceAll("\\", "/")),
      tsconfig: join(root, "tsconfig.json"),
      readme: "none",
      skipErrorChecking: true,
      disableSources: true,
      excludeInternal: true,
      maxTypeConversionDepth: 5,
      sort: ["source-order"],
      logLevel: "Error",
    },
    [new TSConfigReader()],
  )
  const entryPoints = app.getDefinedEntryPoints()
  const program = entryPoints?.[0]?.program
  if (!entryPoints || !program) throw new Error("TypeDoc could not read the entries")
  const checker = program.getTypeChecker()
  const names = entryPoints.flatMap(({ sourceFile }) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(sourceFile) as ts.Symbol).map(({ name }) => name),
  )
  const exported = new Set(names)
  app.converter.on(Converter.EVENT_BEGIN, (context) => inlineOptions(context, exported))
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, (context, each) => addMembers(context, each, exported))
  app.converter.on(Converter.EVENT_CREATE_DECLARATION, addMatchers)
  const named = entryPoints.map((point, i) => ({ ...point, displayName: entries[i]?.specifier ?? "" }))
  return { project: app.converter.convert(named), program }
}
