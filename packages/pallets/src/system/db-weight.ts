import type { StaticContext } from "../frame/context.js"
import { type Weight, weight } from "../frame/weight.js"
import { System } from "./index.js"

/** What a call that acts for another account allows for a read and a write of it, at the chain's own `DbWeight`. */
export function accountAccess({ constantsOf }: Pick<StaticContext<unknown>, "constantsOf">): Weight {
  const { read, write } = constantsOf(System).DbWeight
  return weight(read + write)
}
