/** `dev_*`, in the forms that Chopsticks takes. */
import { U32_MAX } from "@palletsim/pallets"
import { checkNames, type Hash } from "@palletsim/storage"
import type { Backend } from "../backend.js"
import { storageWrites } from "../dev/storage-writes.js"
import { refusal } from "../extrinsics/refusal.js"
import { LIMITS } from "../limits.js"
import { badParams, readingParams } from "../protocol/errors.js"
import { type Methods, method } from "../protocol/method.js"
import { anything, bytes, count, hash, listOf, oneOf, optional, type Param } from "../protocol/params.js"
import { decodeExtrinsic } from "./author.js"

/** Answers only once every follower has been told, so that the client's next read sees the change. */
async function once(backend: Backend, hash: Hash): Promise<Hash> {
  await backend.idle()
  return hash
}

const OWN_FIELDS = ["count", "to", "transactions", "unsafeBlockHeight"]
const RELAY_FIELDS = ["dmp", "ump", "hrmp", "relayChainStateOverrides", "relayParentNumber"]

function blockOptions(input: unknown, what: string) {
  const given = input ?? {}
  checkNames(given, [...OWN_FIELDS, ...RELAY_FIELDS], what)
  const relayed = RELAY_FIELDS.find((name) => given[name] != null)
  if (relayed) badParams(`${relayed} is not emulated: there is no relay chain and no XCM`)
  return {
    count: optional(count)(given.count, "count"),
    to: optional(count)(given.to, "to"),
    transactions: optional(listOf(bytes))(given.transactions, "transactions"),
    height: optional(count)(given.unsafeBlockHeight, "unsafeBlockHeight"),
  }
}

const newBlock = method({ options: blockOptions }, ({ backend }, { options }) => {
  const { head, author, instance, checker } = backend
  const now = head.header.number
  const { to, count = 1, height = now + 1 } = options
  if (height <= now) badParams(`unsafeBlockHeight must be above the head's ${now}, got ${height}`)
  const blocks = Math.max(to ? to - height + 1 : count, 1)
  if (blocks > LIMITS.newBlocks)
    badParams(
      `One request may make ${LIMITS.newBlocks} blocks, got ${blocks}; unsafeBlockHeight goes further`,
    )
  if (height + blocks > U32_MAX) badParams(`Block numbers end at ${U32_MAX}, and the last is never sealed`)
  const extrinsics = options.transactions?.map((transaction) => decodeExtrinsic(backend, transaction))
  const last = author.make((draft) => {
    draft.leap(head, height)
    if (extrinsics === undefined) return draft.advance(blocks)
    for (const extrinsic of extrinsics) {
      const applied = checker.apply(instance, extrinsic)
      if (!applied.success) throw refusal(applied.value)
    }
    draft.seal()
    draft.advance(blocks - 1)
  })
  backend.reporting(() => backend.sealReady())
  return once(backend, last.hash)
})

const setStorage = method({ values: anything, at: optional(hash) }, ({ backend }, { values, at }) => {
  const { store, runtime } = backend.instance
  if (at !== undefined && at !== backend.head.hash)
    badParams(
      `Block ${at} is not the head, and a block's state never changes; go to it with dev_setHead first`,
    )
  const writes = readingParams(() => storageWrites(runtime, values))
  const block = backend.author.make(() => {
    for (const write of writes) {
      if ("prefix" in write) store.clearPrefix(write.prefix)
      else if (write.value === undefined) store.remove(write.key)
      else store.set(write.key, write.value)
    }
  })
  backend.reporting(() => backend.sealReady())
  return once(backend, block.hash)
})

const hashOrNumber: Param<Hash | number> = (input, what) =>
  Number.isSafeInteger(input) ? (input as number) : hash(input, `${what}, unless it is a whole number,`)

/** A number that is not above zero counts back from the head. */
const setHead = method({ block: hashOrNumber }, ({ backend }, { block: wanted }) => {
  const { head, history } = backend
  const block =
    typeof wanted === "string"
      ? history.get(wanted)
      : history.ancestor(head, wanted > 0 ? wanted : head.header.number + wanted)
  if (!block)
    return badParams(
      `Block not found ${wanted}: the node keeps the last ${history.window} blocks that it made`,
    )
  backend.author.setHead(block)
  return once(backend, block.hash)
})

const MODES = ["Batch", "Instant", "Manual"] as const
const mode: Param<string> = (input, what) =>
  oneOf(...MODES)(typeof input === "number" ? (MODES[input] ?? input) : input, what)

export const devMethods: Methods = {
  dev_newBlock: newBlock,
  dev_setStorage: setStorage,
  dev_setHead: setHead,
  dev_setBlockBuildMode: method({ mode }, ({ backend }, { mode }) => {
    backend.sealing = mode === "Manual" ? "manual" : "instant"
    backend.sealReady()
  }),
}
