import { type Chain, type Pallets, runtimeInstanceOf } from "@palletsim/runtime"
import { describeInput, type Hash } from "@palletsim/storage"
import { Backend } from "./backend.js"
import { type NodeOptions, settingsOf } from "./options.js"
import { dedotProvider, papiProvider, polkadotJsProvider } from "./providers/index.js"
import { Caller } from "./providers/link.js"
import type { DedotProvider, PapiProvider, PolkadotJsProvider } from "./providers/types.js"
import { pause } from "./time.js"

/**
 * A chain as clients see it: blocks, a transaction pool and JSON-RPC. Each provider is a connection of its own.
 *
 * @see {@link createNode}
 */
export interface ChainNode {
  /** @example await ApiPromise.create({ provider: node.polkadotJsProvider() }) */
  polkadotJsProvider(): PolkadotJsProvider
  /** @example createClient(node.papiProvider()) */
  papiProvider(): PapiProvider
  /** @example await DedotClient.new(node.dedotProvider()) */
  dedotProvider(): DedotProvider
  /**
   * One JSON-RPC call. A refusal rejects with an error that has its `code`.
   *
   * @example await node.request("dev_newBlock", [{ count: 10 }])
   */
  request<T = unknown>(method: string, params?: readonly unknown[]): Promise<T>
  /**
   * Resolves to the head's hash once the library's writes are in a block and in-process clients have heard of it.
   * PAPI and dedot read at the last block that they have heard of, so await this between a write and their read.
   */
  sync(): Promise<Hash>
  /** Ends every connection and server, and leaves the chain to the library. */
  close(): void
}

const backends = new WeakMap<object, Backend>()

export function backendOf(node: ChainNode): Backend {
  const backend = backends.get(node)
  if (backend) return backend
  throw new TypeError(`Expected a node from createNode, got ${describeInput(node)}`)
}

/**
 * A node over a chain, which the library can go on using. It seals the open block and one more to start with.
 *
 * @example
 * const node = createNode(createRuntime())
 * const api = await ApiPromise.create({ provider: node.polkadotJsProvider() })
 */
export function createNode<Ps extends Pallets>(chain: Chain<Ps>, options: NodeOptions = {}): ChainNode {
  const backend = new Backend(runtimeInstanceOf(chain), settingsOf(options))
  const caller = new Caller(backend)
  const node: ChainNode = {
    polkadotJsProvider: () => polkadotJsProvider(backend),
    papiProvider: () => papiProvider(backend),
    dedotProvider: () => dedotProvider(backend),
    async request(method, params = []) {
      backend.requireOpen()
      return caller.request(method, params)
    },
    async sync() {
      backend.requireOpen()
      backend.catchUp()
      await backend.idle()
      await pause(0)
      return backend.head.hash
    },
    close: () => backend.close(),
  }
  backends.set(node, backend)
  return node
}
