/** Weight functions as JSON. */
import { benchmark, type Weight } from "@palletsim/pallets"
import type { JsonInteger, JsonNode } from "./json.js"

/** Each part is a base, or a list of the base and then the cost of one unit of each component. */
export type WeightJson = { readonly [Part in keyof Weight]: JsonInteger | readonly JsonInteger[] }

const MOST_COMPONENTS = 8

function coefficients(node: JsonNode): number[] {
  const nodes = Array.isArray(node.value) ? node.items() : [node]
  if (nodes.length === 0 || nodes.length > 1 + MOST_COMPONENTS)
    node.refuse(`a base, and the costs of up to ${MOST_COMPONENTS} components`)
  return nodes.map((each) => each.count(Number.MAX_SAFE_INTEGER))
}

/** `null` says that no call of the chain uses the function, so that its default is no guess. */
export function readWeight(node: JsonNode): ((...counts: number[]) => Weight) | null {
  if (node.value === null) return null
  const { ref_time, proof_size } = node.fields("ref_time", "proof_size")
  const [times, proofs] = [coefficients(ref_time), coefficients(proof_size)]
  const cost = (i: number) => ({ time: times[i] ?? 0, proof: proofs[i] ?? 0 })
  const components = Math.max(times.length, proofs.length) - 1
  return benchmark(cost(0), ...Array.from({ length: components }, (_, i) => cost(i + 1)))
}
