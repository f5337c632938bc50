/** Installs the package with npm as users do, in `npm init -y` projects outside the checkout, and uses all of it. */
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync } from "node:fs"
import { join, sep } from "node:path"
import { pathToFileURL } from "node:url"
import { build } from "esbuild"
import { afterAll, beforeAll, describe, expect, test } from "vitest"
import { install, node, run } from "./commands.js"
import { brokenLinks } from "./links.js"
import { ENTRIES, emptyFolder, manifest, root, USER_OPTIONS, writeFiles } from "./project.js"

/** Installed once, in the folder above the projects. None of them brings a peer of ours. */
const TOOLS = [
  "jest@30",
  "@types/jest@30",
  "@types/node@22",
  "mocha@12",
  "tsx@4",
  "typescript-oldest@npm:typescript@5.4",
  "publint@0.3.25",
  "@arethetypeswrong/cli@0.18.5",
]

const scratch = emptyFolder()
const tarball = join(scratch, `${manifest.name}-${manifest.version}.tgz`)
const [packed, cloned] = [join(scratch, "packed"), join(scratch, "cloned")]

const tool = (cwd: string, name: string, ...args: string[]) =>
  run(cwd, join(scratch, "node_modules/.bin", name), ...args)

/** The newest is by far the quickest, so it does most of the work. */
const COMPILERS = {
  "5.4": join(scratch, "node_modules/typescript-oldest/bin/tsc"),
  "5.9": join(root, "tests/node_modules/typescript-5/bin/tsc"),
  newest: join(root, "node_modules/typescript/bin/tsc"),
}

function compile(folder: string, files: string[], options = {}, compiler = COMPILERS.newest) {
  writeFiles(folder, { "tsconfig.json": { compilerOptions: { ...USER_OPTIONS, ...options }, files } })
  return node(folder, compiler)
}

/** A project's own folder is CommonJS, and the `esm` in it is not. Each has the user's files. */
async function createProject(project: string, source: string) {
  mkdirSync(project)
  await run(project, "npm", "init", "-y")
  await install(project, source)
  for (const folder of [project, join(project, "esm")])
    cpSync(join(import.meta.dirname, "user"), folder, { recursive: true })
  writeFiles(join(project, "esm"), {
    "package.json": { type: "module" },
    "readme.test.ts": /^```ts\r?\n(.*?)^```/ms.exec(readFileSync(join(root, "README.md"), "utf8"))[1],
    "entries.ts": ENTRIES.map((entry, i) => `export * as entry${i} from "${entry}"`).join("\n"),
  })
}

beforeAll(async () => {
  writeFiles(scratch, { "package.json": { private: true } })
  const commit = (await run(root, "git", "rev-parse", "HEAD")).trim()
  await Promise.all([
    install(scratch, ...TOOLS),
    run(root, "npm", "pack", "--pack-destination", scratch).then(() => createProject(packed, tarball)),
    createProject(cloned, `git+${pathToFileURL(root).href}#${commit}`),
  ])
})
afterAll(() => rmSync(scratch, { recursive: true }))

const VITEST_FILES = ["readme.test.ts", "grants.test.ts", "matchers.test.ts"]

async function useVitest(project: string, compiler = COMPILERS.newest) {
  const esm = join(project, "esm")
  expect(await compile(esm, ["entries.ts", ...VITEST_FILES], { types: ["node"] }, compiler)).toBe("")
  const said = await node(esm, "../node_modules/vitest/vitest.mjs", "run", "--root", ".", ...VITEST_FILES)
  expect(said).toMatch(/Test Files +3 passed \(3\)/)
}

