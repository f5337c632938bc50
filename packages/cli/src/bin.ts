#!/usr/bin/env node
import { main } from "./main.js"

const { stdout, stderr, env } = process

for (const stream of [stdout, stderr]) {
  stream.on("error", (error: NodeJS.ErrnoException) => {
    // A reader such as `head` has seen enough. The work goes on, so that the exit code stays true.
    if (error.code === "EPIPE") return
    if (stream === stdout) stderr.write(`palletsim: Cannot write the output: ${error.message}\n`)
    process.exit(2)
  })
}

process.exitCode = await main(process.argv.slice(2), {
  out: (text) => void stdout.write(text),
  err: (text) => void stderr.write(text),
  colour: stdout.isTTY === true && !env.NO_COLOR && env.TERM !== "dumb",
  redraws: stderr.isTTY === true && env.TERM !== "dumb",
  width: Math.min(stdout.columns || 100, 100),
  interrupted: () =>
    new Promise((resolve) => {
      for (const signal of ["SIGINT", "SIGTERM"]) process.once(signal, () => resolve())
    }),
})
