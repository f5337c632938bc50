/** The emulator's side of the reference's `bare` subject: storage without a runtime. */
import {
  type AnyType,
  Blake2_128,
  Blake2_128Concat,
  Blake2_256,
  BoundedBytes,
  BoundedVec,
  Bytes,
  bool,
  createStore,
  Identity,
  Option,
  StorageDoubleMap,
  StorageMap,
  StorageNMap,
  StorageValue,
  type Store,
  Tuple,
  Twox64Concat,
  Twox128,
  Twox256,
  u8,
  u16,
  u32,
  u64,
  Vec,
} from "palletsim/storage"
import type { Json } from "../protocol.js"

const List = Vec(u16)
const Few = BoundedVec(u32, 3)
const Word = BoundedBytes(4)
const Record = Tuple(bool, Option(u8))

/** The items of `reference/src/bare/items.rs`. */
export const ITEMS = {
  Single: StorageValue(Record),
  Counter: StorageValue(u64, { default: 7 }),
  Queue: StorageValue(List, { default: [1, 2] }),
  Blob: StorageValue(Bytes),
  Shortlist: StorageValue(Few),
  Lists: StorageMap(Blake2_128Concat, u32, List),
  Scores: StorageMap(Twox64Concat, Word, u32, { default: 7 }),
  Words: StorageMap(Identity, Record, Word, { default: "0x" }),
  Short: StorageMap(Blake2_128, u8, Record),
  Long: StorageMap(Blake2_256, u16, List, { default: [1, 2] }),
  Quick: StorageMap(Twox128, u8, Few),
  Wide: StorageMap(Twox256, u8, u32, { default: 7 }),
  Pairs: StorageDoubleMap([Twox64Concat, u8], [Blake2_128Concat, u16], List, { default: [1, 2] }),
  Grid: StorageDoubleMap([Identity, Word], [Identity, bool], Few),
  OpaquePairs: StorageDoubleMap([Blake2_256, u8], [Twox128, u8], u32),
  Triples: StorageNMap(
    [
      [Blake2_128Concat, u8],
      [Twox64Concat, u16],
      [Identity, bool],
    ],
    List,
  ),
  OpaqueTriples: StorageNMap(
    [
      [Twox256, u8],
      [Identity, u16],
      [Blake2_128, bool],
    ],
    Few,
    { default: [] },
  ),
}

export type ItemName = keyof typeof ITEMS

export const openItem = (store: Store, name: ItemName): Json => ITEMS[name].open(store, "Bare", name)

/** The hashers that `migrateKey` and `migrateKeys` move keys from. */
export const formerHashers = (count: number) => [Twox128, Identity, Identity].slice(0, count)

/** The type of what `append` adds, if `type` is a list. */
export const elementOf = (type: AnyType): AnyType | undefined =>
  new Map<AnyType, AnyType>([
    [List, u16],
    [Few, u32],
    [Word, u8],
    [Bytes, u8],
  ]).get(type)

const encode = (type: AnyType, value: unknown) => type.encode(value as never)

