/** What TypeScript 5's language service does with the published types, in a user's project. */
import { cpSync, rmSync } from "node:fs"
import { join } from "node:path"
import ts from "typescript-5"
import { afterAll, expect, test } from "vitest"
import { projectWithTypes, USER_OPTIONS } from "./project.js"

const folder = await projectWithTypes()
afterAll(() => rmSync(folder, { recursive: true }))
cpSync(join(import.meta.dirname, "user/grants.ts"), join(folder, "grants.ts"))

const PRELUDE = `
import { accounts, collective, createRuntime, devPallets } from "palletsim"
import { campaign } from "palletsim/fast-check"
import { Balances, dbWeight, definePallet } from "palletsim/pallets"
import { StorageValue, u32 } from "palletsim/storage"
import { expect } from "palletsim/vitest"
import { Grants } from "./grants.js"
const { alice } = accounts
const chain = createRuntime({ pallets: [...devPallets, Grants] })
const { tx, query, constants } = chain
const outcome = chain.dispatch(alice, tx.Grants.close())
`

const inBody = (code: string) => `definePallet({
  name: "Mine", index: 61, storage: { Count: StorageValue(u32) }, events: { Set: { to: u32 } }, errors: { Late: "" },
  calls: (call) => ({ go: call({ index: 0, args: { by: u32 }, weight: dbWeight(0, 0) }, (pallet, _, args) => { ${code} }) }),
})`

/** Each line with the cursor at `|`, and names that must be offered there. */
const COMPLETIONS = Object.entries({
  "tx.|": ["Council", "Grants"],
  "tx.Council.|": ["propose", "close"],
  "tx.Grants.|": ["grant", "run"],
  "tx.Council.vote({ | })": ["proposal", "index", "approve"],
  "tx.Grants.grant({ | })": ["to", "amount"],
  'tx.Proxy.add_proxy({ delegate: alice, delay: 0, proxy_type: "|" })': ["Any", "Governance"],
  "query.Assets.|": ["Asset", "Metadata"],
  "query.Grants.Open.get(1)?.|": ["to", "until"],
  "constants.Council.|": ["MaxProposalWeight"],
  "constants.Grants.|": ["MaxGrant"],
  "chain.pallets.Grants.|": ["grantOf"],
  "createRuntime({ constants: { Council: { | } } })": ["MotionDuration"],
  "createRuntime({ pallets: [...devPallets, Grants], genesis: { Grants: { | } } })": ["first"],
  'collective(chain, "|")': ["Council", "TechnicalCommittee"],
  'expect(outcome).toFailWith("|")': ["Council.TooEarly", "Grants.TooMuch", "BadOrigin"],
  'expect(outcome).toEmit("|")': ["Assets.Issued", "Grants.Granted"],
  'expect(outcome).toEmit("Grants.Granted", { | })': ["id", "grant"],
  'outcome.error?.name === "|"': ["Grants.TooMuch"],
  'campaign(chain, { weights: { "|": 1 } })': ["Grants", "Council.close"],
  [inBody("pallet.storage.|")]: ["Count"],
  [inBody("pallet.errors.|")]: ["Late"],
  [inBody("pallet.emit.Set({ | })")]: ["to"],
  [inBody("pallet.use(Balances).|")]: ["reserve", "hold"],
  [inBody("args.|")]: ["by"],
})

/** Each mistake, with a part of what should be said about it. */
const MISTAKES = Object.entries({
  "tx.Grants.grant({ to: alice, amount: true })": "'true' is not assignable",
  "tx.Grants.grant({ to: 5, amount: 1 })": "'AddressInput'",
  "tx.Grants.grant({ to: alice, amuont: 1 })": "Did you mean to write 'amount'?",
  'tx.Council.vote({ proposal: "0x", index: "0", approve: true })': "not assignable to type 'number'",
  "tx.Council.vot({})": "Did you mean 'vote'?",
  'query.Grants.Open.get("1")': "parameter of type 'number'",
  "constants.Grants.MaxGrnt": "Did you mean 'MaxGrant'?",
  'expect(outcome).toFailWith("Grants.ToMuch")': "Grants.ToMuch",
  'expect(outcome).toEmit("Grants.Granted", { grnt: {} })': "Did you mean to write 'grant'?",
  [inBody('pallet.emit.Set({ to: "1" })')]: "not assignable to type 'number'",
})

// One file holds every case, since each new text would have the chain's type worked out again.
const cases = [...COMPLETIONS, ...MISTAKES].map(([code]) => code)
const pieces = cases.map((code) => `;{ ${code.replace("|", "")} }\n`)
const text = PRELUDE + pieces.join("")
const startOf = (code: string) => PRELUDE.length + pieces.slice(0, cases.indexOf(code)).join("").length + 3

const file = join(folder, "typing.ts")
const read = (path: string) => (path === file ? text : ts.sys.readFile(path))
const service = ts.createLanguageService({
  ...ts.sys,
  useCaseSensitiveFileNames: () => ts.sys.useCaseSensitiveFileNames,
  readFile: read,
  getCompilationSettings: () => ts.convertCompilerOptionsFromJson(USER_OPTIONS, folder).options,
  getCurrentDirectory: () => folder,
  getDefaultLibFileName: ts.getDefaultLibFilePath,
  getScriptFileNames: () => [file],
  getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(read(path) ?? ""),
  getScriptVersion: () => "1",
})

test.each(COMPLETIONS)("%s completes", (code, names) => {
  const offered = service.getCompletionsAtPosition(file, startOf(code) + code.indexOf("|"), {})
  expect(offered?.entries.map(({ name }) => name)).toEqual(expect.arrayContaining(names))
})

test.each(MISTAKES)("%s is an error of one line", (code, part) => {
  const said = service
    .getSemanticDiagnostics(file)
    .filter(({ start }) => start >= startOf(code) && start < startOf(code) + code.length)
    .flatMap(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n").split("\n"))
  expect(said).toEqual([expect.stringContaining(part)])
})
