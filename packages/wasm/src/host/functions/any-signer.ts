/**
 * Accepting any ECDSA signature. There is no check to pass: a runtime recovers a key, and compares its hash with the
 * signer. So recovery gives the signer's key if we know it, and otherwise a stand-in, which the host hashes to the signer.
 * A runtime that hashes in its own code, as Moonbeam's do, takes only the keys that we know.
 */
import { secp256k1 } from "@noble/curves/secp256k1.js"
import { ethereumAccounts } from "@palletsim/pallets"
import { bytesToBareHex, type Hex } from "@palletsim/storage"
import type { CallOptions } from "../environment.js"

const PUBLIC_KEYS = new Map([
  [ethereumAccounts.alith, "02509540919faacf9ab52146c9aa40db68172d83777250b28e4679176e49ccdd9f"],
  [ethereumAccounts.baltathar, "033bc19e36ff1673910575b6727a974a9abd80c9a875d41ab3e2648dbfb9e4b518"],
  [ethereumAccounts.charleth, "0234637bdc0e89b5d46543bcbf8edff329d2702bc995e27e9af4b1ba009a3c2a5e"],
  [ethereumAccounts.dorothy, "02a00d60b2b408c2a14c5d70cdd2c205db8985ef737a7e55ad20ea32cc9e7c417c"],
  [ethereumAccounts.ethan, "025cdc005b752651cd3f728fb9192182acb3a9c89e19072cbd5b03f3ee1f1b3ffa"],
  [ethereumAccounts.faith, "037964b6c9d546da4646ada28a99e34acaa1d14e7aba861a9055f9bd200c8abf74"],
])

const standIn = (size: number) => "5a".repeat(size)
const STAND_INS = [standIn(33), standIn(64)]

/** A key of 33 bytes, or of 64 without its tag. */
export function keyOfSigner(signer: Hex, size: number): string {
  const known = PUBLIC_KEYS.get(signer)
  if (!known) return standIn(size)
  return size === 33 ? known : bytesToBareHex(secp256k1.Point.fromHex(known).toBytes(false), 1)
}

/** The hash that a stand-in is to have. */
export const signerBehind = (
  key: string,
  { acceptsAnySignature, signer }: CallOptions,
): string | undefined =>
  acceptsAnySignature && STAND_INS.includes(key) ? signer?.slice(2).padStart(64, "0") : undefined
