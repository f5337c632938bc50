/** The shapes that each client asks of a provider, written out so that no client is a dependency. */

/**
 * What `ApiPromise.create({ provider })` takes.
 *
 * @example const provider: PolkadotJsProvider = createNode(chain).polkadotJsProvider()
 */
export interface PolkadotJsProvider {
  readonly hasSubscriptions: boolean
  readonly isClonable: boolean
  readonly isConnected: boolean
  clone(): PolkadotJsProvider
  connect(): Promise<void>
  disconnect(): Promise<void>
  on(event: "connected" | "disconnected" | "error", handler: () => unknown): () => void
  send<T = unknown>(method: string, params: unknown[]): Promise<T>
  subscribe<T = unknown>(
    notification: string,
    method: string,
    params: unknown[],
    callback: (error: Error | null, result: T) => void,
  ): Promise<string>
  unsubscribe(notification: string, method: string, id: number | string): Promise<boolean>
}

type Id = string | number | null

type PapiRequest = { jsonrpc: "2.0"; id?: Id; method: string; params?: unknown }
type PapiAnswer = { jsonrpc: "2.0"; id: Id } & (
  | { result: unknown }
  | { error: { code: number; message: string } }
)

/**
 * What polkadot-api's `createClient` takes.
 *
 * @example const provider: PapiProvider = createNode(chain).papiProvider()
 */
export type PapiProvider = (onMessage: (message: PapiRequest | PapiAnswer) => void) => {
  send(request: PapiRequest): void
  disconnect(): void
}

type DedotEvent = "connected" | "disconnected" | "reconnecting" | "error"

export interface DedotSubscription {
  subscriptionId: string
  unsubscribe(): Promise<void>
}

/**
 * What `DedotClient.new` takes.
 *
 * @example const provider: DedotProvider = createNode(chain).dedotProvider()
 */
export interface DedotProvider {
  readonly status: "connected" | "disconnected"
  connect(): Promise<this>
  disconnect(): Promise<void>
  on(event: DedotEvent, handler: () => void): () => void
  once(event: DedotEvent, handler: () => void): () => void
  off(event: DedotEvent, handler?: () => void): this
  send<T = unknown>(method: string, params: unknown[]): Promise<T>
  subscribe<T = unknown>(
    input: { subscribe: string; params: unknown[]; unsubscribe: string },
    callback: (error: Error | null, result: T | null, subscription: DedotSubscription) => void,
  ): Promise<DedotSubscription>
}
