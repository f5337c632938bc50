/** `palletsim/matchers`: matchers for outcomes, for any runner's `expect.extend`. */
import { toChangeBalance, toLeaveStorageUnchanged } from "./matchers/changes.js"
import { toEmit } from "./matchers/events.js"
import { toFailWith, toHaveInnerFailure, toSucceed } from "./matchers/results.js"
import "./matchers/runners.js"

/**
 * The matchers, in the form that jest, vitest and the `expect` package take. Importing them adds their types.
 *
 * @example expect.extend(matchers)
 */
export const matchers = {
  toSucceed,
  toFailWith,
  toHaveInnerFailure,
  toEmit,
  toChangeBalance,
  toLeaveStorageUnchanged,
}
