/** `dev_*`, in the forms that Chopsticks takes. */
import { U32_MAX } from "@palletsim/pallets"
import { type StorageWrites, storageWrites, timeItems } from "@palletsim/runtime"
import { checkNames, describeInput, type Hash } from "@palletsim/storage"
import type { Backend, BuildMode } from "../backend.js"
import { refusal } from "../extrinsics/refusal.js"
import { LIMITS } from "../limits.js"
import { badParams, readingParams } from "../protocol/errors.js"
import { type Methods, method } from "../protocol/method.js"
import { anything, bytes, count, hash, listOf, oneOf, optional, type Param } from "../protocol/params.js"
import { decodeExtrinsic } from "./watch.js"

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
  // Chopsticks counts `to` from the head, even when it leaps.
  const start = backend.settings.blockCounting === "chopsticks" ? now + 1 : height
  const blocks = Math.max(to ? to - start + 1 : count, 1)
  if (blocks > LIMITS.newBlocks)
    badParams(
      `One request may make ${LIMITS.newBlocks} blocks, got ${blocks}; unsafeBlockHeight goes further`,
    )
  if (height + blocks > U32_MAX) badParams(`Block numbers end at ${U32_MAX}, and the last is never sealed`)
  const extrinsics = options.transactions?.map((transaction) => decodeExtrinsic(backend, transaction))
  const last = author.make((draft) => {
    draft.leap(head, height)
    if (extrinsics === undefined) return draft.advance(blocks)
    draft.disownEvents()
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

function write(backend: Backend, writes: StorageWrites): Promise<Hash> {
  const { writer, settings } = backend
  const block = settings.blockCounting === "chopsticks" ? writer.inHead(writes) : writer.inNewBlock(writes)
  backend.reporting(() => backend.sealReady())
  return once(backend, block.hash)
}

const setStorage = method({ values: anything, at: optional(hash) }, ({ backend }, { values, at }) => {
  const { head, instance } = backend
  if (at !== undefined && at !== head.hash && !head.formerHashes?.includes(at))
    badParams(
      `Block ${at} is not the head, and a block's state never changes; go to it with dev_setHead first`,
    )
  return write(
    backend,
    readingParams(() => storageWrites(instance, values)),
  )
})

const moment: Param<number> = (input, what) => {
  // `Date.parse` takes any words with a small number among them for a day in 2001.
  const time = typeof input === "string" && /\d{4}/.test(input) ? Date.parse(input) : input
  if (typeof time === "number" && Number.isSafeInteger(time) && time >= 0) return time
  return badParams(
    `${what} must be a date, as text with its year or in milliseconds since 1970, got ${describeInput(input)}`,
  )
}

/** Later blocks go on from that time. */
const timeTravel = method({ date: moment }, async ({ backend }, { date }) => {
  const items = timeItems(backend.instance.runtime, BigInt(date))
  if (items.length === 0)
    badParams("This chain has no Timestamp.Now, so its only time is its block number: use dev_newBlock")
  const values = Object.fromEntries(
    items.map(({ pallet, item, value }) => [pallet.name, { [item]: `${value}` }]),
  )
  await write(backend, storageWrites(backend.instance, values))
  return date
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
const mode: Param<BuildMode> = (input, what) =>
  oneOf(...MODES)(typeof input === "number" ? (MODES[input] ?? input) : input, what)

export const devMethods: Methods = {
  dev_newBlock: newBlock,
  dev_setStorage: setStorage,
  dev_timeTravel: timeTravel,
  dev_setHead: setHead,
  dev_setBlockBuildMode: method({ mode }, ({ backend }, { mode }) => {
    backend.buildMode = mode
    backend.sealReady()
  }),
}
