/** The start of an extrinsic in a real chain's format, whose length, and so whose fee, depends on its extensions. */
import { NotEmulated } from "@palletsim/pallets"
import { type AccountId, type AnyType, checkValue, encoderOf, valueShape } from "@palletsim/storage"
import type { ChainShape } from "../compose/shape.js"

/** A signature of zeros: an sr25519 one, unless the chain has a single scheme, such as Ethereum's. */
function noSignature(type: AnyType): unknown {
  const shape = valueShape(type)
  const zeros = (length = 64) => `0x${"00".repeat(length)}`
  return shape.kind === "bytes" ? zeros(shape.length) : { type: "Sr25519", value: zeros() }
}

/** What stands between the version byte and the call, in an immortal extrinsic that pays in the native token. */
export function preamble(
  format: ChainShape["extrinsic"],
  signer: AccountId,
  nonce: number,
  tip: bigint,
): string {
  const carried = new Map<string, unknown>([
    ["CheckMortality", "Immortal"],
    ["CheckEra", "Immortal"],
    ["CheckNonce", nonce],
    ["ChargeTransactionPayment", tip],
    ["ChargeAssetTxPayment", { tip }],
    ["CheckMetadataHash", "Disabled"],
  ])
  return [
    encode(format.address, signer, "address"),
    encode(format.signature, noSignature(format.signature), "signature"),
    ...format.extensions.map(({ identifier, explicit }) => {
      // An unknown `Option` would take `undefined` too, but what its `None` means is not known.
      const isUnknown = !carried.has(identifier) && valueShape(explicit).kind !== "tuple"
      return isUnknown
        ? refuse(`${identifier} extension`)
        : encode(explicit, carried.get(identifier), `${identifier} extension`)
    }),
  ].join("")
}

function encode(type: AnyType, value: unknown, what: string): string {
  try {
    return encoderOf(type)(checkValue(type, value))
  } catch (cause) {
    return refuse(what, cause)
  }
}

function refuse(what: string, cause?: unknown): never {
  throw new NotEmulated(
    `the ${what}`,
    `This chain's ${what} is not emulated, so submit cannot make its extrinsics; use dispatch`,
    { cause },
  )
}
