import { describeInput, suggest } from "@palletsim/storage"
import type { PalletInstance, RuntimeDefinition } from "../../core/compose/runtime-definition.js"
import { governanceAdvice } from "../api/habits.js"

export const instancesOf = ({ pallets }: RuntimeDefinition, crate: string): PalletInstance[] =>
  pallets.filter(({ definition }) => definition.crate === crate)

/** The instance of a crate that has this name or, with no name, the one called `usual` or the only one. */
export function findInstance(
  runtime: RuntimeDefinition,
  crate: string,
  name: unknown,
  usual: string,
): PalletInstance {
  const instances = instancesOf(runtime, crate)
  const wanted = name ?? (instances.length === 1 ? instances[0]?.name : usual)
  const found = instances.find((instance) => instance.name === wanted)
  if (found) return found
  const isLacking = instances.length === 0 && !runtime.shape
  const elsewhere = isLacking ? governanceAdvice(({ definition }) => definition.crate === crate) : undefined
  const advice =
    elsewhere ??
    suggest(
      String(wanted),
      instances.map((instance) => instance.name),
    )
  throw new TypeError(`This runtime has no instance of ${crate} called ${describeInput(wanted)}; ${advice}`)
}
