/** The built-in pallets use nothing that a user's cannot: a copy of them compiles against the published types. */
import { cpSync, readdirSync, rmSync } from "node:fs"
import { join } from "node:path"
import { afterAll, expect, test } from "vitest"
import { compile, projectWithTypes, root, USER_OPTIONS, writeFiles } from "./project.js"

/** The modules behind `palletsim/pallets`. In the copy, each stands for that entry. */
const MACHINERY =
  /^(account-20|built-in|call|check-definition|claims|context|failure|former-names|hooks|imbalance|inspect|method|names|origin|outcome|pallet|setting|types|weight)\.ts$/
/** These and the rest of `frame` are plain conveniences, which a user could copy too. They are held to the same rule. */
const STORAGE_HELPERS = [
  "describe.ts",
  "habits.ts",
  "hex.ts",
  "limits.ts",
  "once.ts",
  "sealed.ts",
  "values.ts",
]

const source = join(root, "packages/pallets/src")
const folder = await projectWithTypes()
afterAll(() => rmSync(folder, { recursive: true }))

const pallets = readdirSync(source, { withFileTypes: true })
  .filter((entry) => entry.isDirectory() && entry.name !== "frame")
  .map(({ name }) => name)
// These two files introduce a pallet to the real-chain code. A user gives `createRuntime` the pallet instead.
const isPalletCode = (path: string) => !/(built-in|real-chain)\.ts$/.test(path)
for (const name of pallets)
  cpSync(join(source, name), join(folder, "pallets", name), { recursive: true, filter: isPalletCode })

for (const file of readdirSync(join(source, "frame")).filter(isPalletCode)) {
  if (!MACHINERY.test(file)) cpSync(join(source, "frame", file), join(folder, "pallets/frame", file))
  else writeFiles(folder, { [`pallets/frame/${file}`]: 'export * from "palletsim/pallets"' })
}
for (const file of STORAGE_HELPERS)
  cpSync(join(root, "packages/storage/src", file), join(folder, "storage", file))

function compileCopy(files: Record<string, string> = {}): string {
  writeFiles(folder, {
    ...files,
    "storage/index.ts": `
      export * from "palletsim/storage"
      export { sealed } from "./sealed.js"
      export { describeInput } from "./describe.js"
      export { bareHexToBytes, byteLength, textToBareHex } from "./hex.js"
      export { checkNames, deepFreeze, isRecord, mapValues, memoize, synchronous } from "./values.js"`,
    "tsconfig.json": {
      compilerOptions: {
        ...USER_OPTIONS,
        target: "ES2023",
        paths: { "@palletsim/storage": ["./storage/index.ts"] },
      },
      include: ["pallets", "storage"],
    },
  })
  return compile(join(folder, "tsconfig.json"))
}

test("the built-in pallets compile against the published types alone", () => {
  expect(pallets).toEqual(expect.arrayContaining(["assets", "collective", "proxy", "system", "vesting"]))
  expect(compileCopy()).toBe("")
})

test("a pallet that reaches for machinery does not", () => {
  const said = compileCopy({
    "pallets/nosy.ts": `
      import { u32, valueShape } from "@palletsim/storage"
      import { frozenOrigin } from "./frame/origin.js"
      export const used = [valueShape, frozenOrigin, u32.shape]`,
  })
  for (const name of ["valueShape", "frozenOrigin", "shape"]) expect(said).toContain(`'${name}'`)
})
