/** Ways to write an invariant about what a step did. */

/** Holds if `rule` does for each such event of the step. */
export const everyEvent = (pallet, name, rule) => (chain, outcome) =>
  (outcome?.events ?? []).every(
    ({ type, value }) => type !== pallet || value.type !== name || rule(value.value, chain),
  )

/** Holds if `rule` does for each such call that succeeded, at any depth. */
export function everySuccess(pallet, name, rule) {
  const holds = (outcome) =>
    (!outcome.ok || outcome.call.type !== pallet || outcome.call.value.type !== name || rule(outcome)) &&
    outcome.inner.every(holds)
  return (_, outcome) => outcome === undefined || holds(outcome)
}
