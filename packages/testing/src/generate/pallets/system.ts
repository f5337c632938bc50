import { System } from "@palletsim/pallets"
import { blake2_256, type Hex, textToBareHex } from "@palletsim/storage"
import { AnyOrigin, asRoot, defineStrategy, exact, ruled, signed } from "../strategy.js"

/** Raw writes stay under this prefix, which no pallet uses. */
const SCRATCH: Hex = `0x${textToBareHex(":scratch:")}`
const CODES: readonly Hex[] = ["0x", "0x0061736d", "0x0061736d01000000"]
const CODE_HASHES = CODES.map((code) => blake2_256(code))

export const system = defineStrategy(System, ({ random }, { storage }) => {
  const key = (): Hex =>
    `${SCRATCH}${random.oneOf("", "00", "01", "0100", "0101", "01ff", "02", "ff", "ffff")}`
  const authorize = asRoot(1, () => ({ code_hash: random.pick(CODE_HASHES) }))
  return {
    weight: 5,
    recipes: {
      remark: ruled(AnyOrigin, 1),
      remark_with_event: signed(1.5),
      set_heap_pages: asRoot(0.7),
      set_code: asRoot(0.3),
      set_code_without_checks: asRoot(0.5),
      // Values of 33 bytes and more are hashed into the trie, and shorter ones are inlined.
      set_storage: exact(
        asRoot(2, () => ({
          items: random.times(random.below(5), () => [key(), random.bytes(random.oneOf(0, 1, 4, 32, 33))]),
        })),
      ),
      kill_storage: exact(asRoot(1, () => ({ keys: random.times(random.below(3), key) }))),
      kill_prefix: exact(
        asRoot(1, () => ({
          prefix: random.chance(0.5) ? SCRATCH : key(),
          subkeys: random.oneOf(0, 1, 1, 2, 3, 100, 2 ** 32 - 1),
        })),
      ),
      authorize_upgrade: authorize,
      authorize_upgrade_without_checks: authorize,
      apply_authorized_upgrade: ruled(AnyOrigin, 2, () => {
        const authorized = storage.AuthorizedUpgrade.get()
        return authorized && { code: CODES[CODE_HASHES.indexOf(authorized.code_hash)] ?? "0x" }
      }),
    },
  }
})
