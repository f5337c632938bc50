/** However a node misbehaves, `pull` saves the same state or nothing. */
import { once } from "node:events"
import { account, accounts, createRuntime, UNIT } from "palletsim"
import { describe, expect, test } from "vitest"
import { palletsim, start } from "./harness.js"
import { filesIn, newFolder, pull } from "./pulled.js"
import { DROP, HANG, nodeBehindProxy, refusal } from "./unreliable-node.js"

const KEYS = "state_getKeysPaged"
const VALUES = "state_queryStorageAt"

const chain = createRuntime()
const { tx } = chain
for (let i = 0; i < 12; i++) {
  const who = account(`user ${i}`)
  chain.dispatch(accounts.alice, tx.Balances.transfer_keep_alive({ dest: who, value: 100n * UNIT }))
  chain.dispatch(who, tx.Proxy.add_proxy({ delegate: accounts.bob, proxy_type: "Any", delay: i }))
}

const wellBehaved = {}
async function expectWhole(pulled) {
  wellBehaved.top ??= (await pull((await nodeBehindProxy(chain)).direct, "--pallets", "Proxy")).top
  expect(pulled).toMatchObject({ code: 0 })
  expect(pulled.top).toEqual(wellBehaved.top)
  expect([...pulled.open().query.Proxy.Proxies.iter()]).toEqual([...chain.query.Proxy.Proxies.iter()])
}

/** Meddles with one method, and counts its requests from 1. */
const onlyWith = (name, meddle) => () => {
  let count = 0
  return async (request, forward, node) =>
    (request.method === name && (await meddle(request, forward, ++count, node))) || forward(request)
}

const withResult = async (answer, change) => ({ result: change((await answer).result) })

const FAULTS = {
  "short pages of keys": onlyWith(KEYS, (request, forward) =>
    withResult(forward(request), (keys) => keys.slice(0, 3)),
  ),
  "an empty page before each full one": onlyWith(KEYS, (request, forward, count) =>
    count % 2 ? { result: [] } : withResult(forward(request), (keys) => keys.slice(0, 5)),
  ),
  "empty pages, and no keys without a prefix": () => {
    let count = 0
    return (request, forward) => {
      if (request.method !== KEYS) return forward(request)
      if (request.params[0] === "0x") return refusal(-32602, "a prefix is needed")
      return ++count % 3 ? { result: [] } : withResult(forward(request), (keys) => keys.slice(0, 5))
    }
  },
  "pages that repeat their start key": onlyWith(KEYS, (request, forward) =>
    withResult(forward(request), (keys) => [request.params[2], ...keys.slice(0, 4)].filter(Boolean)),
  ),
  "a limit on keys": onlyWith(KEYS, ({ params }) => params[1] > 4 && refusal(4002, "count is over the most")),
  "a limit on values": onlyWith(
    VALUES,
    ({ params }) => params[0].length > 7 && refusal(-32008, "Response is too big"),
  ),
  "short answers of values": onlyWith(VALUES, (request, forward) =>
    withResult(forward(request), ([{ block, changes }]) => [{ block, changes: changes.slice(1, 9) }]),
  ),
  "no batches of values": onlyWith(VALUES, () => refusal(-32601, "Method not found")),
  "dropped connections": onlyWith(VALUES, (_, __, count) => (count === 1 || count === 3) && DROP),
  "a rate limit": onlyWith(KEYS, (_, __, count) => count === 1 && refusal(-32029, "Rate limit exceeded")),
  "a page that is not JSON": onlyWith(KEYS, (_, __, count) => count === 1 && { raw: "<html>Oops</html>" }),
  "new blocks meanwhile": onlyWith(KEYS, async (_, __, ___, node) => {
    await node.request("dev_setStorage", [{ Proxy: { $removePrefix: ["Proxies"] } }])
  }),
}

