/** Checks of a method's parameters. Each throws an error that calls the input `what`. */
import { bool, describeInput, Hash, type Hex, str, toHex, u32 } from "@palletsim/storage"
import { badParams } from "./errors.js"

export type Param<T> = (input: unknown, what: string) => T

export const anything: Param<unknown> = (input) => input
export const flag: Param<boolean> = (input, what) => bool.check(input as boolean, what)
export const text: Param<string> = (input, what) => str.check(input as string, what)
export const hash: Param<Hash> = (input, what) => Hash.check(input as string, what)

/** PAPI sends `""` for no bytes. */
export const bytes: Param<Hex> = (input, what) => (input === "" ? "0x" : toHex(input, what))

/** A number, or its digits in decimal or `0x` hex. */
export const count: Param<number> = (input, what) =>
  u32.check(
    (typeof input === "string" && /^0x[\da-f]+$/i.test(input) ? Number(input) : input) as number,
    what,
  )

export const subscriptionId: Param<string> = (input, what) =>
  typeof input === "number" ? String(input) : text(input, what)

export const optional =
  <T>(param: Param<T>): Param<T | undefined> =>
  (input, what) =>
    input == null ? undefined : param(input, what)

export const listOf =
  <T>(param: Param<T>): Param<T[]> =>
  (input, what) =>
    Array.isArray(input)
      ? input.map((item, i) => param(item, `${what}[${i}]`))
      : badParams(`${what} must be a list, got ${describeInput(input)}`)

export const oneOf =
  <const Name extends string>(...names: readonly Name[]): Param<Name> =>
  (input, what) =>
    names.find((name) => name === input) ??
    badParams(`${what} must be one of ${names.join(", ")}, got ${describeInput(input)}`)
