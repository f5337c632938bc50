/** Type-checks the `@example`s of the published types, each as the body of a function. */
import { readFileSync } from "node:fs"
import { basename, join } from "node:path"
import type ts from "typescript-5"
import { compile, root, USER_OPTIONS, writeFiles } from "./project.js"

interface Example {
  readonly file: string
  readonly code: string
}

export function examplesIn(program: ts.Program): Example[] {
  const files = program
    .getSourceFiles()
    .filter(({ fileName }) => fileName.includes("/node_modules/palletsim/"))
  return files.flatMap(({ fileName, text }) =>
    Array.from(text.matchAll(/@example(.*?)(?=\*\/|\n *\* @)/gs), ([, code]) => ({
      file: basename(fileName),
      code: code.replace(/^ *\* ?/gm, "").trim(),
    })),
  )
}

/** `names` are the package's exports, which every example may use. Gives the compiler's messages. */
export function faultsOf(
  examples: readonly Example[],
  names: readonly { entry: string; name: string; isValue: boolean }[],
  folder: string,
): string[] {
  // Of the entries that share a name, one that has it as a value is taken.
  const entryOf = new Map(
    names
      .toSorted((a, b) => Number(b.isValue) - Number(a.isValue))
      .toReversed()
      .map(({ name, entry }) => [name, entry]),
  )
  const imports = [...entryOf].map(([name, entry]) => `import { ${name} } from "${entry}"`)
  const head = [...imports, readFileSync(join(import.meta.dirname, "jsdoc-scope.txt"), "utf8")].join("\n")
  // Some examples show one field of an object, such as a pallet's hook.
  const asBody = (code: string) => (/^\w+(: |\(.*\) \{\n)/.test(code) ? `return { ${code} }` : code)
  const bodies = examples.map(({ code }, i) => `async function example${i}() {\n${asBody(code)}\n}`)
  const text = [head, ...bodies].join("\n")
  const typeRoots = [join(root, "node_modules/@types")]
  // A field that stands alone has nothing to give its parameters their types.
  const options = {
    declaration: false,
    emitDeclarationOnly: false,
    noEmit: true,
    skipLibCheck: true,
    lib: ["ES2023"],
    noImplicitAny: false,
  }
  writeFiles(folder, {
    "examples.ts": text,
    "tsconfig.examples.json": {
      compilerOptions: { ...USER_OPTIONS, ...options, types: ["node"], typeRoots },
      files: ["examples.ts"],
    },
  })
  const lines = text.split("\n")
  return compile(join(folder, "tsconfig.examples.json"))
    .split(/\n(?=\S)/)
    .filter(Boolean)
    .map((fault) =>
      fault.replace(/^examples\.ts\((\d+),\d+\): error/, (_, line) => {
        const number = lines.slice(0, line).join("\n").split("async function example").length - 2
        return `${examples[number]?.file}: ${lines[line - 1].trim()}:`
      }),
    )
}
