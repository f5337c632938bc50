/** Installs the package with npm as users do, in empty folders outside the checkout, and uses all of it. */
import { execFile } from "node:child_process"
import { cpSync, existsSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs"
import { join, sep } from "node:path"
import { pathToFileURL } from "node:url"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { ENTRIES, emptyFolder, manifest, root, USER_OPTIONS, writeFiles } from "./project.js"

const TYPESCRIPT = "typescript@5.9.3"
const PEERS = ["vitest@4", "fast-check@4", "@types/node@20"]
const LINTERS = ["publint@0.3.25", "@arethetypeswrong/cli@0.18.5"]

// What npm and vitest tell their children would point these commands back at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|VITEST|NODE_PATH$|INIT_CWD$)/i.test(name),
  ),
)

/** What a command printed. It rejects, with all of that, if the command fails. */
const run = (cwd: string, command: string, ...args: string[]) =>
  new Promise<string>((resolve, reject) => {
    execFile(command, args, { cwd, env: { ...env, NO_COLOR: "1" } }, (error, stdout) =>
      error ? reject(new Error(`${error.message}${stdout}`)) : resolve(stdout),
    )
  })

const install = (cwd: string, ...specs: string[]) =>
  run(cwd, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...specs)

/** Runs a command that the project has installed, and no other. */
const bin = (cwd: string, name: string, ...args: string[]) =>
  run(cwd, join(cwd, "node_modules/.bin", name), ...args)

/** The text of each file of the installed package. */
function filesOf(project: string): Record<string, string> {
  const folder = join(project, "node_modules/palletsim")
  const paths = readdirSync(folder, { recursive: true, encoding: "utf8" })
    .filter((path) => !path.startsWith("node_modules") && statSync(join(folder, path)).isFile())
    .sort()
  return Object.fromEntries(
    paths.map((path) => [path.replaceAll(sep, "/"), readFileSync(join(folder, path), "utf8")]),
  )
}

const scratch = emptyFolder()
const tarball = join(scratch, `${manifest.name}-${manifest.version}.tgz`)
const projects = { "the tarball": join(scratch, "packed"), "a git URL": join(scratch, "cloned") }

beforeAll(async () => {
  for (const folder of Object.values(projects))
    writeFiles(folder, { "package.json": { private: true, type: "module" } })
  const commit = (await run(root, "git", "rev-parse", "HEAD")).trim()
  await Promise.all([
    run(root, "npm", "pack", "--pack-destination", scratch).then(() =>
      install(projects["the tarball"], tarball, TYPESCRIPT),
    ),
    install(projects["a git URL"], `git+${pathToFileURL(root).href}#${commit}`, TYPESCRIPT),
  ])
})
afterAll(() => rmSync(scratch, { recursive: true }))

describe.each(Object.entries(projects))("installed from %s", (_, project) => {
  const copy = (name: string) => cpSync(join(import.meta.dirname, "user", name), join(project, name))

  function compile(files: string[], types: string[] = []) {
    writeFiles(project, { "tsconfig.json": { compilerOptions: { ...USER_OPTIONS, types }, files } })
    return bin(project, "tsc")
  }

  describe("without the optional peers", () => {
    beforeAll(() => {
      for (const peer of Object.keys(manifest.peerDependencies))
        expect(existsSync(join(project, "node_modules", peer)), peer).toBe(false)
    })

    test("the library runs, with storage, pallets and a node", async () => {
      copy("plain.mjs")
      expect(JSON.parse(await run(project, process.execPath, "plain.mjs"))).toEqual({
        ok: true,
        received: "5",
        count: 7,
        decimals: 12,
      })
    })

    test("a pallet that is exported compiles", async () => {
      copy("grants.ts")
      expect(await compile(["grants.ts"])).toBe("")
    })

    test("the command lists the lessons, runs one, and writes the playground", async () => {
      expect(await bin(project, "palletsim", "learn")).toContain("two-thirds")
      expect(await bin(project, "palletsim", "run", "two-thirds")).toContain("BadOrigin")
      await bin(project, "palletsim", "playground", "--out", "page.html")
      expect(readFileSync(join(project, "page.html"), "utf8")).toMatch(
        /^<!doctype html>.*<script.*two-thirds/is,
      )
    })
  })

  describe("with them", () => {
    beforeAll(async () => {
      await install(project, ...PEERS)
      for (const name of ["grants.ts", "setup.ts", "grants.test.ts"]) copy(name)
      writeFiles(project, {
        "readme.test.ts": /^```ts\r?\n(.*?)^```/ms.exec(readFileSync(join(root, "README.md"), "utf8"))[1],
        "entries.ts": ENTRIES.map((entry, i) => `export * as entry${i} from "${entry}"`).join("\n"),
      })
    })

    test("every entry, the README's example and a user's tests compile", async () => {
      expect(await compile(["entries.ts", "readme.test.ts", "grants.test.ts"], ["node"])).toBe("")
    })

    test("the README's example, a test of a user's pallet and a campaign pass under vitest", async () => {
      expect(await bin(project, "vitest", "run")).toMatch(/Test Files +2 passed \(2\)/)
    })
  })
})

describe("the package", () => {
  const files = () => filesOf(projects["the tarball"])

  test("has the same files and types from git, where it is built without the peers", () => {
    const cloned = filesOf(projects["a git URL"])
    const typesOf = (all: object) => Object.entries(all).filter(([path]) => path.endsWith(".d.ts"))
    const others = (all: object) => Object.keys(all).filter((path) => !/^dist\/[^/]+\.js(\.map)?$/.test(path))
    expect(others(cloned)).toEqual(others(files()))
    expect(typesOf(cloned), "git has only what is committed").toEqual(typesOf(files()))
  })

  test("holds only what users need", () => {
    const needed = [
      /^(package\.json|README\.md|LICENSE|NOTICE)$/,
      /^lessons\/[\w-]+\.yaml$/,
      /^dist\/([\w-]+\.js(\.map)?|THIRD-PARTY-LICENSES|playground\/index\.html)$/,
      /^dist\/types\/(storage|pallets|runtime|testing|rpc)\/src\/.*(?<!\/internal)\.d\.ts$/,
    ]
    expect(Object.keys(files()).filter((path) => !needed.some((pattern) => pattern.test(path)))).toEqual([])
  })

  test("depends on just what its code and types import", () => {
    const IMPORT =
      /(?:(?:^|;)import\s*|(?:\}\s*|\bas \w+\s+|(?:^|;)import \w+\s+)from\s*|\bimport\()"((?:@[\w-]+\/)?\w[\w-]*)[/"]/gm
    const imported = Object.entries(files())
      .filter(([path]) => /\.[jt]s$/.test(path))
      .flatMap(([, text]) => Array.from(text.matchAll(IMPORT), ([, name]) => name))
      // A campaign's report holds the source of a test, which imports the package itself.
      .filter((name) => name !== manifest.name)
    const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
    expect([...new Set(imported)].sort()).toEqual(declared.sort())
  })

  test("passes publint and attw", async () => {
    const tools = join(scratch, "tools")
    writeFiles(tools, { "package.json": { private: true } })
    await install(tools, ...LINTERS)
    expect(await bin(tools, "publint", "run", tarball, "--strict")).toContain("All good")
    await bin(tools, "attw", tarball, "--profile", "esm-only")
  })
})
