/** The part of sp-io's `Crypto` that checks signatures. The rest needs a keystore, which a block has not either. */
import { ed25519 } from "@noble/curves/ed25519.js"
import { secp256k1 } from "@noble/curves/secp256k1.js"
import { blake2b } from "@noble/hashes/blake2.js"
import { bytesToBareHex, bytesToHex } from "@palletsim/storage"
import { verify as verifySr25519 } from "@scure/sr25519"
import type { Environment, HostFunctions } from "../environment.js"
import type { Span } from "../heap.js"
import { keyOfSigner } from "./any-signer.js"

type Verify = (signature: Uint8Array, message: Uint8Array, key: Uint8Array) => boolean

/** sp-io's `EcdsaVerifyError`, as the `Err` of a result. */
const RECOVERY_ERROR = { BadRS: "0100", BadV: "0101", BadSignature: "0102" }
const ETHEREUM_OFFSET = 27

const recover = (signature: Uint8Array, id: number, digest: Uint8Array) =>
  secp256k1.Signature.fromBytes(signature.subarray(0, 64), "compact")
    .addRecoveryBit(id)
    .recoverPublicKey(digest)

const verifyEcdsa: Verify = (signature, digest, key) =>
  bytesToHex(recover(signature, signature[64] as number, digest).toBytes(true)) === bytesToHex(key)

/** The encoded result: a key of 33 bytes, or of 64 without its tag. */
function recoveredKey(signature: Uint8Array, digest: Uint8Array, size: number): string {
  const v = signature[64] as number
  const id = v >= ETHEREUM_OFFSET ? v - ETHEREUM_OFFSET : v
  if (id > 3) return RECOVERY_ERROR.BadV
  const overflows = (start: number) =>
    BigInt(bytesToHex(signature, start, start + 32)) >= secp256k1.Point.Fn.ORDER
  if (overflows(0) || overflows(32)) return RECOVERY_ERROR.BadRS
  try {
    const key = recover(signature, id, digest).toBytes(size === 33)
    return `00${bytesToBareHex(key, key.length - size)}`
  } catch {
    return RECOVERY_ERROR.BadSignature
  }
}

export function cryptoFunctions(env: Environment): HostFunctions {
  /** An ECDSA signature and key are each a byte longer than the others. */
  const verifying =
    (verify: Verify, extra = 0) =>
    (signatureAt: number, message: Span | number, keyAt: number) => {
      if (env.options.acceptsAnySignature) return 1
      const { heap } = env
      const signature = heap.at(signatureAt, 64 + extra)
      const signed = typeof message === "bigint" ? heap.view(message) : heap.at(message, 32)
      const key = heap.at(keyAt, 32 + extra)
      try {
        return Number(verify(signature, signed, key))
      } catch {
        // Bytes that are no point on the curve are a wrong signature too.
        return 0
      }
    }
  const recovering = (size: number) => (signature: number, digest: number) => {
    const { heap, options } = env
    if (options.acceptsAnySignature && options.signer)
      return heap.spanOf(`00${keyOfSigner(options.signer, size)}`)
    return heap.spanOf(recoveredKey(heap.at(signature, 65), heap.at(digest, 32), size))
  }
  return {
    crypto_ed25519_verify_version_1: verifying((signature, message, key) =>
      ed25519.verify(signature, message, key, { zip215: true }),
    ),
    crypto_sr25519_verify_version_2: verifying((signature, message, key) =>
      verifySr25519(message, signature, key),
    ),
    crypto_ecdsa_verify_version_2: verifying(
      (signature, message, key) => verifyEcdsa(signature, blake2b(message, { dkLen: 32 }), key),
      1,
    ),
    crypto_ecdsa_verify_prehashed_version_1: verifying(verifyEcdsa, 1),
    crypto_secp256k1_ecdsa_recover_version_2: recovering(64),
    crypto_secp256k1_ecdsa_recover_compressed_version_2: recovering(33),
  }
}
