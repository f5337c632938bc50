/** Errors for the ways in which Rust, or plain JavaScript, would end a call. */
import { checkNames, isRecord } from "@palletsim/storage"

/** The name of one of a pallet's `errors`, or of FRAME's own. */
const errorName = (value: unknown): string | undefined =>
  isRecord(value) && "bytes" in value && "description" in value && typeof value.name === "string"
    ? value.name
    : undefined

const USE_FAIL = "end a call with fail(errors.Name), or ensure(condition, errors.Name)"

/** What was thrown, or for one of a pallet's `errors`, an `Error` that says what to do. */
export function unlessThrownError(thrown: unknown, thrower: string): unknown {
  const name = errorName(thrown)
  return name === undefined ? thrown : new TypeError(`${thrower} threw the error ${name} itself; ${USE_FAIL}`)
}

/** Throws if what a call's body returned is meant as its result, or as its weight. */
function refuseReturnedResult(returned: unknown, label: string): void {
  const refuse = (what: string, cure: string) => {
    throw new TypeError(`${label} returned ${what}; ${cure}`)
  }
  const name = errorName(returned)
  if (name !== undefined) refuse(`the error ${name}`, USE_FAIL)
  if (returned instanceof Error) refuse("an Error", USE_FAIL)
  if (!isRecord(returned)) return
  if ("ok" in returned && "inner" in returned)
    refuse("an inner call's outcome", "return nothing, and pass a failure on with fail(outcome.error)")
  if (["Ok", "Err", "ok", "error", "success"].some((key) => key in returned))
    refuse("a Result", `return nothing for success, and to fail, ${USE_FAIL}`)
  if ("ref_time" in returned) refuse("a weight", "report the weight that it used as { weight }")
}

/** Refuses anything from a call's body but `{ weight, paysFee }`. */
export function checkReturned(returned: unknown, label: string): void {
  // An `Error` has no keys, so it would pass for success.
  if (returned instanceof Error) refuseReturnedResult(returned, label)
  try {
    checkNames(returned, ["weight", "paysFee"], `What ${label} returned`)
  } catch (error) {
    refuseReturnedResult(returned, label)
    throw error
  }
}
