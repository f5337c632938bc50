/** sp-io's `Storage` and `DefaultChildStorage`. */
import { type ClearResult, type Hex, Option, u32, withLength, writeBareHex } from "@palletsim/storage"
import { CHILD_KEYS, childKey, childPrefix, childRoot, clearChild, stateRoot } from "../child-tries.js"
import type { Environment, HostFunctions } from "../environment.js"
import { CHILD_STORAGE } from "../externalities.js"
import type { Span } from "../heap.js"

const NONE = "00"
const Limit = Option(u32)
const u32BareHex = (value: number) => u32.encode(value).slice(2)

/** How the two sets of functions take and give their values. */
function passing(env: Environment) {
  return {
    hex: (span: Span) => env.heap.hex(span),
    limitOf: (span: Span) => Limit.decode(env.heap.hex(span)),
    option: (value: Hex | undefined) =>
      env.heap.spanOf(value === undefined ? NONE : `01${withLength(value.slice(2))}`),
    /** Fills `target` with as much as fits, and tells how much there is from `offset` on. */
    readInto(value: Hex | undefined, target: Span, offset: number): Span {
      if (value === undefined) return env.heap.spanOf(NONE)
      const rest = value.slice(2 + 2 * (offset >>> 0))
      const buffer = env.heap.view(target)
      writeBareHex(rest.slice(0, 2 * buffer.length), buffer, 0)
      return env.heap.spanOf(`01${u32BareHex(rest.length >> 1)}`)
    },
    /** sp-io's `KillStorageResult`. */
    cleared: ({ maybe_cursor, loops }: Pick<ClearResult, "maybe_cursor" | "loops">) =>
      env.heap.spanOf(`${maybe_cursor === undefined ? "00" : "01"}${u32BareHex(loops)}`),
  }
}

export function storageFunctions(env: Environment): HostFunctions {
  const { hex, limitOf, option, readInto, cleared } = passing(env)
  const get = (key: Hex) => (key.startsWith(CHILD_KEYS) ? undefined : env.state.get(key))
  const set = (key: Hex, value?: Hex) =>
    key.startsWith(CHILD_STORAGE) ? undefined : env.state.set(key, value)
  const append = (key: Hex, item: Hex) =>
    key.startsWith(CHILD_KEYS) ? undefined : env.state.append(key, item)
  const root = (version: number) => env.heap.spanOf(stateRoot(env.state.store, version).slice(2))
  return {
    storage_get_version_1: (key: Span) => option(get(hex(key))),
    storage_read_version_1: (key: Span, target: Span, offset: number) =>
      readInto(get(hex(key)), target, offset),
    storage_exists_version_1: (key: Span) => Number(get(hex(key)) !== undefined),
    storage_set_version_1: (key: Span, value: Span) => set(hex(key), hex(value)),
    storage_clear_version_1: (key: Span) => set(hex(key)),
    storage_append_version_1: (key: Span, item: Span) => append(hex(key), hex(item)),
    storage_next_key_version_1(key: Span) {
      let next = env.state.nextKey(hex(key))
      while (next?.startsWith(CHILD_KEYS)) next = env.state.nextKey(next)
      return option(next)
    },
    storage_clear_prefix_version_1: (prefix: Span) => void env.state.clearPrefix(hex(prefix), undefined),
    storage_clear_prefix_version_2: (prefix: Span, limit: Span) =>
      cleared(env.state.clearPrefix(hex(prefix), limitOf(limit))),
    storage_root_version_1: () => root(0),
    storage_root_version_2: root,
    storage_changes_root_version_1: () => option(undefined),
    storage_start_transaction_version_1: () => env.state.startTransaction(),
    storage_commit_transaction_version_1: () => env.state.endTransaction(true),
    storage_rollback_transaction_version_1: () => env.state.endTransaction(false),
    // u64::MAX says that no proof is being recorded.
    storage_proof_size_storage_proof_size_version_1: () => -1n,
  }
}

export function childStorageFunctions(env: Environment): HostFunctions {
  const { hex, limitOf, option, readInto, cleared } = passing(env)
  const keyIn = (child: Span, key: Span) => childKey(hex(child), hex(key))
  const get = (child: Span, key: Span) => env.state.get(keyIn(child, key))
  const clear = (prefix: Hex, limit?: Span) =>
    clearChild(env.state.store, prefix, limit === undefined ? undefined : limitOf(limit))
  const kill = (child: Span, limit?: Span) => clear(childPrefix(hex(child)), limit)
  const root = (child: Span, version: number) =>
    env.heap.spanOf(childRoot(env.state.store, hex(child), version).slice(2))
  return {
    default_child_storage_get_version_1: (child: Span, key: Span) => option(get(child, key)),
    default_child_storage_read_version_1: (child: Span, key: Span, target: Span, offset: number) =>
      readInto(get(child, key), target, offset),
    default_child_storage_exists_version_1: (child: Span, key: Span) => Number(get(child, key) !== undefined),
    default_child_storage_set_version_1: (child: Span, key: Span, value: Span) =>
      env.state.set(keyIn(child, key), hex(value)),
    default_child_storage_clear_version_1: (child: Span, key: Span) =>
      env.state.set(keyIn(child, key), undefined),
    default_child_storage_next_key_version_1(child: Span, key: Span) {
      const prefix = childPrefix(hex(child))
      const next = env.state.nextKey(keyIn(child, key), prefix)
      return option(next && `0x${next.slice(prefix.length)}`)
    },
    default_child_storage_clear_prefix_version_1: (child: Span, prefix: Span) =>
      void clear(keyIn(child, prefix)),
    default_child_storage_clear_prefix_version_2: (child: Span, prefix: Span, limit: Span) =>
      cleared(clear(keyIn(child, prefix), limit)),
    default_child_storage_storage_kill_version_1: (child: Span) => void kill(child),
    default_child_storage_storage_kill_version_2: (child: Span, limit: Span) =>
      Number(kill(child, limit).maybe_cursor === undefined),
    default_child_storage_storage_kill_version_3: (child: Span, limit: Span) => cleared(kill(child, limit)),
    default_child_storage_root_version_1: (child: Span) => root(child, 0),
    default_child_storage_root_version_2: root,
  }
}
