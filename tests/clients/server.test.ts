import { once } from "node:events"
import { request as httpRequest } from "node:http"
import { text } from "node:stream/consumers"
import { ApiPromise, HttpProvider } from "@polkadot/api"
import { accounts, UNIT } from "palletsim"
import { serve } from "palletsim/rpc"
import { describe, expect, onTestFinished, test } from "vitest"
import WebSocket from "ws"
import { eventually, start } from "./harness.js"
import { alice } from "./keys.js"

const MiB = 2 ** 20
const call = (method, params = [], id = 1) => ({ jsonrpc: "2.0", id, method, params })
const NAME = JSON.stringify(call("system_name"))
const NEW_BLOCK = JSON.stringify(call("dev_newBlock"))

async function open(options = {}) {
  const { chain, node } = start()
  const server = await serve(node, { port: 0, ...options })
  onTestFinished(() => server.close())

  async function http(body, headers = {}, method = "POST") {
    const sent = httpRequest({ host: "127.0.0.1", port: server.port, method, headers, agent: false }).end(
      body,
    )
    const [response] = await once(sent, "response")
    return { status: response.statusCode, headers: response.headers, body: await text(response) }
  }
  async function socket(headers = {}) {
    const opened = new WebSocket(server.url, { headers })
    await once(opened, "open")
    return opened
  }
  return { chain, node, server, http, socket }
}

async function ask(socket, message) {
  socket.send(message)
  return JSON.parse((await once(socket, "message"))[0])
}

describe.each(["HTTP", "WebSocket"])("over %s", (transport) => {
  async function openAsking() {
    const opened = await open()
    const socket = await opened.socket()
    const send = async (message) =>
      transport === "HTTP" ? JSON.parse((await opened.http(message)).body) : ask(socket, message)
    return { ...opened, send }
  }

  test("each malformed message gets its error, and the server goes on with its state untouched", async () => {
    const { chain, send } = await openAsking()
    const state = chain.exportState()
    const cases = [
      ["{", -32700, null],
      ["", -32700, null],
      ["null", -32600, null],
      ["[]", -32600, null],
      [{ id: 5, method: "dev_newBlock" }, -32600, 5],
      [{ ...call("dev_newBlock"), id: {} }, -32600, null],
      [call("dev_newBlock", "x"), -32600, 1],
      [call(7), -32600, 1],
      [call("eth_call", [], "a"), -32601, "a"],
      [call("state_getStorage", [5], 0), -32602, 0],
      [call("author_submitExtrinsic", ["0x1234"]), 1001, 1],
      [
        `{"jsonrpc":"2.0","id":1,"method":"dev_setStorage","params":${"[".repeat(50_000)}${"]".repeat(50_000)}}`,
        -32602,
        1,
      ],
      [Array(1001).fill(call("dev_newBlock")), -32010, null],
      [NEW_BLOCK.padEnd(15 * MiB + 1), -32007, null],
    ]
    for (const [message, code, id] of cases) {
      const answer = await send(typeof message === "string" ? message : JSON.stringify(message))
      expect(answer).toMatchObject({ jsonrpc: "2.0", id, error: { code } })
    }
    expect(await send(NAME.padEnd(15 * MiB))).toEqual({ jsonrpc: "2.0", id: 1, result: "palletsim" })
    expect(chain.exportState()).toEqual(state)
  })

  test("a batch is answered in order, without the requests that have no id", async () => {
    const { send } = await openAsking()
    const batch = [{ jsonrpc: "2.0", method: "dev_newBlock" }, 5, call("archive_v1_finalizedHeight", [], 2)]
    expect(await send(JSON.stringify(batch))).toMatchObject([
      { id: null, error: { code: -32600 } },
      { id: 2, result: 3 },
    ])
  })
})

test("answers stop at 64 MiB", async () => {
  const { chain, node } = start()
  chain.store.set("0xaa", `0x${"00".repeat(MiB / 2)}`)
  const items = Array(65).fill({ key: "0xaa", type: "value" })
  await expect(node.request("state_queryStorageAt", [items.map(({ key }) => key)])).rejects.toMatchObject({
    code: -32008,
  })
  const heard = []
  const provider = node.polkadotJsProvider()
  await provider.subscribe("", "archive_v1_storage", [await node.sync(), items], (_, event) =>
    heard.push(event),
  )
  await eventually(() => heard).toEqual([{ event: "storageError", error: expect.stringContaining("limit") }])
})

