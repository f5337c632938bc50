import { checkNames, describeInput } from "@palletsim/storage"

/**
 * What `createNode` takes besides the chain.
 *
 * @example createNode(chain, { sealing: "manual" })
 */
export interface NodeOptions {
  /**
   * `"instant"`, the default, makes a block as soon as transactions are ready, and those sent together share it.
   * `"manual"` keeps them in the pool until `chain.advance()` or `dev_newBlock`.
   */
  readonly sealing?: "instant" | "manual" | undefined
  /**
   * `"verify"`, the default, checks sr25519, ed25519, ecdsa and Eth signatures, and Ethereum's on a chain with 20-byte
   * accounts. `"any"` lets a client act as anyone. Nonces and fees are still checked, but an era's end is mostly not,
   * since only the signature shows it.
   */
  readonly signatures?: "verify" | "any" | undefined
  /** How many blocks stay readable: 256 unless given, and at least 2. */
  readonly window?: number | undefined
  /** With `"chopsticks"`, the `dev_` methods count blocks as Chopsticks does: `dev_setStorage` makes none. */
  readonly blockCounting?: "palletsim" | "chopsticks" | undefined
  /**
   * Gets what a pallet or a hook throws when no request is there to take it. The default is `console.error`.
   * A transaction whose call throws is reported to its client as invalid.
   */
  readonly onError?: ((error: unknown) => void) | undefined
  /** What clients are told of the chain's token, which metadata does not name. The dev chain's is `UNIT`, with 12 decimals. */
  readonly token?: { readonly symbol: string; readonly decimals: number } | undefined
  /** @internal Rewrites an error's message for clients. The command uses it to give advice that fits its flags. */
  readonly reword?: ((message: string) => string) | undefined
}

export type Settings = Pick<NodeOptions, "token"> & {
  readonly [K in Exclude<keyof NodeOptions, "token">]-?: NonNullable<NodeOptions[K]>
}

/** Options that Chopsticks takes in the same place. */
const OPTION_CURES = new Map([
  ["port", "give it to serve(node, { port })"],
  ["host", "give it to serve(node, { host })"],
  ["buildBlockMode", 'give sealing, which is "instant" or "manual"'],
])

export function refuseOption(name: string, wanted: string, given: unknown): never {
  throw new TypeError(`The option ${name} must be ${wanted}, got ${describeInput(given)}`)
}

export function settingsOf(options: NodeOptions): Settings {
  const names = ["sealing", "signatures", "window", "blockCounting", "onError", "token", "reword"]
  checkNames(options as unknown, names, "createNode's options", (stray) => OPTION_CURES.get(stray))
  const { sealing = "instant", signatures = "verify", window = 256, blockCounting = "palletsim" } = options
  const { onError = (error) => console.error(error), token, reword = (message) => message } = options
  if (sealing !== "instant" && sealing !== "manual") refuseOption("sealing", '"instant" or "manual"', sealing)
  if (signatures !== "verify" && signatures !== "any")
    refuseOption("signatures", '"verify" or "any"', signatures)
  if (!Number.isSafeInteger(window) || window < 2) refuseOption("window", "a whole number from 2 up", window)
  if (blockCounting !== "palletsim" && blockCounting !== "chopsticks")
    refuseOption("blockCounting", '"palletsim" or "chopsticks"', blockCounting)
  if (typeof onError !== "function") refuseOption("onError", "a function", onError)
  if (
    token !== undefined &&
    !(typeof token?.symbol === "string" && Number.isInteger(token.decimals) && token.decimals >= 0)
  )
    refuseOption("token", 'like { symbol: "DOT", decimals: 10 }', token)
  return { sealing, signatures, window, blockCounting, onError, token, reword }
}