function access(store: Store, { item: name, method, keys = [], value, refuse, limit, from }: Json): Json {
  const item = openItem(store, name)
  const { kind, value: Value, hasDefault } = item.layout
  const keyTypes: AnyType[] = item.layout.keys.map(([, type]: Json) => type)
  const given = keys.map((key: string, i: number) => keyTypes[i % keyTypes.length]?.decode(key))
  const asArguments = (all: unknown[]) => (kind === "nMap" ? [all] : all)
  const key = asArguments(given)
  const Query = hasDefault ? Value : Option(Value)
  /** An N map's keys come out as one array, and so do a double map's from `iterKeys`. */
  const keysType = (types: AnyType[]) => (kind === "nMap" || types.length > 1 ? Tuple(...types) : types[0])
  const entryType = (types: AnyType[], last: AnyType) =>
    kind === "nMap" ? Tuple(Tuple(...types), last) : Tuple(...types, last)

  function walk(type: Json, ...args: unknown[]) {
    const entries = item[method](...args)
    const found = []
    while (found.length !== limit) {
      const next = entries.next()
      if (next.done) break
      found.push(encode(type, next.value))
    }
    return found
  }

  function mutate() {
    const type = method.endsWith("Exists") ? Option(Value) : Query
    const next = value === undefined ? undefined : (type.decode(value) ?? null)
    const isTry = method.startsWith("try")
    let found: unknown
    const result = item[method](...key, (draft: unknown) => {
      found = encode(type, draft)
      return isTry ? { success: !refuse, value: next } : next
    })
    return isTry ? { success: result.success, found } : found
  }

  function translate(type: AnyType, isWhole: boolean) {
    const found: string[] = []
    const result = item[method](u16, (...args: Json[]) => {
      found.push(encode(type, isWhole ? args : args[0]))
      return (args.at(-1) ?? 1) % 3 === 0 ? undefined : Value.decode(value)
    })
    if (kind !== "value") return found
    return { found, result: result.success ? `0x00${encode(Option(Value), result.value).slice(2)}` : "0x01" }
  }

  const rest = keyTypes.slice(given.length)
  switch (method) {
    case "get":
    case "take":
      return encode(Query, item[method](...key))
    case "tryGet":
      return encode(Option(Value), item.tryGet(...key).value)
    case "set":
      return item.set(...key, Query.decode(value))
    case "insert":
      return item.insert(...key, Value.decode(value))
    case "append":
    case "tryAppend":
      return item[method](...key, elementOf(Value)?.decode(value))
    case "mutate":
    case "tryMutate":
    case "mutateExists":
    case "tryMutateExists":
      return mutate()
    case "swap":
      return item.swap(...[given.splice(0, keyTypes.length), given].flatMap(asArguments))
    case "migrateKey":
      return encode(Option(Value), item.migrateKey(...formerHashers(1), ...key))
    case "migrateKeyFromBlake":
      return encode(Option(Value), item.migrateKeyFromBlake(...key))
    case "migrateKeys":
      return encode(Option(Value), item.migrateKeys(formerHashers(keyTypes.length), ...key))
    case "translate":
      return kind === "value" ? translate(Option(u16), false) : translate(entryType(keyTypes, u16), true)
    case "translateValues":
      return translate(u16, false)
    case "iter":
    case "iterFrom":
    case "drain":
      return walk(entryType(keyTypes, Value), from)
    case "iterKeys":
    case "iterKeysFrom":
      return walk(keysType(keyTypes), from)
    case "iterValues":
    case "iterPrefixValues":
      return walk(Value, ...key)
    case "iterPrefix":
    case "iterPrefixFrom":
    case "drainPrefix":
      return walk(entryType(rest, Value), ...key, from)
    case "iterKeyPrefix":
    case "iterKeyPrefixFrom":
      return walk(keysType(rest), ...key, from)
    case "clear":
    case "removeAll":
      return item[method](limit, from)
    case "clearPrefix":
    case "removePrefix":
      return item[method](...key, limit, from)
    default:
      return item[method](...key)
  }
}

function run(store: Store, step: Json): Json {
  switch (step.op) {
    case "write":
      return step.value === undefined ? store.remove(step.key) : store.set(step.key, step.value)
    case "clearPrefix":
      return store.clearPrefix(step.prefix, step.limit)
    case "item":
      return access(store, step)
    case "transaction":
      return store[step.keep ? "transaction" : "dryRun"](() =>
        step.steps.map((inner: Json) => run(store, inner)),
      )
    case "commit":
      return store.commit()
    default:
      throw new Error(`Bare storage does not answer ${step.op}`)
  }
}

export function startBare() {
  const store = createStore()
  let reported: Json = {}
  return {
    store,
    ask(request: Json): Json {
      if (request.op === "root") return { root: store.stateRoot() }
      const value = run(store, request)
      const [before, after]: Json = [reported, store.exportState()]
      reported = after
      const changed = Object.keys({ ...before, ...after }).filter((key) => before[key] !== after[key])
      return { value, changes: Object.fromEntries(changed.map((key) => [key, after[key]])) }
    },
  }
}
