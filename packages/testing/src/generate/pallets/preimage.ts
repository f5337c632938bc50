import { Preimage } from "@palletsim/pallets"
import { blake2_256, type Hash, type Hex } from "@palletsim/storage"
import { note } from "../context.js"
import { BY, defineStrategy, type Plan, ruled, signed } from "../strategy.js"

const MAX_SIZE = 4 * 1024 * 1024
const MAX_UPDATES = 1024

export const preimage = defineStrategy(Preimage, (context, pallet) => {
  const { random } = context
  const { storage, config } = pallet
  /** What was noted lately, to be noted again. */
  const recent: Hex[] = []

  const anyHash = (): Hash =>
    (random.chance(0.85) ? random.pick(context.keys(pallet, storage.RequestStatusFor)) : undefined) ??
    context.hash()

  function bytes(): Hex {
    // Each of these costs as much as thousands of other steps.
    if (random.chance(0.001)) return `0x${"00".repeat(MAX_SIZE + 1)}`
    const known = random.chance(0.3) ? random.pick(recent) : undefined
    if (known) return known
    if (random.chance(0.3)) return random.bytes(random.oneOf(0, 1, 2, 40, 200))
    return `${pallet.encodeCall(context.call())}${random.chance(0.1) ? "00" : ""}`
  }

  function noteBytes(): Plan {
    const chosen = bytes()
    if (chosen.length < MAX_SIZE) {
      note(recent, chosen)
      context.sawHash(blake2_256(chosen))
    }
    return { bytes: chosen }
  }

  function unnoteOwn(): Plan | undefined {
    const hash = anyHash()
    const status = storage.RequestStatusFor.get(hash)
    const ticket = status?.type === "Requested" ? status.value.maybe_ticket : status?.value.ticket
    return ticket && { [BY]: ticket[0], hash }
  }

  const byManager = (weight: number) => ruled(config.ManagerOrigin, weight, () => ({ hash: anyHash() }))
  const updateCount = () => (random.chance(0.15) ? MAX_UPDATES + random.oneOf(0, 1, 1) : random.below(4))

  return {
    weight: 6,
    recipes: {
      note_preimage: [signed(5, noteBytes), ruled(config.ManagerOrigin, 1, noteBytes)],
      unnote_preimage: [signed(2.5, unnoteOwn), signed(0.3, () => ({ hash: anyHash() })), byManager(1)],
      request_preimage: byManager(1.5),
      unrequest_preimage: byManager(2),
      ensure_updated: signed(0.6, () => ({ hashes: Array(updateCount()).fill(anyHash()) })),
    },
  }
})
