/** The wording of what is assumed about a real chain. */
import type { Difference } from "@palletsim/pallets"

export type { Difference }

/** The end of an assumed entry's message. */
export const adviceFor = (option: readonly string[]): string => `; give ${option.join(".")}`

/** An entry's message, without the advice. */
export const describeAssumed = ({ message, option }: Difference): string =>
  option ? message.slice(0, -adviceFor(option).length) : message

/** What `strict` throws. */
export function refuseAssumed(what: string, assumed: readonly Difference[]): never {
  const lines = assumed.map(({ message }) => `\n- ${message}`).join("")
  const message = `${what} rests on what metadata does not say, and this chain is strict:${lines}`
  throw Object.assign(new Error(message), { assumed })
}
