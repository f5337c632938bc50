/** Takes apart a declaration file as the compiler lays it out: only a statement's first line starts with a word. */

/** One name of an import or a re-export. A `name` of `*` stands for the whole module. */
export interface Binding {
  readonly specifier: string
  readonly name: string
  readonly alias: string
  readonly isTypeOnly: boolean
}

export interface Statement {
  /** What it declares; a module augmentation has no name. */
  readonly name: string | undefined
  /** With its JSDoc. */
  readonly text: string
}

export interface Declarations {
  readonly imports: Binding[]
  readonly reExports: Binding[]
  readonly statements: Statement[]
}

const STATEMENT =
  /^(?:\/\*\*(?:(?!\*\/).)*\*\/\n)?((?:import|export|declare|type|interface) [^\n]*)(?:\n[ })\]>][^\n]*)*/gms
const LINK = /^(import|export) (type )?(.*) from "(.*)";$/
const DECLARED =
  /^(?:export )?(?:declare )?(?:abstract )?(?:const|let|function|class|type|interface) ([\w$]+)/

function bindingsOf(clause: string, specifier: string, isTypeOnly: boolean): Binding[] {
  const isDefault = /^\w+$/.test(clause)
  const list = isDefault ? `default as ${clause}` : clause
  return Array.from(
    list.matchAll(/(type )?([\w$*]+)(?: as ([\w$]+))?/g),
    ([, mark, name = "", alias = name]) => ({
      specifier,
      name,
      alias,
      isTypeOnly: isTypeOnly || mark !== undefined,
    }),
  )
}

export function parse(source: string): Declarations {
  const file: Declarations = { imports: [], reExports: [], statements: [] }
  for (const [text, head = ""] of source.replaceAll("\r\n", "\n").matchAll(STATEMENT)) {
    const [, verb, mark, clause = "", specifier = ""] = LINK.exec(head) ?? []
    if (verb)
      (verb === "import" ? file.imports : file.reExports).push(...bindingsOf(clause, specifier, !!mark))
    else if (head !== "export {};") file.statements.push({ name: DECLARED.exec(head)?.[1], text })
  }
  return file
}

/** The names that a statement may refer to: not those in comments or strings, of members, or of parameters. */
export const namesIn = ({ text }: Statement): string[] =>
  text.replace(/\/\*.*?\*\/|"[^"\n]*"/gs, "").match(/(?<![\w$]|[^.]\.)[A-Za-z_$][\w$]*(?![\w$(]|\??:)/g) ?? []
