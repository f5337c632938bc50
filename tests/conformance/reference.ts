/** Talks to the built reference: the real pallets behind a line protocol. */
import { spawn } from "node:child_process"
import { existsSync } from "node:fs"
import { createInterface } from "node:readline"
import { fileURLToPath } from "node:url"

const BINARY = fileURLToPath(new URL("../reference/target/release/palletsim-reference", import.meta.url))

export const isReferenceBuilt = () => existsSync(BINARY)

export function requireReference(): void {
  if (!isReferenceBuilt()) {
    throw new Error(
      "Build the reference first: cargo build --release --locked --manifest-path tests/reference/Cargo.toml",
    )
  }
}

export function startReference() {
  requireReference()
  const child = spawn(BINARY, { stdio: ["pipe", "pipe", "inherit"] })
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
  // A reference that has died is reported by `ask`.
  child.stdin.on("error", () => {})
  /** Requests may be sent ahead; answers come back in their order. */
  async function ask(request: object) {
    child.stdin.cork()
    child.stdin.write(`${JSON.stringify(request)}\n`)
    process.nextTick(() => child.stdin.uncork())
    const { value, done } = await answers.next()
    if (done) throw new Error("The reference has exited")
    return JSON.parse(value)
  }
  return {
    ask,
    /** Each request with its answer. */
    record: (requests: readonly object[]) =>
      Promise.all(requests.map(async (request) => ({ request, answer: await ask(request) }))),
    stop: () => void child.stdin.end(),
  }
}

export type Reference = ReturnType<typeof startReference>
