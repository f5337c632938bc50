/** Our call decoder against the reference's, on mutated encodings. */
import { readFileSync, writeFileSync } from "node:fs"
import { brotliCompressSync, brotliDecompressSync } from "node:zlib"
import type { Hex } from "@palletsim/storage"
import { createRuntime } from "palletsim"
import type { Reference } from "../reference.js"
import { mutants } from "./mutants.js"

/** Bytes, and whether the reference takes them for a call. */
export type Verdict = readonly [bytes: Hex, isAccepted: boolean]

const RECORDED = new URL("verdicts.json.br", import.meta.url)
const RECORDED_COUNT = 5000
const AT_ONCE = 500

export const recordedVerdicts = (): Verdict[] =>
  JSON.parse(brotliDecompressSync(readFileSync(RECORDED)).toString())

const { decodeCall, encodeCall } = createRuntime()

/** How the emulator departs from a verdict, if it does. */
export function departure([bytes, isAccepted]: Verdict): string | undefined {
  let call: ReturnType<typeof decodeCall>
  try {
    call = decodeCall(bytes)
  } catch (error) {
    const isRefusal = error instanceof TypeError && error.message.includes("Cannot decode at byte")
    if (isRefusal && !isAccepted) return undefined
    return `${isRefusal ? "only the reference accepts it" : "the decoder broke"}: ${error}`
  }
  if (!isAccepted) return "only the emulator accepts it"
  return encodeCall(call) === bytes ? undefined : `it encodes back to ${encodeCall(call)}`
}

async function* verdicts(reference: Reference, seed: number, count: number): AsyncGenerator<Verdict> {
  const source = mutants(seed)
  for (let left = count; left > 0; left -= AT_ONCE) {
    const calls = Array.from({ length: Math.min(left, AT_ONCE) }, () => source.next().value)
    for (const { request, answer } of await reference.record(calls.map((call) => ({ op: "decode", call })))) {
      if (typeof answer.ok !== "boolean") throw new Error(`The reference answered ${JSON.stringify(answer)}`)
      yield [(request as { call: Hex }).call, answer.ok]
    }
  }
}

export async function fuzzDecoder(reference: Reference, seed: number, count: number): Promise<boolean> {
  let accepted = 0
  for await (const verdict of verdicts(reference, seed, count)) {
    if (verdict[1]) accepted++
    const problem = departure(verdict)
    if (problem === undefined) continue
    console.log(`A difference on ${verdict[0]}\n${problem}`)
    return false
  }
  console.log(`${count} encodings, of which the reference accepts ${accepted}: no difference`)
  return true
}

export async function recordVerdicts(reference: Reference): Promise<boolean> {
  const all = []
  for await (const verdict of verdicts(reference, 0, RECORDED_COUNT)) all.push(verdict)
  writeFileSync(RECORDED, brotliCompressSync(JSON.stringify(all)))
  return true
}
