/** A chain's metadata from bytes that may be anything. */
import {
  byteAt,
  byteLength,
  compactBareHex,
  DecodeError,
  decodeAll,
  givenLength,
  type Hex,
  toHex,
} from "@palletsim/storage"
import { MAGIC, type Metadata, metadataFormat, type Versioned } from "./format.js"
import { validate } from "./validate.js"
import { toV15 } from "./versions.js"

/** The most metadata that is read. Substrate's kitchensink, with every pallet there is, has under 1 MiB. */
const MAX_METADATA_BYTES = 4 * 1024 * 1024

/** An `Option`'s tag and a length. */
const LONGEST_WRAPPER = 6

export interface ReadMetadata {
  readonly versioned: Versioned
  readonly metadata: Metadata
}

export function readMetadata(input: unknown): ReadMetadata {
  const size = givenLength(input)
  if (size > MAX_METADATA_BYTES)
    throw new RangeError(`The metadata has ${size} bytes, over the limit of ${MAX_METADATA_BYTES}`)
  const bytes = unwrap(toHex(typeof input === "string" ? input.trim() : input, "The metadata"))
  const versioned = decode(bytes)
  const metadata = toV15(versioned)
  validate(metadata)
  return { versioned, metadata }
}

/** Plain, and compressed. */
const WASM_STARTS = ["0x0061736d", "0x52bc537646db8e05"]

/** `state_getMetadata` gives it bare, `Metadata_metadata` as `Bytes` and `Metadata_metadata_at_version` as `Option<Bytes>`. */
function unwrap(hex: Hex): Hex {
  if (hex === "0x00")
    throw new TypeError("The metadata is None: the node does not have the version asked of it")
  if (WASM_STARTS.some((start) => hex.startsWith(start)))
    throw new TypeError(
      'This is not metadata, but a runtime\'s Wasm; loadRuntime from "palletsim/wasm" gives its .metadata',
    )
  for (let start = 2; start <= 2 + 2 * LONGEST_WRAPPER; start += 2) {
    if (!hex.startsWith(MAGIC.slice(2), start)) continue
    const bare: Hex = `0x${hex.slice(start)}`
    const length = compactBareHex(byteLength(bare))
    if (["", length, `01${length}`].includes(hex.slice(2, start))) return bare
    throw new TypeError(
      `The metadata is cut short or has bytes to spare: the length before it is not the ${byteLength(bare)} bytes that follow`,
    )
  }
  throw new TypeError(
    `This is not metadata: it does not start with "meta" (${MAGIC}), bare or after a length`,
  )
}

function decode(bytes: Hex): Versioned {
  if (bytes === MAGIC) throw new TypeError("The metadata is cut short: it ends before its version")
  const version = byteAt(bytes, MAGIC.length)
  if (version < 14) {
    throw new TypeError(
      `The metadata is version ${version}, which does not describe its types; versions 14 to 16 are supported`,
    )
  }
  if (version > 16) throw new TypeError(`The metadata is version ${version}; versions 14 to 16 are supported`)
  try {
    return decodeAll(metadataFormat(), `0x${bytes.slice(MAGIC.length)}`) as Versioned
  } catch (cause) {
    if (!(cause instanceof DecodeError)) throw cause
    throw new TypeError(`The metadata is cut short or malformed. ${cause.message}`, { cause })
  }
}
