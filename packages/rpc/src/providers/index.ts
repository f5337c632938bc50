import type { Backend } from "../backend.js"
import { Connection } from "./connection.js"
import { openLink } from "./link.js"
import type { DedotProvider, DedotSubscription, PapiProvider, PolkadotJsProvider } from "./types.js"

export function polkadotJsProvider(backend: Backend): PolkadotJsProvider {
  const connection = new Connection(backend)
  return {
    hasSubscriptions: true,
    isClonable: true,
    get isConnected() {
      return connection.isOpen
    },
    clone: () => polkadotJsProvider(backend),
    connect: async () => connection.open(),
    disconnect: async () => connection.close(),
    on: (event, handler) => connection.on(event, handler),
    send: async (method, params) => connection.caller.request(method, params),
    subscribe: async (_notification, method, params, callback) =>
      connection.caller.request(method, params, (result) => callback(null, result)),
    unsubscribe: (_notification, method, id) => connection.unsubscribe(method, id),
  }
}

export const papiProvider =
  (backend: Backend): PapiProvider =>
  (onMessage) => {
    const { send, close } = openLink(backend, onMessage)
    return { send, disconnect: close }
  }

export function dedotProvider(backend: Backend): DedotProvider {
  const connection = new Connection(backend)
  const provider: DedotProvider = {
    get status() {
      return connection.isOpen ? "connected" : "disconnected"
    },
    async connect() {
      connection.open()
      return provider
    },
    disconnect: async () => connection.close(),
    on: (event, handler) => connection.on(event, handler),
    once: (event, handler) => connection.on(event, handler, true),
    off(event, handler) {
      connection.off(event, handler)
      return provider
    },
    send: async (method, params) => connection.caller.request(method, params),
    async subscribe({ subscribe, params, unsubscribe }, callback) {
      const handle = (subscriptionId: string): DedotSubscription => ({
        subscriptionId,
        unsubscribe: async () => void (await connection.unsubscribe(unsubscribe, subscriptionId)),
      })
      return handle(
        await connection.caller.request(subscribe, params, (result, id) =>
          callback(null, result, handle(id)),
        ),
      )
    },
  }
  return provider
}