describe.for(["ws", "http"])("over %s", (scheme) => {
  test.for(Object.keys(FAULTS))("the state is whole despite %s", async (fault) => {
    const node = await nodeBehindProxy(chain, FAULTS[fault]())
    await expectWhole(await pull(node[scheme], "--pallets", "Proxy"))
  })

  test("a request that gets no answer is made again", async () => {
    const node = await nodeBehindProxy(chain, onlyWith(KEYS, (_, __, count) => count === 1 && HANG)())
    const pulled = await pull(node[scheme], "--pallets", "Proxy", "--timeout", "1", "--retries", "5")
    await expectWhole(pulled)
    expect(pulled.err).toContain(`did not answer ${KEYS} in 1 s; trying again`)
  })

  test("a redirect is not followed", async () => {
    const elsewhere = await nodeBehindProxy(chain)
    let connections = 0
    elsewhere.proxy.on("connection", () => connections++)
    const redirect = () => ({ status: 307, headers: { location: elsewhere[scheme] }, raw: "" })
    const { code, err, files } = await pull((await nodeBehindProxy(chain, redirect, redirect))[scheme])
    expect([code, files, connections]).toEqual([2, [], 0])
    expect(err).toContain("307, a redirect; pull connects only to the endpoint that you give")
  })

  test("status 429 is waited out for as long as the node asks", async () => {
    let count = 0
    const busy = () => count++ === 0 && { status: 429, headers: { "retry-after": "1" }, raw: "Slow down" }
    const node = await nodeBehindProxy(chain, (request, forward) => busy() || forward(request), busy)
    const pulled = await pull(node[scheme], "--pallets", "Proxy")
    await expectWhole(pulled)
    expect(pulled.err).toContain("HTTP status 429; trying again in 1 s")
  })

  test("a refused connection is tried again, until the node is there", async () => {
    const node = await nodeBehindProxy(chain)
    await once(node.proxy.close(), "close")
    const folder = newFolder()
    const { ended, errors } = start(["pull", node[scheme], "--out", folder])
    await expect.poll(errors, { timeout: 20_000 }).toContain("it refused the connection; trying again")
    node.proxy.listen(node.port, "127.0.0.1")
    expect((await ended).code).toBe(0)
    expect(filesIn(folder)).toEqual(["metadata.scale", "state.json"])
  })

  test("Ctrl-C while a request waits leaves nothing", async () => {
    const folder = newFolder()
    const hang = onlyWith(KEYS, () => {
      running.interrupt()
      return HANG
    })
    const node = await nodeBehindProxy(chain, hang())
    const running = start(["pull", node[scheme], "--pallets", "Proxy", "--out", folder])
    expect(await running.ended).toMatchObject({
      code: 130,
      out: "",
      err: expect.stringContaining("Nothing was saved"),
    })
    expect(filesIn(folder)).toEqual([])
  })
})

test("the waits double, and then it gives up without naming the endpoint's path", async () => {
  const node = await nodeBehindProxy(chain, onlyWith(VALUES, () => DROP)())
  const { code, err, files } = await pull(`${node.ws}/secret-key`, "--retries", "2")
  expect([code, files]).toEqual([2, []])
  expect(err.match(/in [\d.]+ s/g)).toEqual(["in 0.25 s", "in 0.5 s"])
  expect(err).toContain(
    `127.0.0.1:${node.port}: it dropped the connection, at each of 3 tries. Nothing was saved`,
  )
  expect(err).not.toContain("secret-key")
})

test.for([
  ["a pruned state", onlyWith(KEYS, () => refusal(4003, "State already discarded")), "use an archive node"],
  [
    "pages that never move on",
    onlyWith(KEYS, (request, forward) => forward({ ...request, params: request.params.with(2, null) })),
    "is out of order",
  ],
  ["keys of another pallet", onlyWith(KEYS, () => ({ result: ["0x00"] })), "other than the keys asked for"],
  [
    "values of another block",
    onlyWith(VALUES, () => ({ result: [{ block: `0x${"00".repeat(32)}`, changes: [] }] })),
    "is of another block",
  ],
  [
    "a listed key without a value",
    onlyWith(VALUES, ({ params: [keys, block] }) => ({
      result: [{ block, changes: keys.map((key) => [key, null]) }],
    })),
    "but has no value for it",
  ],
  [
    "metadata that is none",
    onlyWith("state_call", () => ({ result: "0x010400" })),
    "its metadata cannot be used",
  ],
  [
    "metadata that is cut short",
    onlyWith("state_call", () => ({ result: "0x01fd" })),
    "its metadata cannot be used",
  ],
])("%s ends it with the cause", async ([, meddle, cause]) => {
  const node = await nodeBehindProxy(chain, meddle())
  expect(await pull(node.ws, "--pallets", "Proxy", "--retries", "0")).toMatchObject({
    code: 2,
    files: [],
    err: expect.stringContaining(cause),
  })
})

test("a node without newer metadata gives version 14", async () => {
  const node = await nodeBehindProxy(
    chain,
    onlyWith("state_call", () => refusal(4003, "Exported method is not found"))(),
  )
  const pulled = await pull(node.http, "--pallets", "Proxy")
  await expectWhole(pulled)
  expect(pulled.read("metadata.scale")[4]).toBe(14)
})

test("a node's words cannot steer the terminal, or choose the folder", async () => {
  const text = "../\u001b[2J\u009b\u202e\nfake"
  const refusing = await nodeBehindProxy(chain, () => refusal(1, text))
  const { err } = await pull(refusing.ws, "--retries", "0")
  const Version = { ...chain.constants.System.Version, spec_name: text }
  const named = await pull((await nodeBehindProxy(createRuntime({ constants: { System: { Version } } }))).ws)
  expect(named.spec.id).toMatch(/^2J-fake-\d+$/)
  for (const shown of [err, named.out]) {
    expect(shown).toContain("[2J")
    expect(shown).not.toMatch(/[^ -~\n]|\nfake/)
  }
})

test.for([
  [[], "pull needs a node's endpoint"],
  [["127.0.0.1:9944"], "must be a ws://, wss://, http:// or https:// address"],
  [["file:///state.json"], "must be a ws://, wss://, http:// or https:// address"],
])("there is no default endpoint: %j", async ([argv, message]) => {
  expect(await palletsim("pull", ...argv)).toMatchObject({ code: 2, err: expect.stringContaining(message) })
})