describe.each([
  ["the tarball", packed],
  ["a git URL", cloned],
])("installed from %s", (_, project) => {
  describe("without the optional peers", () => {
    beforeAll(() => {
      for (const peer of Object.keys(manifest.peerDependencies))
        for (const folder of [project, scratch])
          expect(existsSync(join(folder, "node_modules", peer)), peer).toBe(false)
    })

    test("the library runs, with storage, pallets and a node", async () => {
      expect(JSON.parse(await node(project, "plain.mjs"))).toEqual({
        ok: true,
        received: "5",
        count: 7,
        decimals: 12,
      })
    })

    test("a pallet that is exported compiles, in either module form", async () => {
      expect(await compile(project, ["grants.ts", "esm/grants.ts"])).toBe("")
    })

    test("the manual is there, and its links lead somewhere", () => {
      const files = Object.keys(filesOf(project))
      expect(files).toContain("docs/reference/README.md")
      expect(brokenLinks(join(project, "node_modules/palletsim"), files)).toEqual([])
    })

    test("tsx runs a script", async () => {
      expect(await tool(project, "tsx", "script.ts")).toBe("BadOrigin\n")
    })

    test("mocha runs CommonJS", async () => {
      expect(await tool(project, "mocha", "mocha.cjs")).toContain("1 passing")
    })

    test("import and require give the same copy", async () => {
      expect(await node(project, "both-forms.mjs")).toBe("BadOrigin\n")
    })

    test("the command lists the lessons, runs one, and writes the playground", async () => {
      const palletsim = (...args: string[]) =>
        run(project, join(project, "node_modules/.bin/palletsim"), ...args)
      expect(await palletsim("learn")).toContain("two-thirds")
      expect(await palletsim("run", "two-thirds")).toContain("BadOrigin")
      expect(await palletsim("explain", "Proxy.add_proxy")).toContain("Lets `delegate` act for the sender")
      await palletsim("playground", "--out", "page.html")
      expect(readFileSync(join(project, "page.html"), "utf8")).toMatch(
        /^<!doctype html>.*<script.*two-thirds/is,
      )
    })
  })

  describe("with fast-check", () => {
    beforeAll(() => install(project, "fast-check@4"))

    test("tests for jest compile, and pass with no configuration", async () => {
      const options = { types: ["node", "jest"], emitDeclarationOnly: false }
      expect(await compile(project, ["jest.spec.ts"], options)).toBe("")
      const { numPassedTests } = JSON.parse(await tool(project, "jest", "--json", "out/jest.spec.js"))
      expect(numPassedTests).toBe(4)
    })

    test("a campaign runs under node:test", async () => {
      expect(await node(project, "--test", "--test-reporter=tap", "node-test.mjs")).toContain("# pass 1")
    })
  })

  test("it installs beside vitest 5, and a user's tests compile and pass", async () => {
    await install(project, "vitest@5", "fast-check@4")
    await useVitest(project)
    expect(await compile(project, ["grants.test.ts"], { types: ["node"] }), "as CommonJS").toBe("")
  })
})

describe("other users' tools", () => {
  // vitest 3's own types do not compile with the newest.
  test.each([4, 3])("vitest %i, with TypeScript 5.9", async (version) => {
    await install(packed, `vitest@${version}`, "fast-check@4")
    await useVitest(packed, COMPILERS["5.9"])
  })

  test.each([
    ["NodeNext", "esm/grants.ts"],
    ["CommonJS", "grants.ts"],
  ])("TypeScript 5.4, with the module setting %s", async (module, file) => {
    expect(await compile(packed, [file], { module }, COMPILERS["5.4"])).toBe("")
  })

  test("a loader that would make two copies gets an error", async () => {
    await expect(node(packed, "--no-experimental-require-module", "both-forms.mjs")).rejects.toThrow(
      "palletsim was loaded by import and now by require",
    )
  })

  test("tsx, given both module forms, gets it too", async () => {
    await expect(tool(packed, "tsx", "both-forms.mjs")).rejects.toThrow("by import and now by require")
  })

  test.each([
    ["with", []],
    ["without", ["--jitless"]],
  ])("hashes are right from the first call, %s WebAssembly", async (_, flags) => {
    const line =
      "0x26aa394eea5630e07c48ae0c9558cef7 0x0e5751c026e543b2e8ab2eb06099daa1d1e5df47778f7787faab45cdf12fe3a8\n"
    expect(await node(packed, ...flags, "hashes.cjs")).toBe(line + line)
  })
})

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

