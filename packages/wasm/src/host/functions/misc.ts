/** sp-io's `Allocator`, `Logging`, `PanicHandler` and `Misc`, and the indices that a node keeps outside the state. */
import { type Hex, withLength } from "@palletsim/storage"
import type { Environment, HostFunctions } from "../environment.js"
import type { Span } from "../heap.js"

/** A message's level counts from 0, and a filter's from 1, since 0 is "off". */
const LEVELS = ["ERROR", "WARN", "INFO", "DEBUG", "TRACE"]
const FILTER = { error: 1, debug: 4 }

const ignore = () => {}

/** `versionOf` gives the encoded version of other code, if that is a runtime. */
export function miscFunctions(
  env: Environment,
  versionOf: (code: Uint8Array) => Hex | undefined,
): HostFunctions {
  const print = (text: () => string) => void env.options.logs?.push(`DEBUG runtime: ${text()}`)
  return {
    allocator_malloc_version_1: (size: number) => env.heap.allocate(size >>> 0),
    allocator_free_version_1: (pointer: number) => env.heap.free(pointer >>> 0),
    logging_max_level_version_1: () => (env.options.logs ? FILTER.debug : FILTER.error),
    logging_log_version_1(level: number, target: Span, message: Span) {
      const text = env.heap.text(message)
      if (LEVELS[level] === "ERROR") env.lastError = text
      env.options.logs?.push(`${LEVELS[level]} ${env.heap.text(target)}: ${text}`)
    },
    panic_handler_abort_on_panic_version_1(message: Span) {
      throw new Error(env.heap.text(message))
    },
    misc_print_utf8_version_1: (text: Span) => print(() => env.heap.text(text)),
    misc_print_hex_version_1: (data: Span) => print(() => env.heap.hex(data).slice(2)),
    misc_print_num_version_1: (value: bigint) => print(() => String(BigInt.asUintN(64, value))),
    misc_runtime_version_version_1(code: Span) {
      const version = versionOf(env.heap.view(code))
      return env.heap.spanOf(version === undefined ? "00" : `01${withLength(version.slice(2))}`)
    },
    offchain_index_set_version_1: ignore,
    offchain_index_clear_version_1: ignore,
    transaction_index_index_version_1: ignore,
    transaction_index_renew_version_1: ignore,
  }
}
