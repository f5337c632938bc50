/** Steps for bare storage: every method of every item, among bytes that do not decode, and raw keys for the trie. */
import { type AnyType, boundOf, type Hex, type Layout, valueShape } from "@palletsim/storage"
import { Blake2_256, Option, type Store } from "palletsim/storage"
import type { Json } from "../protocol.js"
import { elementOf, formerHashers, ITEMS, type ItemName, openItem } from "./bare.js"
import type { Dice } from "./dice.js"

/** A value from so few that keys meet. */
function sample(dice: Dice, type: AnyType): unknown {
  const shape = valueShape(type)
  switch (shape.kind) {
    case "int":
      return dice.oneIn(12) ? 2n ** BigInt(shape.bits) - 1n : dice.below(3)
    case "bool":
      return dice.oneIn(2)
    case "bytes":
      return dice.bytes(length(dice, boundOf(shape)), [0, 1])
    case "list":
      return dice.list(length(dice, boundOf(shape)), () => sample(dice, shape.item))
    case "tuple":
      return shape.items.map((item) => sample(dice, item))
    case "option":
      return dice.oneIn(3) ? undefined : sample(dice, shape.inner)
    default:
      throw new Error(`No sample of a ${shape.kind}`)
  }
}

/** Appending to 63 items makes the length prefix a byte longer. */
const length = (dice: Dice, max: number) => Math.min(max, dice.oneIn(8) ? 63 : dice.below(3))

const encoded = (dice: Dice, type: AnyType) => type.encode(sample(dice, type) as never)

/** Length prefixes at the edges: the greatest, one less, one that is too great, and ones that are not shortest. */
const ODD_LENGTHS = [
  "0x03ffffffff",
  "0x03feffffff",
  "0x070000000001",
  "0x0100",
  "0x02000000",
  "0xfdff",
  "0x01",
]

function garbage(dice: Dice, type: AnyType): string {
  const valid = encoded(dice, type)
  return dice.weighted<string>(
    [3, () => dice.bytes(dice.below(6), [0, 1, 2, 3, 4, 8, 12, 16, 20, 255])],
    [2, () => valid + dice.bytes(1 + dice.below(3)).slice(2)],
    [2, () => valid.slice(0, -2)],
    [2, () => dice.pick(ODD_LENGTHS) + dice.bytes(dice.below(3)).slice(2)],
    [1, () => `0x14${dice.bytes(20).slice(2)}`],
  )
}

const words = (text: string) => text.split(" ")
const READS = words("hashedKeyFor containsKey get tryGet take remove")
const MUTATIONS = words("mutate tryMutate mutateExists tryMutateExists")

