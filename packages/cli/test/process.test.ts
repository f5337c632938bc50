/** What only a real process shows: its exit code, its pipes and its signals. */
import { spawn } from "node:child_process"
import { once } from "node:events"
import { readFileSync } from "node:fs"
import { join } from "node:path"
import { expect, onTestFinished, test } from "vitest"

const root = join(import.meta.dirname, "../../..")

function palletsim(...argv) {
  const child = spawn(process.execPath, ["--import", "tsx", "packages/cli/src/bin.ts", ...argv], {
    cwd: root,
  })
  onTestFinished(() => void child.kill())
  const streams = { out: "", err: "" }
  for (const [name, stream] of Object.entries({ out: child.stdout, err: child.stderr })) {
    stream.setEncoding("utf8").on("data", (text) => {
      streams[name] += text
    })
  }
  return { child, ended: once(child, "close").then(([code]) => ({ code, ...streams })) }
}

test("--version gives the package's version", async () => {
  const { version } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"))
  expect(await palletsim("--version").ended).toEqual({ code: 0, out: `${version}\n`, err: "" })
})

test("a closed pipe is quiet, and a failure on standard input still sets the exit code", async () => {
  const { child, ended } = palletsim("run", "-")
  child.stdout.destroy()
  child.stdin.end("palletsim: 1\nsteps: [advance: 1, { from: bob, dispatch: Vesting.vest }]")
  expect(await ended).toEqual({ code: 1, out: "", err: "" })
})

test.skipIf(process.platform === "win32")("Ctrl-C stops a server cleanly", async () => {
  const { child, ended } = palletsim("serve", "--port", "0")
  await once(child.stdout, "data")
  child.kill("SIGINT")
  expect(await ended).toEqual({
    code: 0,
    out: expect.stringMatching(/^Listening on ws:\/\/127\.0\.0\.1:\d+ /),
    err: "",
  })
})
