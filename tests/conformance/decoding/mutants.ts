/** Valid calls, and encodings that are a few edits away from them. */
import type { Hex } from "@palletsim/storage"
import { accounts, createRuntime } from "palletsim"
import { createGenerator, Random, runStep } from "../../../packages/testing/src/generate/index.js"

/** Tags, and the bytes at which a compact integer changes its form. */
const EDGE_BYTES = [0, 1, 2, 3, 4, 5, 7, 0x0b, 0x0f, 0x13, 0x33, 0x37, 0x7f, 0x80, 0xfc, 0xfd, 0xfe, 0xff]

/** Compact integers at the ends of each form and type, some in a longer form than they need. */
const COMPACTS = [
  ...["fc", "0100", "fd00", "0101", "fdff", "02000000", "feff0000", "02000100", "feffffff"],
  ...["0300000000", "03ffffff3f", "0300000040", "03ffffffff", "070000000001", "07ffffffff00"],
  ...[8, 9, 16, 17, 67].flatMap((size) => {
    const tag = (((size - 4) << 2) | 3).toString(16).padStart(2, "0")
    return [tag + "ff".repeat(size), `${tag}${"ff".repeat(size - 1)}00`]
  }),
].map((digits) => [...Buffer.from(digits, "hex")])

type Edit = (bytes: number[], at: number, random: Random, other: readonly number[]) => unknown

const EDITS: Edit[] = [
  (bytes, at, random) => bytes.splice(at, 1, (bytes[at] ?? 0) ^ (1 << random.below(8))),
  (bytes, at, random) => bytes.splice(at, 1, random.below(256)),
  (bytes, at, random) => bytes.splice(at, 1, random.pick(EDGE_BYTES) ?? 0),
  (bytes, at, random) => bytes.splice(at, 1, ((bytes[at] ?? 0) + random.oneOf(1, 4, 252, 255)) & 255),
  (bytes, at, random) => bytes.splice(at, random.oneOf(1, 1, 2, 4, 6, 7), ...(random.pick(COMPACTS) ?? [])),
  (bytes, at, random) => bytes.splice(at, 0, random.pick(EDGE_BYTES) ?? 0),
  (bytes, at, random) => bytes.splice(at, random.between(1, 4)),
  (bytes, at) => bytes.splice(at),
  (bytes, _, random) => bytes.push(random.pick(EDGE_BYTES) ?? 0),
  (bytes, at, _, other) => bytes.splice(at, bytes.length, ...other.slice(0, 4096)),
]

/** For each kind of call that holds another, its bytes before and after that call. */
function wrappersOf({ tx, encodeCall }: ReturnType<typeof createRuntime>): [string, string][] {
  const call = tx.System.remark({ remark: "0xc0ffeec0ffee" })
  const small = tx.System.remark({ remark: "0x" })
  const weight = { ref_time: 1, proof_size: 1 }
  return [
    tx.Sudo.sudo({ call }),
    tx.Sudo.sudo_unchecked_weight({ call, weight }),
    tx.Utility.batch({ calls: [call] }),
    tx.Utility.force_batch({ calls: [small, call] }),
    tx.Utility.dispatch_as({ as_origin: accounts.bob, call }),
    tx.Utility.if_else({ main: small, fallback: call }),
    tx.Proxy.proxy({ real: accounts.bob, call }),
    tx.Multisig.as_multi_threshold_1({ other_signatories: [accounts.bob], call }),
    tx.Council.execute({ proposal: call, length_bound: 1 }),
  ].map((outer) => encodeCall(outer).slice(2).split(encodeCall(call).slice(2)) as [string, string])
}

/** An endless, seeded stream. About one in fifty is nested to within three levels of FRAME's limit. */
export function* mutants(seed: number): Generator<Hex, never> {
  const random = new Random(seed)
  const chain = createRuntime()
  const start = chain.snapshot()
  const generator = createGenerator(chain, seed)
  const wrappers = wrappersOf(chain)

  function nest(digits: string): string {
    let nested = digits
    for (let levels = random.between(253, 258); levels > 0; levels--) {
      // The first three are short, which keeps the recorded set small.
      const [before, after] = random.pick(levels % 64 === 1 ? wrappers : wrappers.slice(0, 3)) ?? ["", ""]
      nested = before + nested + after
    }
    return nested
  }

  let previous: readonly number[] = []
  for (let round = 1; ; round++) {
    if (round % 300 === 0) chain.restore(start)
    const step = generator.next()
    generator.observe(runStep(chain, step))
    if (step.op === "advance") continue
    const digits = chain.encodeCall(random.chance(0.5) ? step.call : generator.context.call()).slice(2)
    const valid = [...Buffer.from(digits, "hex")]
    for (let i = 0; i < 10; i++) {
      const isDeep = random.chance(0.02)
      const bytes = [...valid]
      for (let edits = isDeep ? random.oneOf(0, 0, 1) : random.oneOf(1, 1, 1, 2, 3); edits > 0; edits--) {
        // Accounts fill most of a call, and any bytes make one; the structure lies at the ends.
        const near = random.below(Math.min(bytes.length, 8) + 1)
        const at = random.oneOf(near, bytes.length - near, random.below(bytes.length + 1))
        random.pick(EDITS)?.(bytes, at, random, previous)
      }
      const mutant = Buffer.from(bytes).toString("hex")
      yield `0x${isDeep ? nest(mutant) : mutant}`
    }
    previous = valid
  }
}
