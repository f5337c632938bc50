import { createRuntime } from "palletsim"
import { createNode, serve } from "palletsim/rpc"
import { expect, onTestFinished } from "vitest"

/** A node that is closed when the test ends. */
export function start(options = {}, chain = createRuntime()) {
  const node = createNode(chain, options)
  onTestFinished(() => node.close())
  return { chain, node }
}

/** A client of `node`, in-process or through a server of its own on a free port. */
export async function connect(driver, node, transport = "in-process") {
  const server = transport === "socket" ? await serve(node, { port: 0 }) : undefined
  onTestFinished(() => server?.close())
  const client = await driver({ node, url: server?.url })
  onTestFinished(() => client.close())
  return client
}

/** Asks again until the assertion holds. The limit is far off, as the machine may be busy. */
export const eventually = (read) => expect.poll(read, { interval: 2, timeout: 30_000 })

/** A connection that speaks bare JSON-RPC, and keeps each subscription's notifications. */
export function rawClient(node) {
  const waiting = new Map()
  const notifications = []
  const link = node.papiProvider()((message) =>
    "id" in message ? waiting.get(message.id)(message) : notifications.push(message.params),
  )
  const answerTo = (method, params) =>
    new Promise((resolve) => {
      const id = waiting.size
      waiting.set(id, resolve)
      link.send({ jsonrpc: "2.0", id, method, params })
    })
  return {
    async request(method, ...params) {
      const { result, error } = await answerTo(method, params)
      if (error) throw Object.assign(new Error(error.message), error)
      return result
    },
    heard: (id) =>
      notifications.filter(({ subscription }) => subscription === id).map(({ result }) => result),
    close: link.disconnect,
  }
}