function itemSteps(dice: Dice, store: Store, item: ItemName): () => Json {
  const layout: Layout = openItem(store, item).layout
  const { kind, keys, value: Value } = layout
  const Query = layout.hasDefault ? Value : Option(Value)
  const element = elementOf(Value)
  const shape = valueShape(Value)
  const isBounded = "max" in shape
  const isReversible = keys.every(([hasher]) => hasher.reversible)

  const keyValues = (count = keys.length) =>
    keys.slice(0, count).map(([, type]) => type.check(sample(dice, type) as never))
  const key = (count = keys.length) => keys.slice(0, count).map(([, type]) => encoded(dice, type))
  const prefix = () => key(1 + dice.below(keys.length - 1))
  const limit = () => dice.pick([0, 1, 1, 2, 2, 3, 5, 0xffff_ffff])
  const maybe = <T>(make: () => T) => (dice.oneIn(3) ? undefined : make())
  const step = (methods: readonly string[], fields: () => object = () => ({})) =>
    [methods.length, () => ({ op: "item", item, method: dice.pick(methods), ...fields() })] as const

  /** A key of this item, or one that lies among them and is not. */
  function rawKey(): Hex {
    const whole = layout.rawKey(keyValues())
    return dice.weighted<Hex>(
      [6, () => whole],
      [2, () => layout.rawKey(keyValues(), formerHashers(keys.length))],
      [1, () => layout.rawKey(keyValues(), [Blake2_256])],
      [1, () => layout.rawKey(keyValues(dice.below(keys.length)))],
      [1, () => `${whole}${dice.bytes(1).slice(2)}`],
      [1, () => whole.slice(0, -2 * dice.pick([1, 2, 9])) as Hex],
    )
  }
  const from = () =>
    dice.oneIn(8) ? dice.pick(["0x", "0xff"]) : dice.pick([rawKey(), ...store.keys(layout.prefix)])

  function mutation() {
    const method = dice.pick(MUTATIONS)
    const value = maybe(() => encoded(dice, method.endsWith("Exists") ? Option(Value) : Query))
    return { op: "item", item, method, keys: key(), value, refuse: dice.oneIn(3) }
  }

  const choices: (readonly [number, () => Json])[] = [
    [keys.length === 0 ? 3 : 24, step(["insert"], () => ({ keys: key(), value: encoded(dice, Value) }))[1]],
    [
      6,
      () => ({
        op: "write",
        key: rawKey(),
        value: dice.oneIn(2) ? garbage(dice, Value) : encoded(dice, Value),
      }),
    ],
    [6, mutation],
    step(READS, () => ({ keys: key() })),
    step(["set"], () => ({ keys: key(), value: encoded(dice, Query) })),
    step(["storageInfo"]),
  ]
  if (kind === "value" || isReversible)
    choices.push(step(["translate"], () => ({ value: encoded(dice, Value) })))
  if (element) {
    const appends = dice.list(6, () => (isBounded ? "tryAppend" : "append"))
    choices.push(
      step(appends, () => ({ keys: key(), value: encoded(dice, element) })),
      step(["decodeLen", "decodeLen"], () => ({ keys: key() })),
    )
  }
  if (kind !== "value") {
    choices.push(
      step(["swap"], () => ({ keys: [...key(), ...key()] })),
      step(kind === "map" ? ["migrateKey", "migrateKeyFromBlake"] : ["migrateKeys"], () => ({ keys: key() })),
      step(["iterValues", "removeAll"], () => ({ limit: maybe(limit) })),
      step(["clear", "clear"], () => ({ limit: limit(), from: maybe(from) })),
      step(["translateValues"], () => ({ value: encoded(dice, Value) })),
      [1, step(["palletPrefix", "storagePrefix", "finalPrefix"])[1]],
    )
  }
  if (kind !== "value" && isReversible) {
    choices.push(
      step(["iter", "iterKeys", "drain"], () => ({ limit: maybe(limit) })),
      step(["iterFrom", "iterKeysFrom"], () => ({ limit: maybe(limit), from: from() })),
    )
  }
  if (keys.length > 1) {
    choices.push(
      step(["iterPrefixValues", "containsPrefix", "removePrefix"], () => ({
        keys: prefix(),
        limit: maybe(limit),
      })),
      step(["clearPrefix", "clearPrefix"], () => ({ keys: prefix(), limit: limit(), from: maybe(from) })),
    )
  }
  if (keys.length > 1 && isReversible) {
    choices.push(
      step(["iterPrefix", "iterKeyPrefix", "drainPrefix"], () => ({ keys: prefix(), limit: maybe(limit) })),
      step(["iterPrefixFrom", "iterKeyPrefixFrom"], () => ({
        keys: prefix(),
        limit: maybe(limit),
        from: from(),
      })),
    )
  }
  return () => dice.weighted(...choices)
}

/** `plain` steps, among commits and nested transactions. */
function inBlocks(dice: Dice, plain: () => Json, more: () => Json = plain): () => Json {
  const nested = (depth: number): Json =>
    depth < 4 && dice.oneIn(7)
      ? { op: "transaction", keep: dice.oneIn(2), steps: dice.list(dice.below(8), () => nested(depth + 1)) }
      : plain()
  return () => (dice.oneIn(12) ? { op: "commit" } : dice.oneIn(4) ? more() : nested(0))
}

/** Each episode keeps to a few items, so that they fill up. */
export function storageSteps(dice: Dice, store: Store): () => Json {
  const names = dice.list(1 + dice.below(3), () => dice.pick(Object.keys(ITEMS) as ItemName[]))
  const items = names.map((name) => itemSteps(dice, store, name))
  return inBlocks(dice, () => dice.pick(items)())
}

const CHILD_STORAGE = `0x${Buffer.from(":child_storage:").toString("hex")}`

/** Key lengths, in bytes, at which some trie node's header grows. */
const KEY_LENGTHS = [0, 1, 1, 2, 2, 3, 7, 8, 15, 16, 31, 32, 33, 135, 143, 159, 160, 300]
/** A value of over 32 bytes is hashed, and so is a node of 32 or more. */
const VALUE_LENGTHS = [0, 1, 2, 12, 26, 27, 28, 29, 30, 31, 32, 33, 64, 200]

export function trieSteps(dice: Dice, store: Store): () => Json {
  const fresh = () => dice.bytes(dice.pick(KEY_LENGTHS), dice.oneIn(2) ? [0, 1, 16, 255] : undefined)
  const known = () => dice.pick([fresh(), ...store.keys()])
  const start = (key: string) => key.slice(0, 2 + 2 * dice.below(key.length / 2))
  const key = () =>
    dice.weighted<string>(
      [8, fresh],
      [4, known],
      [8, () => known() + fresh().slice(2)],
      [8, () => start(known()) + dice.bytes(dice.below(2)).slice(2)],
      [1, () => dice.pick([start(CHILD_STORAGE), CHILD_STORAGE]) + fresh().slice(2)],
    )
  const plain = () =>
    dice.weighted<Json>(
      [8, () => ({ op: "write", key: key(), value: dice.bytes(dice.pick(VALUE_LENGTHS)) })],
      [4, () => ({ op: "write", key: known() })],
      [1, () => ({ op: "clearPrefix", prefix: start(key()), limit: dice.pick([0, 1, 2, undefined]) })],
    )
  return inBlocks(dice, plain, () => ({ op: "root" }))
}
