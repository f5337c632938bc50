/** Values that habits from polkadot.js and polkadot-api lead people to give. This runs only once an input is refused. */

interface Habit {
  /** Completes "got …". */
  readonly what: string
  /** What to give instead. */
  readonly cure: string
  /** The members that it is known by. */
  readonly members: readonly string[]
}

/** The first that fits is used: polkadot.js's numbers and extrinsics are codecs too. */
const HABITS: readonly Habit[] = [
  { what: "a keyring pair", members: ["address", "publicKey"], cure: "give its .address" },
  { what: "a key pair or signer", members: ["publicKey"], cure: "give its .publicKey" },
  { what: "a BN", members: ["toArrayLike", "isZero"], cure: "convert it with BigInt(value.toString())" },
  {
    what: "a polkadot.js extrinsic",
    members: ["toHuman", "method", "signature"],
    cure: "give its .method.toHex()",
  },
  { what: "a polkadot.js value", members: ["toHuman", "toHex"], cure: "give its .toHex()" },
  { what: "a polkadot-api transaction", members: ["decodedCall"], cure: "give its .decodedCall" },
  { what: "a polkadot-api Binary", members: ["asHex"], cure: "give its .asHex()" },
  { what: "Rust's { Some }", members: ["Some"], cure: "give the value itself, or undefined for None" },
  { what: "a promise", members: ["then", "catch"], cure: "await it first" },
]

const isObject = (input: unknown): input is object => typeof input === "object" && input !== null

export const habitOf = (input: unknown): Habit | undefined =>
  isObject(input) ? HABITS.find(({ members }) => members.every((member) => member in input)) : undefined

/** What to do instead, if `input` shows a known habit. */
export function cureFor(input: unknown): string | undefined {
  if (typeof input !== "string") return habitOf(input)?.cure
  if (/^(wss?|https?):\/\//.test(input))
    return 'nothing here connects to a node, but "palletsim pull ENDPOINT" saves what one has'
  return /\.(scale|wasm|hex|bin)$/.test(input) ? "give the file's contents, not its name" : undefined
}

/** Calls, events and origins have one shape, but only a call's name starts in lower case. */
export function looksLikeCall(input: unknown): boolean {
  const inner = isObject(input) && "type" in input && "value" in input ? input.value : undefined
  return isObject(inner) && "type" in inner && typeof inner.type === "string" && /^[a-z]/.test(inner.type)
}

/** The name and the payload of `{ Name: payload }`, which is how polkadot.js writes an enum. */
export function soleEntry(input: unknown): readonly [name: string, payload: unknown] | undefined {
  const isPlain = isObject(input) && !Array.isArray(input) && !ArrayBuffer.isView(input)
  const [name, second] = isPlain ? Object.keys(input) : []
  return name === undefined || second !== undefined ? undefined : [name, Reflect.get(input as object, name)]
}

/** Hidden methods under other libraries' names, each of which throws with what to use instead. */
export const refusingMethods = (
  owner: string,
  cures: Readonly<Record<string, string>>,
): PropertyDescriptorMap =>
  Object.fromEntries(
    Object.entries(cures).map(([name, cure]) => {
      const value = () => {
        throw new TypeError(`${owner} has no ${name}; ${cure}`)
      }
      return [name, { value, writable: true, configurable: true }]
    }),
  )
