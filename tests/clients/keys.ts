/** Keys and signatures from polkadot.js's keyring, which shares no code with ours. */
import { Keyring } from "@polkadot/api"
import { u8aToHex } from "@polkadot/util"
import { cryptoWaitReady } from "@polkadot/util-crypto"

await cryptoWaitReady()

export function keyOf(uri, type = "sr25519") {
  const pair = new Keyring({ type }).addFromUri(uri)
  return { pair, type, account: u8aToHex(pair.addressRaw) }
}

/** Claims to be `victim`, and signs with another key. */
export function forgery(victim) {
  const { sign } = keyOf("//Mallory", victim.type).pair
  const { address, addressRaw, publicKey, type } = victim.pair
  return { ...victim, pair: { address, addressRaw, publicKey, type, sign } }
}

export const [alice, bob, charlie, dave] = ["//Alice", "//Bob", "//Charlie", "//Dave"].map((uri) =>
  keyOf(uri),
)
