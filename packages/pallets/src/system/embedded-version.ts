/** The version that a runtime's build writes into its Wasm, which a node reads without running any of it. */
import { InvalidCodeError, startsWith } from "./unpack.js"

const WASM_HEADER = [0x00, 0x61, 0x73, 0x6d, 1, 0, 0, 0]
const CUSTOM_SECTION = 0

/** Reads bytes from the front, and refuses to pass their end. */
function cursor(bytes: Uint8Array, what: string) {
  let at = 0
  const take = (count: number): Uint8Array => {
    if (count > bytes.length - at) throw new InvalidCodeError(`${what} is cut short`)
    at += count
    return bytes.subarray(at - count, at)
  }
  const littleEndian = (count: number) => take(count).reduceRight((sum, byte) => sum * 256 + byte, 0)
  return {
    take,
    littleEndian,
    left: () => bytes.length - at,
    /** A length as Wasm writes it. */
    leb128(): number {
      let value = 0
      for (let shift = 0; shift < 35; shift += 7) {
        const byte = littleEndian(1)
        value += (byte & 0x7f) * 2 ** shift
        if (byte < 0x80) return value
      }
      throw new InvalidCodeError(`${what} has a length of over 32 bits`)
    },
    /** A length as SCALE writes it. */
    compact(): number {
      const mode = (bytes[at] ?? 0) & 3
      if (mode === 3) throw new InvalidCodeError(`${what} is cut short`)
      return Math.floor(littleEndian(1 << mode) / 4)
    },
  }
}

const text = (bytes: Uint8Array) => new TextDecoder().decode(bytes)

/** The contents of the first custom section of that name in unpacked Wasm. */
export function customSection(wasm: Uint8Array, name: string): Uint8Array | undefined {
  if (!startsWith(wasm, WASM_HEADER)) throw new InvalidCodeError("The code is not Wasm")
  const sections = cursor(wasm.subarray(WASM_HEADER.length), "The Wasm")
  let found: Uint8Array | undefined
  while (sections.left() > 0) {
    const id = sections.littleEndian(1)
    const section = cursor(sections.take(sections.leb128()), "A section of the Wasm")
    if (id === CUSTOM_SECTION && text(section.take(section.leb128())) === name)
      found ??= section.take(section.left())
  }
  return found
}

/** The fields that every layout of the version starts with. */
export interface EmbeddedVersion {
  spec_name: string
  impl_name: string
  authoring_version: number
  spec_version: number
  impl_version: number
}

/** The version in unpacked Wasm, or `undefined` if it has no `runtime_version` section. */
export function embeddedVersion(wasm: Uint8Array): EmbeddedVersion | undefined {
  const section = customSection(wasm, "runtime_version")
  if (!section) return undefined
  const fields = cursor(section, "The runtime_version section")
  return {
    spec_name: text(fields.take(fields.compact())),
    impl_name: text(fields.take(fields.compact())),
    authoring_version: fields.littleEndian(4),
    spec_version: fields.littleEndian(4),
    impl_version: fields.littleEndian(4),
  }
}
