/** Random values of any type in some metadata, in polkadot-api's shapes and made from its reading of the types. */
/** Past this depth every choice is the one that ends soonest. */
const DEEP = 7

export function randomValues(seed: number) {
  let state = seed
  const below = (count: number) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0
    return Math.floor((state / 2 ** 32) * count)
  }
  const hex = (length: number) =>
    `0x${Array.from({ length }, () => below(256).toString(16).padStart(2, "0")).join("")}`
  const times = <T>(length: number, make: () => T) => Array.from({ length }, make)

  /** Of every length, so that each form of a compact integer comes up. */
  function integer(name: string) {
    const bits = Number(name.slice(1))
    const value = (name[0] === "i" ? BigInt.asIntN : BigInt.asUintN)(bits, BigInt(hex(1 + below(bits / 8))))
    return bits > 32 ? value : Number(value)
  }

  /** Metadata shows a vote as any byte, but a chain decodes only an aye bit and a conviction of up to 6. */
  const isVote = (field: string, type) => field === "vote" && type.value === "u8"
  const vote = () => below(2) * 128 + below(7)

  function value(type, depth = 0): unknown {
    const inner = (part) => value(part, depth + 1)
    const isBytes = type.value?.type === "primitive" && type.value.value === "u8"
    switch (type.type) {
      case "void":
        return undefined
      case "primitive":
        return type.value === "bool"
          ? below(2) === 1
          : type.value === "str"
            ? `text ${below(99)}`
            : integer(type.value)
      case "compact":
        return integer(type.size)
      case "AccountId32":
        return hex(32)
      case "AccountId20":
        return hex(20)
      case "bitSequence":
        return times(below(20), () => below(2))
      case "lookupEntry":
        return value(type.value, depth)
      case "sequence":
        return isBytes
          ? new Uint8Array(times(below(6), () => below(256)))
          : times(depth > DEEP ? 0 : below(3), () => inner(type.value))
      case "array":
        return isBytes && !("idx" in type) ? hex(type.len) : times(type.len, () => inner(type.value))
      case "tuple":
        return type.value.map(inner)
      case "struct":
        return Object.fromEntries(
          Object.entries(type.value).map(([name, part]) => [name, isVote(name, part) ? vote() : inner(part)]),
        )
      case "option":
        return depth > DEEP || below(3) === 0 ? undefined : inner(type.value)
      case "result":
        return below(2)
          ? { success: true, value: inner(type.value.ok) }
          : { success: false, value: inner(type.value.ko) }
      case "enum": {
        const variants = Object.entries(type.value)
        const [name, payload] = variants[depth > DEEP ? 0 : below(variants.length)]
        return { type: name, value: inner(payload) }
      }
    }
    throw new Error(`Cannot make a ${type.type}`)
  }
  return value
}

/** Drops the variants that hold an enum without variants: polkadot-api reads that as `()`, but it has no values. */
export function dropImpossibleVariants(table): void {
  const isImpossible = ({ type }) => {
    const { def } = table[type]
    return def.tag === "variant"
      ? def.value.length === 0
      : def.tag === "composite" && def.value.some(isImpossible)
  }
  for (let isChanging = true; isChanging; ) {
    isChanging = false
    for (const { def } of table.filter(({ def }) => def.tag === "variant")) {
      const possible = def.value.filter(({ fields }) => !fields.some(isImpossible))
      isChanging ||= possible.length < def.value.length
      def.value = possible
    }
  }
}
