import { once } from "node:events"
import { existsSync, readFileSync } from "node:fs"
import { createServer } from "node:http"
import type { AddressInfo } from "node:net"
import { join, resolve } from "node:path"
import { pathToFileURL } from "node:url"
import {
  EXIT,
  explainListening,
  type Help,
  noMoreWords,
  portOf,
  type Run,
  type Terminal,
  UsageError,
} from "../command.js"
import { checkReplaceable, saveFile } from "../output/save.js"
import { ownPackage } from "../package-root.js"

export const help: Help = {
  usage: ["playground", "playground --out FILE"],
  details: "The page is one file, which also works offline from a disk or from any static host.",
  options: {
    port: { value: "PORT", help: "9955 unless given; 0 takes any free port" },
    out: { value: "FILE", help: "Write the page to this .html file instead of serving it" },
  },
  examples: ["playground", "playground --out site/playground.html"],
}

const HOST = "127.0.0.1"
const TITLE = "<title>palletsim playground</title>"

function readPage(): Buffer {
  const path = join(ownPackage().folder, "dist/playground/index.html")
  if (!existsSync(path)) throw new Error('The playground is not built; run "npm run build" in the checkout')
  return readFileSync(path)
}

function write(page: Buffer, path: string, terminal: Terminal): void {
  if (!/\.html?$/i.test(path))
    throw new UsageError(`--out must name an .html file, got ${JSON.stringify(path)}`)
  checkReplaceable(path, TITLE, "playground")
  saveFile(path, page)
  terminal.out(`Wrote ${pathToFileURL(resolve(path))}\n`)
}

async function serve(page: Buffer, port: number, terminal: Terminal): Promise<void> {
  const server = createServer(({ method, url = "" }, response) => {
    const isPage = (method === "GET" || method === "HEAD") && /^\/(index\.html)?(\?|$)/.test(url)
    response.writeHead(isPage ? 200 : 404, {
      "content-type": "text/html; charset=utf-8",
      "cache-control": "no-cache",
    })
    response.end(isPage ? page : "Not found")
  })
  await once(server.listen(port, HOST), "listening").catch((error) => {
    throw explainListening(error, HOST, port)
  })
  const interrupted = terminal.interrupted()
  terminal.out(
    `The playground is at http://${HOST}:${(server.address() as AddressInfo).port}/ until Ctrl-C.\n`,
  )
  await interrupted
  server.close()
  server.closeAllConnections()
}

export const run: Run = async (args, terminal) => {
  noMoreWords(args, 0)
  const [out, port] = [args.value("out"), portOf(args, 9955)]
  if (out !== undefined && args.value("port") !== undefined)
    throw new UsageError("--out writes a file, so --port would have no effect")
  if (out === undefined) await serve(readPage(), port, terminal)
  else write(readPage(), out, terminal)
  return EXIT.ok
}
