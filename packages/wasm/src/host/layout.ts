/** What the host must know of a module's memory, and the engine does not tell. The Wasm has been validated. */

export interface MemoryLayout {
  /** The pages that an imported memory starts with, and may grow to. */
  readonly imported: { readonly initial: number; readonly maximum?: number } | undefined
  /** Below this lie only constants and, if it comes first, the stack: nothing that one call leaves to the next. */
  readonly staticsStart: number
  /** Whether its only variable global is the first: the stack pointer, which a call that returns has put back. */
  readonly keepsStateInMemory: boolean
}

const SECTION = { custom: 0, import: 2, global: 6, data: 11 }
const IMPORT = { function: 0, memory: 2 }
const SEGMENT_NAMES = 9
const I32_CONST = 0x41
const HEADER_BYTES = 8

class Cursor {
  #at = 0
  constructor(private readonly bytes: Uint8Array) {}

  get isDone(): boolean {
    return this.#at >= this.bytes.length
  }

  /** LEB128, which also reads any single byte below 128. */
  number(): number {
    let value = 0
    for (let scale = 1; ; scale *= 128) {
      const byte = this.bytes[this.#at++] ?? 0
      value += (byte & 0x7f) * scale
      if (byte < 0x80) return value
    }
  }

  /** Bytes behind their length. */
  sized(): Uint8Array {
    const length = this.number()
    this.#at += length
    return this.bytes.subarray(this.#at - length, this.#at)
  }

  text(): string {
    return new TextDecoder().decode(this.sized())
  }

  /** The value of an expression that is one `i32.const`. After any other, the cursor is lost. */
  constant(): number | undefined {
    if (this.number() !== I32_CONST) return undefined
    const value = this.number()
    return this.number() === 0x0b ? value : undefined
  }

  /** The sections, or subsections, that follow. */
  parts(): { id: number; body: Cursor }[] {
    const parts = []
    while (!this.isDone) parts.push({ id: this.number(), body: new Cursor(this.sized()) })
    return parts
  }
}

/** A runtime imports only functions and its memory. */
function importedMemory(imports: Cursor): MemoryLayout["imported"] {
  for (let left = imports.number(); left > 0; left--) {
    imports.sized()
    imports.sized()
    const kind = imports.number()
    const typeOrFlags = imports.number()
    if (kind === IMPORT.function) continue
    if (kind !== IMPORT.memory) return undefined
    const initial = imports.number()
    return typeOrFlags & 1 ? { initial, maximum: imports.number() } : { initial }
  }
  return undefined
}

function hasOneVariable(globals: Cursor): boolean {
  for (let index = 0, count = globals.number(); index < count; index++) {
    globals.number()
    const isVariable = globals.number() === 1
    if (globals.constant() === undefined || (isVariable && index > 0)) return false
  }
  return true
}

/** The linker puts the constants first, and names them. */
function endOfConstants(data: Cursor, names: Cursor): number {
  const segmentNames = names.parts().find(({ id }) => id === SEGMENT_NAMES)?.body
  const isNamed = segmentNames?.number() && segmentNames.number() === 0 && segmentNames.text() === ".rodata"
  if (!isNamed || data.number() === 0 || data.number() !== 0) return 0
  const start = data.constant()
  return start === undefined ? 0 : start + data.sized().length
}

export function layoutOf(wasm: Uint8Array): MemoryLayout {
  const sections = new Cursor(wasm.subarray(HEADER_BYTES)).parts()
  const [imports, globals, data] = [SECTION.import, SECTION.global, SECTION.data].map(
    (wanted) => sections.find(({ id }) => id === wanted)?.body,
  )
  const names = sections.find(({ id, body }) => id === SECTION.custom && body.text() === "name")?.body
  return {
    imported: imports && importedMemory(imports),
    staticsStart: data && names ? endOfConstants(data, names) : 0,
    keepsStateInMemory: !globals || hasOneVariable(globals),
  }
}
