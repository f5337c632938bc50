/** `npm run bench [section…]`: prints Markdown tables. Each section has a process, and so a heap, of its own. */
import { execFileSync } from "node:child_process"
import { cpus, totalmem } from "node:os"
import { fileURLToPath } from "node:url"

const SECTIONS = ["calls", "start", "scale", "memory", "campaign", "time", "referenda", "explore", "profile"]

const asked = process.argv.slice(2)
const stray = asked.find((name) => !SECTIONS.includes(name))
if (stray !== undefined) {
  console.error(`There is no section ${JSON.stringify(stray)}; choose from ${SECTIONS.join(", ")}`)
  process.exit(2)
}
if (!import.meta.resolve("palletsim").endsWith("/dist/index.js"))
  throw new Error("The benchmark measures the built package: run it with npm run bench")

const memory = `${Math.round(totalmem() / 2 ** 30)} GB`
console.log(`${cpus()[0]?.model}, ${cpus().length} cores, ${memory}, Node ${process.versions.node}\n`)
for (const section of asked.length > 0 ? asked : SECTIONS) {
  const file = fileURLToPath(new URL(`${section}.ts`, import.meta.url))
  execFileSync(process.execPath, [...process.execArgv, "--expose-gc", file], { stdio: "inherit" })
}