describe("HTTP", () => {
  test("polkadot.js reads and sends through its HttpProvider", async () => {
    const { chain, server } = await open()
    const api = await ApiPromise.create({
      provider: new HttpProvider(server.url.replace("ws", "http")),
      noInitWarn: true,
    })
    await api.tx.balances.transferKeepAlive(accounts.bob, UNIT).signAndSend(alice.pair)
    expect((await api.query.system.account(accounts.bob)).data.free.toBigInt()).toBe(1_000_001n * UNIT)
    expect(chain.query.System.Account.get(accounts.alice).nonce).toBe(1)
  })

  test("only POST is served, and a subscription needs a socket", async () => {
    const { http } = await open()
    expect((await http(undefined, {}, "GET")).status).toBe(405)
    expect((await http('{"jsonrpc":"2.0","method":"system_name"}')).status).toBe(204)
    const { error } = JSON.parse((await http(JSON.stringify(call("chain_subscribeNewHeads")))).body)
    expect(error).toMatchObject({ code: -32601, message: expect.stringContaining("WebSocket") })
  })

  test("a request that is cut short does no harm", async () => {
    const { server, http } = await open()
    const headers = { "content-length": 1000, expect: "100-continue" }
    const cut = httpRequest({ host: "127.0.0.1", port: server.port, method: "POST", headers, agent: false })
    await once(cut, "continue")
    await once(cut.destroy(), "error")
    expect((await http(NAME)).status).toBe(200)
  })
})

describe("WebSocket", () => {
  test("a message far over the limit ends its own connection alone", async () => {
    const { socket } = await open()
    const [loud, quiet] = [await socket(), await socket()]
    loud.send(Buffer.alloc(30 * MiB + 1))
    expect((await once(loud, "close"))[0]).toBe(1009)
    expect((await ask(quiet, NAME)).result).toBe("palletsim")
  })

  test("there are 100 at most", async () => {
    const { socket } = await open()
    const [first] = await Promise.all(Array.from({ length: 100 }, () => socket()))
    await expect(socket()).rejects.toThrow("429")
    first.close()
    await eventually(() => socket().then(() => "open", String)).toBe("open")
  })
})

describe("who may connect", () => {
  async function verdicts(options, cases) {
    const { chain, http, socket } = await open(options)
    for (const [headers, isAllowed] of cases) {
      const before = chain.blockNumber
      expect([headers, (await http(NEW_BLOCK, headers)).status]).toEqual([headers, isAllowed ? 200 : 403])
      expect(chain.blockNumber).toBe(before + (isAllowed ? 1 : 0))
      const upgrade = await socket(headers).then(() => "open", String)
      expect(upgrade).toContain(isAllowed ? "open" : "403")
    }
  }

  test("by default, no page and no foreign host name", () =>
    verdicts({}, [
      [{}, true],
      [{ host: "localhost:9944" }, true],
      [{ host: "[::1]:9944" }, true],
      [{ host: "localhost:9944", origin: "http://localhost:9944" }, true],
      [{ origin: "https://app.example" }, false],
      [{ origin: "http://localhost:3000" }, false],
      [{ origin: "null" }, false],
      [{ host: "app.example:9944" }, false],
      [{ host: "app.example:9944", origin: "http://app.example:9944" }, false],
      [{ host: "127.0.0.1.app.example" }, false],
      [{ host: "app.example@localhost" }, false],
    ]))

  test("an origin or a host that is allowed must match whole", () =>
    verdicts({ allowOrigins: ["https://App.example/"], allowHosts: ["chain.test"] }, [
      [{ origin: "https://app.example" }, true],
      [{ host: "chain.test:9944" }, true],
      [{ origin: "http://app.example" }, false],
      [{ origin: "https://app.example:8443" }, false],
      [{ origin: "https://app.example.other.test" }, false],
      [{ host: "other.test", origin: "https://app.example" }, false],
    ]))

  test("allowing every origin does not allow every host", () =>
    verdicts({ allowOrigins: ["*"] }, [
      [{ origin: "null" }, true],
      [{ host: "app.example" }, false],
    ]))

  test("a preflight is granted only to an origin that is allowed", async () => {
    const { http } = await open({ allowOrigins: ["https://app.example"] })
    const granted = async (origin) =>
      (await http(undefined, { origin }, "OPTIONS")).headers["access-control-allow-origin"]
    expect([await granted("https://app.example"), await granted("https://other.example")]).toEqual([
      "https://app.example",
      undefined,
    ])
  })
})

describe("serve", () => {
  test("it listens on loopback, says when its port is taken, and frees it on closing", async () => {
    const { node, server, socket } = await open()
    expect(server.url).toBe(`ws://127.0.0.1:${server.port}`)
    await expect(serve(node, { port: server.port })).rejects.toMatchObject({ code: "EADDRINUSE" })
    const ended = once(await socket(), "close")
    await server.close()
    await ended
    await serve(node, { port: server.port })
    const endedByNode = once(await socket(), "close")
    node.close()
    await endedByNode
    await expect(serve(node, { port: 0 })).rejects.toThrow("closed")
  })

  test.each([
    [{ port: 65_536 }, "port"],
    [{ host: "" }, "host"],
    [{ allowOrigins: "*" }, "a list"],
    [{ allowOrigins: ["app.example"] }, "origins such as"],
    [{ allowHosts: ["http://app.example"] }, "host names"],
    [{ prot: 1 }, "port"],
  ])("it refuses %j", async (options, words) => {
    await expect(serve(start().node, { port: 0, ...options })).rejects.toThrow(words)
  })
})
