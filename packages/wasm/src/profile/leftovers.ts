/** A profile's list of what stays assumed. */
import {
  type Difference,
  describeAssumed,
  type OptionsJson,
  type RealChain,
  runtimeInstanceOf,
} from "@palletsim/runtime"
import type { Findings, Path } from "./findings.js"

const NO_PROBE = "no probe can observe it"

export const assumedIn = ({ compatibility }: RealChain): Difference[] =>
  compatibility.filter(({ kind }) => kind === "assumed")

const isGiven = (options: OptionsJson, path: Path) =>
  path.reduce<unknown>((value, key) => (value ? Reflect.get(value, key) : undefined), options) !== undefined

/** `chain` is made from the findings, so its own assumptions are what they leave open. */
export function leftovers(chain: RealChain, { options, reasons }: Findings): Record<string, string> {
  const reasonFor = (path: Path): string =>
    path.length === 0 ? NO_PROBE : (reasons.get(path.join(".")) ?? reasonFor(path.slice(0, -1)))
  const open = (path: Path) => [path.join("."), reasonFor(path)] as const
  const weightsOf = (pallet: string) =>
    Object.keys(
      runtimeInstanceOf(chain).runtime.pallets.find(({ name }) => name === pallet)?.definition.weights ?? {},
    )

  const entries = assumedIn(chain).flatMap((entry) => {
    const { option = [], pallet } = entry
    // A chain's first state is the user's to give.
    if (option[0] === "genesis") return []
    if (option[0] === "weights")
      return weightsOf(pallet)
        .map((name) => [...option, name])
        .filter((path) => !isGiven(options, path))
        .map(open)
    if (option.length < 3)
      return [
        [describeAssumed(entry), option.length > 0 ? "its values cannot all be tried" : NO_PROBE] as const,
      ]
    const isPartlyGiven = isGiven(options, option[0] === "proxy" ? ["proxy"] : option)
    return [isPartlyGiven ? ([option.join("."), describeAssumed(entry)] as const) : open(option)]
  })
  const caveats = [...reasons].filter(
    ([path]) => path === "proxy" || (path.split(".").length === 3 && isGiven(options, path.split("."))),
  )
  return Object.fromEntries([...entries, ...caveats])
}
