/** Keeps only the declarations that the entries reach. Modules are named as an import would name them. */
import { posix } from "node:path"
import { type Binding, type Declarations, namesIn, type Statement } from "./parse.js"

export interface Modules {
  read(module: string): Declarations
  /** `undefined` for another package's module. */
  resolve(specifier: string, from: string): string | undefined
}

const INLINE_IMPORT = /import\("([^"]*)"\)\.([\w$]+)/g

const relativeTo = (from: string, module: string) =>
  posix.relative(posix.dirname(from), module).replace(/^(?!\.)/, "./")

const lineFor = (verb: "import" | "export", { specifier, name, alias, isTypeOnly }: Binding) =>
  `${verb} ${isTypeOnly ? "type " : ""}{ ${name === alias ? name : `${name} as ${alias}`} } from "${specifier}";`

/** The text of each module that is left. */
export function shake(entries: readonly string[], { read, resolve }: Modules): Map<string, string> {
  const kept = new Map<string, { links: Map<string, string>; texts: Map<Statement, string> }>()

  function keptOf(module: string) {
    const found = kept.get(module) ?? { links: new Map(), texts: new Map() }
    kept.set(module, found)
    return found
  }

  /** Where one of a module's exports is declared, and its name there. */
  function homeOf(module: string, name: string): { module: string; name: string } | undefined {
    const { statements, reExports } = read(module)
    if (statements.some((it) => it.name === name && /^export /m.test(it.text))) return { module, name }
    for (const link of reExports.filter(({ alias }) => alias === name || alias === "*")) {
      const next = resolve(link.specifier, module)
      const home = next && homeOf(next, link.alias === "*" ? name : link.name)
      if (home) return home
    }
    return undefined
  }

  /** Keeps what `from` imports, and says where to find it without passing through an `internal.ts`. */
  function follow(from: string, specifier: string, name: string): { specifier: string; name: string } {
    const module = resolve(specifier, from)
    if (module === undefined) return { specifier, name }
    const home = homeOf(module, name)
    if (!home)
      throw new Error(`The published types of ${from} need ${name}, which ${specifier} does not declare`)
    keepNamed(home.module, home.name)
    return { specifier: relativeTo(from, home.module), name: home.name }
  }

  function keepLink(module: string, verb: "import" | "export", link: Binding): void {
    const line = lineFor(verb, { ...link, ...follow(module, link.specifier, link.name) })
    keptOf(module).links.set(`${verb} ${link.alias}`, line)
  }

  function keepNamed(module: string, name: string): void {
    const { imports, statements } = read(module)
    for (const link of imports) if (link.alias === name) keepLink(module, "import", link)
    for (const statement of statements) if (statement.name === name) keep(module, statement)
  }

  function keep(module: string, statement: Statement): void {
    const { texts } = keptOf(module)
    if (texts.has(statement)) return
    // Entered first, so that a type which contains itself ends the search.
    texts.set(statement, "")
    for (const name of new Set(namesIn(statement))) keepNamed(module, name)
    const text = statement.text.replace(INLINE_IMPORT, (_, given, givenName) => {
      const { specifier, name } = follow(module, given, givenName)
      return `import("${specifier}").${name}`
    })
    texts.set(statement, text)
  }

  for (const entry of entries) {
    for (const link of read(entry).reExports) keepLink(entry, "export", link)
    for (const statement of read(entry).statements) keep(entry, statement)
  }
  return new Map(
    Array.from(kept, ([module, { links, texts }]) => {
      const body = read(module).statements.flatMap((statement) => texts.get(statement) ?? [])
      return [module, [...links.values(), ...body, "export {};\n"].join("\n")]
    }),
  )
}
