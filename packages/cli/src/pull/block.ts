/** A node's chain at one block. Whatever the node answers is checked before it is believed. */
import { type Hash, type Hex, isRecord, tryHex, u32 } from "@palletsim/storage"
import { type Client, PageSize } from "./client.js"
import { badAnswer, NodeFault } from "./faults.js"

const KEYS = "state_getKeysPaged"
const VALUES = "state_queryStorageAt"
/** How many empty pages in a row end a list, where the node cannot show what comes after it. */
const EMPTY_PAGES = 3

const hexIn = (result: unknown) => (typeof result === "string" ? tryHex(result) : undefined)
const hexOrNull = (result: unknown) => (result === null ? null : hexIn(result))

/** A hash or a number; without either, the last finalized block, which no fork can take away. */
export async function blockAt(client: Client, wanted: Hash | number | undefined): Promise<RemoteBlock> {
  let hash: Hash | null
  if (wanted === undefined) hash = await client.ask("chain_getFinalizedHead", [], hexIn)
  else
    hash = typeof wanted === "number" ? await client.ask("chain_getBlockHash", [wanted], hexOrNull) : wanted
  const numberIn = (header: unknown) =>
    header === null
      ? null
      : isRecord(header) && Number.isSafeInteger(Number(header.number))
        ? Number(header.number)
        : undefined
  const number = hash && (await client.ask("chain_getHeader", [hash], numberIn))
  if (hash === null || number === null) throw new NodeFault("lasting", `it has no block ${wanted ?? hash}`)
  return new RemoteBlock(client, hash, number)
}

export class RemoteBlock {
  readonly #keysPage = new PageSize(1000)
  readonly #valuesPage = new PageSize(500)
  #hasBatches = true

  constructor(
    private readonly client: Client,
    readonly hash: Hash,
    readonly number: number,
  ) {}

  /** Version 15 where the runtime has it, since `state_getMetadata` gives 14, which leaves out the runtime's APIs. */
  async metadata(): Promise<Hex> {
    const params = ["Metadata_metadata_at_version", u32.encode(15), this.hash]
    const wrapped = hexIn(await this.client.askIfAble("state_call", params))
    if (wrapped?.startsWith("0x01")) return wrapped
    return this.client.ask("state_getMetadata", [this.hash], hexIn)
  }

  value(key: Hex): Promise<Hex | null> {
    return this.client.ask("state_getStorage", [key, this.hash], hexOrNull)
  }

  /** Each key's value, or `null`, a page at a time. */
  async *values(keys: readonly Hex[]): AsyncGenerator<ReadonlyMap<Hex, Hex | null>> {
    // A stack, so that the keys that an answer leaves out can go back on it.
    const left = keys.toReversed()
    for (let next = left.at(-1); next !== undefined; next = left.at(-1)) {
      const found = await this.#someValues(left)
      if (!found.has(next)) found.set(next, await this.value(next))
      const asked = left.splice(-this.#valuesPage.most)
      left.push(...asked.filter((key) => !found.has(key)))
      yield found
    }
  }

  /** Those of the last keys that the node answers for. */
  async #someValues(left: readonly Hex[]): Promise<Map<Hex, Hex | null>> {
    const attempt = async () => {
      const asked = new Set(left.slice(-this.#valuesPage.size).reverse())
      const sets = await this.client.send(VALUES, [[...asked], this.hash])
      if (!Array.isArray(sets)) throw badAnswer(VALUES, "is not a list")
      const found = new Map<Hex, Hex | null>()
      for (const set of sets) {
        if (!isRecord(set) || !Array.isArray(set.changes)) throw badAnswer(VALUES, "has no changes")
        if (hexIn(set.block) !== this.hash) throw badAnswer(VALUES, "is of another block")
        for (const change of set.changes) {
          const [key, value] = Array.isArray(change) ? [hexIn(change[0]), hexOrNull(change[1])] : []
          if (key === undefined || value === undefined) throw badAnswer(VALUES, "is not hex")
          if (asked.has(key)) found.set(key, value)
        }
      }
      return found
    }
    try {
      if (this.#hasBatches) return await this.client.retrying(attempt, this.#valuesPage)
    } catch (fault) {
      if (!(fault instanceof NodeFault && fault.kind === "unsupported")) throw fault
      this.#hasBatches = false
    }
    return new Map()
  }

  /** The keys under a prefix, a page at a time. A short page is not the end, and an empty one may not be. */
  async *keys(prefix: Hex): AsyncGenerator<readonly Hex[]> {
    let last: Hex | undefined
    for (let empty = 0; empty < EMPTY_PAGES; ) {
      let page = await this.#keysAfter(prefix, last)
      if (page.length === 0) {
        const next = await this.#keyAfter(last ?? prefix)
        if (next !== undefined && !next.startsWith(prefix)) return
        page = next === undefined ? [] : [next]
      }
      empty = page.length === 0 ? empty + 1 : 0
      last = page.at(-1) ?? last
      yield page
    }
  }

  #keysAfter(prefix: Hex, last: Hex | undefined): Promise<Hex[]> {
    return this.client.retrying(async () => {
      const result = await this.client.send(KEYS, [prefix, this.#keysPage.size, last ?? null, this.hash])
      if (!Array.isArray(result)) throw badAnswer(KEYS, "is not a list")
      const page: Hex[] = []
      // Some nodes start a page with the key that it should follow.
      for (const key of result.map(hexIn).filter((key, i) => i > 0 || !last || key !== last)) {
        if (!key?.startsWith(prefix)) throw badAnswer(KEYS, "has something other than the keys asked for")
        if (key <= (page.at(-1) ?? last ?? "")) throw badAnswer(KEYS, "is out of order")
        page.push(key)
      }
      return page
    }, this.#keysPage)
  }

  /** The next key of the whole state. One outside the prefix proves that the list has ended. */
  async #keyAfter(key: Hex): Promise<Hex | undefined> {
    const result = await this.client.askIfAble(KEYS, ["0x", 1, key, this.hash])
    const next = Array.isArray(result) ? hexIn(result[0]) : undefined
    return next !== undefined && next > key ? next : undefined
  }
}
