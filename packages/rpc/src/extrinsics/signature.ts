/** `MultiSignature`'s four schemes, and that of chains with 20-byte accounts. */
import { ed25519 } from "@noble/curves/ed25519.js"
import { secp256k1 } from "@noble/curves/secp256k1.js"
import { blake2b } from "@noble/hashes/blake2.js"
import { keccak_256 } from "@noble/hashes/sha3.js"
import { type AccountId, bareHexToBytes, bytesToBareHex } from "@palletsim/storage"
import { verify as verifySr25519 } from "@scure/sr25519"
import type { Signed } from "./decode.js"

/** A longer payload is signed by its hash. */
const LONGEST_PAYLOAD = 256

const blake2 = (bytes: Uint8Array) => blake2b(bytes, { dkLen: 32 })
const same = (a: Uint8Array, b: Uint8Array) => bytesToBareHex(a) === bytesToBareHex(b)

/** The last byte is the recovery id, plain or with Ethereum's 27 added. */
function recover(signature: Uint8Array, digest: Uint8Array) {
  const id = signature[64] ?? 0
  return secp256k1.Signature.fromBytes(signature.subarray(0, 64), "compact")
    .addRecoveryBit(id > 26 ? id - 27 : id)
    .recoverPublicKey(digest)
}

type Scheme = (signature: Uint8Array, message: Uint8Array, signer: Uint8Array) => boolean

const SCHEMES: Readonly<Record<string, Scheme>> = {
  Ed25519: (signature, message, signer) => ed25519.verify(signature, message, signer, { zip215: true }),
  Sr25519: (signature, message, signer) => verifySr25519(message, signature, signer),
  Ecdsa: (signature, message, signer) =>
    same(blake2(recover(signature, blake2(message)).toBytes(true)), signer),
  Eth(signature, message, signer) {
    const account = new Uint8Array(32).fill(0xee)
    account.set(keccak_256(recover(signature, keccak_256(message)).toBytes(true)).subarray(12))
    return same(account, signer)
  },
  EthereumSignature(signature, message, signer) {
    const key = recover(signature, keccak_256(message)).toBytes(false).subarray(1)
    return same(keccak_256(key).subarray(12), signer)
  },
}

export function isSignedBy(
  signer: AccountId,
  { type, value }: Signed["signature"],
  payloadDigits: string,
): boolean {
  const payload = bareHexToBytes(payloadDigits)
  const message = payload.length > LONGEST_PAYLOAD ? blake2(payload) : payload
  try {
    return SCHEMES[type]?.(bareHexToBytes(value.slice(2)), message, bareHexToBytes(signer.slice(2))) ?? false
  } catch {
    // Bytes that are no point on the curve are a wrong signature too.
    return false
  }
}
