/**
 * Rewrites each pallet's `weights.ts` from the benchmark figures of the crates that the reference pins. A file's
 * first line names its source. `npm run weights -- pallet-bounties` starts one for a new pallet.
 */
import { execFileSync } from "node:child_process"
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs"
import { dirname, join } from "node:path"

const PALLETS = "packages/pallets/src"
const FIRST_LINE = /^\/\/ The benchmark figures of (\S+) \S+ \((\S+)\)/

/** A crate, the file of it that has the figures, and our file for them. */
type Target = readonly [crate: string, file: string, target: string]

const existing = readdirSync(PALLETS, { recursive: true, encoding: "utf8" })
  .filter((path) => path.endsWith("weights.ts"))
  .flatMap((path): Target[] => {
    const [, crate, file] = FIRST_LINE.exec(readFileSync(join(PALLETS, path), "utf8")) ?? []
    return crate && file ? [[crate, file, path]] : []
  })
const added = process.argv
  .slice(2)
  .map((crate): Target => [crate, "src/weights.rs", `${crate.replace(/^pallet-/, "")}/weights.ts`])

type Cost = { time: number; proof: number; reads: number; writes: number }

const NUMBER = String.raw`(\d[\d_]*?)(?:_u64)?`
const TIMES = String.raw`(?:\.saturating_mul\((\w+)\.into\(\)\))?`
const PARTS = new RegExp(
  String.raw`^(?:\.saturating_add\()?Weight::from_parts\(${NUMBER}, ${NUMBER}\)${TIMES}\)?$`,
)
const ACCESSES = new RegExp(
  String.raw`^\.saturating_add\(T::DbWeight::get\(\)\.(reads|writes)\(\(?${NUMBER}\)?${TIMES}\)\)$`,
)

const toNumber = (digits = "") => Number(digits.replaceAll("_", ""))

/** The costs of one function, by the parameter that each is multiplied by; the base is under "". */
function parseCosts(parameters: string[], body: string): Map<string, Cost> {
  const costs = new Map(["", ...parameters].map((name) => [name, { time: 0, proof: 0, reads: 0, writes: 0 }]))
  for (const line of body.split("\n").map((text) => text.replace(/\/\/.*/, "").trim())) {
    if (line === "") continue
    const [parts, accesses] = [PARTS.exec(line), ACCESSES.exec(line)]
    const cost = costs.get((parts ?? accesses)?.[3] ?? "")
    if (cost && parts) {
      cost.time += toNumber(parts[1])
      cost.proof += toNumber(parts[2])
    } else if (cost && accesses) cost[accesses[1] === "reads" ? "reads" : "writes"] += toNumber(accesses[2])
    else throw new Error(`Cannot read this term of a weight: ${line}`)
  }
  return costs
}

function printCost([name, cost]: [string, Cost]): string {
  const figures = Object.entries(cost)
    .filter(([, figure]) => figure > 0)
    .map(([unit, figure]) => `${unit}: ${figure.toLocaleString("en").replaceAll(",", "_")}`)
  return `{ ${[...(name ? [`per: "${name}"`] : []), ...figures].join(", ")} }`
}

const manifest = "tests/reference/Cargo.toml"
const cargo = ["metadata", "--locked", "--format-version=1", "--manifest-path", manifest]
const crates: { name: string; version: string; manifest_path: string }[] = JSON.parse(
  execFileSync("cargo", cargo, { encoding: "utf8", maxBuffer: 1 << 28 }),
).packages

for (const [name, file, target] of [...existing, ...added]) {
  const crate = crates.find((candidate) => candidate.name === name)
  if (!crate) throw new Error(`The reference does not depend on ${name}`)
  const source = readFileSync(join(dirname(crate.manifest_path), file), "utf8")
  const [block = ""] = /WeightInfo for SubstrateWeight<T> \{.*?\n\}/s.exec(source) ?? []
  const entries = Array.from(
    block.matchAll(/fn (\w+)\((.*?)\) -> Weight \{(.*?)\n\s*\}/gs),
    ([, fn, list = "", body = ""]) => {
      const parameters = Array.from(list.matchAll(/_?(\w+): u32/g), ([, parameter = ""]) => parameter)
      return `  ${fn}: benchmark(${Array.from(parseCosts(parameters, body), printCost).join(", ")}),\n`
    },
  )
  if (entries.length === 0) throw new Error(`Found no weights in ${name}'s ${file}`)
  const path = join(PALLETS, target)
  mkdirSync(dirname(path), { recursive: true })
  writeFileSync(
    path,
    `// The benchmark figures of ${name} ${crate.version} (${file}), written by \`npm run weights\`.
import { benchmark } from "../frame/weight.js"

export const weights = {\n${entries.join("")}}\n`,
  )
}

execFileSync("npm", ["run", "-s", "format", "--", PALLETS], { stdio: "inherit" })
