/** Talks to the built reference: the real pallets behind a line protocol. */
import { spawn } from "node:child_process"
import { existsSync } from "node:fs"
import { createInterface } from "node:readline"
import { fileURLToPath } from "node:url"

const BINARY = fileURLToPath(new URL("../reference/target/release/palletsim-reference", import.meta.url))

export const isReferenceBuilt = () => existsSync(BINARY)

export function startReference() {
  if (!isReferenceBuilt()) {
    throw new Error(
      "Build the reference first: cargo build --release --locked --manifest-path tests/reference/Cargo.toml",
    )
  }
  const child = spawn(BINARY, { stdio: ["pipe", "pipe", "inherit"] })
  const answers = createInterface({ input: child.stdout })[Symbol.asyncIterator]()
  return {
    /** Requests may be sent ahead; answers come back in their order. */
    async ask(request: object) {
      child.stdin.write(`${JSON.stringify(request)}\n`)
      const { value, done } = await answers.next()
      if (done) throw new Error("The reference has exited")
      return JSON.parse(value)
    },
    stop: () => void child.stdin.end(),
  }
}