/** The files that a bundler reads for some code, which are also those that Node loads. */
async function inputsOf(contents: string, options = {}): Promise<string[]> {
  const { metafile } = await build({
    stdin: { contents, resolveDir: packed },
    absWorkingDir: packed,
    bundle: true,
    write: false,
    metafile: true,
    format: "esm",
    logLevel: "silent",
    ...options,
  })
  return Object.keys(metafile.inputs)
}

describe("the package", () => {
  const files = () => filesOf(packed)

  test("has the same files and types from git, where it is built without the peers", () => {
    const typesOf = (all: object) => Object.entries(all).filter(([path]) => path.endsWith(".d.ts"))
    const others = (all: object) => Object.keys(all).filter((path) => !/\/(chunk|cli)-/.test(path))
    expect(others(filesOf(cloned))).toEqual(others(files()))
    expect(typesOf(filesOf(cloned)), "git has only what is committed").toEqual(typesOf(files()))
  })

  test("holds only what users need", () => {
    const needed = [
      /^(package\.json|README\.md|CONTRIBUTING\.md|LICENSE|NOTICE)$/,
      /^docs\/([\w/-]+\.(md|png)|reference\/comments\.json)$/,
      /^examples\/[\w.-]+\.ts$/,
      /^lessons\/[\w-]+\.yaml$/,
      /^dist\/(THIRD-PARTY-LICENSES|playground\/index\.html|cjs\/package\.json)$/,
      /^dist\/(cjs\/)?[\w-]+\.(js|js\.map|d\.ts)$/,
      /^dist\/(cjs\/)?types\/.*(?<!\/internal)\.d\.ts$/,
    ]
    expect(Object.keys(files()).filter((path) => !needed.some((pattern) => pattern.test(path)))).toEqual([])
  })

  test.each([
    ["palletsim/storage", ["storage"]],
    ["palletsim/pallets", ["pallets", "storage"]],
    ["palletsim", ["pallets", "runtime", "storage"]],
  ])("%s bundles for a browser, to the code of %j alone", async (entry, packages) => {
    const sources = (await inputsOf(`export * from "${entry}"`))
      .filter((path) => path.startsWith("node_modules/palletsim/"))
      .flatMap((path) => JSON.parse(readFileSync(join(packed, `${path}.map`), "utf8")).sources)
    const found = new Set(sources.flatMap((source) => /(?<=packages\/)[^/]+/.exec(source) ?? []))
    expect([...found].sort()).toEqual(packages)
  })

  test("palletsim/storage loads no pallet as CommonJS either", async () => {
    const hasPallets = async (entry: string) =>
      (await inputsOf(`require("${entry}")`, { conditions: [] }))
        .filter((path) => path.startsWith("node_modules/palletsim/dist/cjs/"))
        .some((path) => readFileSync(join(packed, path), "utf8").includes("definePallet"))
    expect([await hasPallets("palletsim/storage"), await hasPallets("palletsim")]).toEqual([false, true])
  })

  test("depends on just the libraries that it imports or holds a copy of", () => {
    const IMPORT =
      /(?:^(?:import|export|\}).* from |^import |\b(?:import|require)\()["']((?:@[\w-]+\/)?\w[\w-]*)[/"']/gm
    // The licence of each copied library follows a rule and the library's name.
    const COPIED = /^-{32}\n\n(\S+)\n/gm
    const used = Object.entries(files())
      .filter(([path]) => path.startsWith("dist/") && !path.endsWith(".map"))
      .flatMap(([path, text]) => [...text.matchAll(/\.[jt]s$/.test(path) ? IMPORT : COPIED)])
      .map(([, name]) => name)
      // A campaign's report holds the source of a test, which imports the package itself.
      .filter((name) => name !== manifest.name)
    const declared = Object.keys({ ...manifest.dependencies, ...manifest.peerDependencies })
    // The playground's copies bring their own dependencies with them.
    const indirect = ["b4a", "nanoassert"]
    expect([...new Set(used)].sort()).toEqual([...declared, ...indirect].sort())
  })

  test("passes publint and attw", async () => {
    expect(await tool(scratch, "publint", "run", tarball, "--strict")).toContain("All good")
    await tool(scratch, "attw", tarball)
  })
})
