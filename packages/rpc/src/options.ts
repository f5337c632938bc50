import { checkNames, describeInput } from "@palletsim/storage"

/** What `createNode` takes besides the chain. */
export interface NodeOptions {
  /** `"instant"`, the default, makes a block for the transactions that come together. `"manual"` waits to be asked. */
  readonly sealing?: "instant" | "manual" | undefined
  /** `"verify"` is the default. With `"any"`, every signature is accepted, so a client can act as anyone. */
  readonly signatures?: "verify" | "any" | undefined
  /** How many blocks stay readable: 256 unless given, and at least 2. */
  readonly window?: number | undefined
  /** With `"chopsticks"`, the `dev_` methods count blocks as Chopsticks does: `dev_setStorage` makes none. */
  readonly blockCounting?: "palletsim" | "chopsticks" | undefined
  /** Gets what a pallet or a hook throws when no request is there to take it. The default is `console.error`. */
  readonly onError?: ((error: unknown) => void) | undefined
}

export type Settings = { readonly [K in keyof NodeOptions]-?: NonNullable<NodeOptions[K]> }

export function refuseOption(name: string, wanted: string, given: unknown): never {
  throw new TypeError(`The option ${name} must be ${wanted}, got ${describeInput(given)}`)
}

export function settingsOf(options: NodeOptions): Settings {
  const names = ["sealing", "signatures", "window", "blockCounting", "onError"]
  checkNames(options as unknown, names, "createNode's options")
  const { sealing = "instant", signatures = "verify", window = 256, blockCounting = "palletsim" } = options
  const { onError = (error) => console.error(error) } = options
  if (sealing !== "instant" && sealing !== "manual") refuseOption("sealing", '"instant" or "manual"', sealing)
  if (signatures !== "verify" && signatures !== "any")
    refuseOption("signatures", '"verify" or "any"', signatures)
  if (!Number.isSafeInteger(window) || window < 2) refuseOption("window", "a whole number from 2 up", window)
  if (blockCounting !== "palletsim" && blockCounting !== "chopsticks")
    refuseOption("blockCounting", '"palletsim" or "chopsticks"', blockCounting)
  if (typeof onError !== "function") refuseOption("onError", "a function", onError)
  return { sealing, signatures, window, blockCounting, onError }
}
