/** What the compiler tells a user who gets an argument wrong. */
import { spawnSync } from "node:child_process"
import { mkdtempSync, rmSync, writeFileSync } from "node:fs"
import { tmpdir } from "node:os"
import { join } from "node:path"
import { expect, onTestFinished, test } from "vitest"

const root = join(import.meta.dirname, "../../..")

const PRELUDE = [
  'import { accounts, collective, createRuntime } from "palletsim"',
  'import { expect } from "palletsim/vitest"',
  "const { alice, bob } = accounts",
  "const chain = createRuntime()",
  "const { tx, query } = chain",
  "const outcome = chain.dispatch(alice, tx.Vesting.vest())",
]

/** Each mistake, with a part of what should be said about it. */
const MISTAKES = Object.entries({
  "tx.Balances.transfer_keep_alive({ dest: bob, value: true })": "'true' is not assignable",
  "tx.Balances.transfer_keep_alive({ dest: 5, value: 1 })": "'AddressInput'",
  "tx.Balances.transfer_keep_alive({ dest: bob, vaule: 1 })": "Did you mean to write 'value'?",
  "tx.Balance.burn({ value: 1, keep_alive: true })": "Did you mean 'Balances'?",
  'tx.Proxy.add_proxy({ delegate: bob, proxy_type: "Anny", delay: 0 })': `Did you mean '"Any"'?`,
  'query.Assets.Asset.get("7")': "parameter of type 'number'",
  "chain.pallets.Balances.balanse(bob)": "Did you mean 'balance'?",
  'expect(outcome).toFailWith("Council.ToEarly")': "'ErrorName<DevPallets>'",
  'expect(outcome).toEmit("Assets.Issued", { ownr: bob })': "Did you mean to write 'owner'?",
  'collective(chain, "Counsil")': `'"Council" | "TechnicalCommittee"'`,
  "createRuntime({ constants: { Council: { MotionDuration: true } } })": "not assignable to type 'number",
})

test("a wrong argument is one short line", () => {
  const folder = mkdtempSync(join(tmpdir(), "palletsim-"))
  onTestFinished(() => rmSync(folder, { recursive: true }))
  const config = {
    extends: join(root, "tsconfig.base.json"),
    compilerOptions: { types: ["node"], typeRoots: [join(root, "node_modules/@types")] },
    files: ["wrong.mts"],
  }
  writeFileSync(join(folder, "tsconfig.json"), JSON.stringify(config))
  writeFileSync(join(folder, "wrong.mts"), [...PRELUDE, ...MISTAKES.map(([code]) => code)].join("\n"))

  const tsc = join(root, "node_modules/typescript/bin/tsc")
  const { stdout } = spawnSync(process.execPath, [tsc, "--pretty", "false"], {
    cwd: folder,
    encoding: "utf8",
  })
  const lines = stdout.trim().split(/\r?\n/)
  expect(lines).toEqual(MISTAKES.map(([, said]) => expect.stringContaining(said)))
  expect(lines.filter((line) => line.length > 300)).toEqual([])
})
