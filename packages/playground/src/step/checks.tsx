import { type Data, printData, type StepReport } from "@palletsim/scenario"
import { count, Mark } from "../ui/text.js"

/** What the step expects. It opens by itself when something does not hold. */
export function Checks({ report: { step, checks, ok } }: { report: StepReport }) {
  const shown = checks.filter(({ isImplied, problems }) => !isImplied || problems.length > 0)
  if (shown.length === 0) return null
  const unmet = shown.filter(({ problems }) => problems.length > 0).length
  const written = step.node.at("expect")
  return (
    <details class="checks" open={!ok}>
      <summary>
        {ok ? (
          `${count(shown.length, "expectation")} met`
        ) : (
          <b class="tone-bad">
            {unmet} of {count(shown.length, "expectation")} not met
          </b>
        )}
      </summary>
      <ul>
        {shown.map(({ subject, problems }, i) => (
          <li key={i}>
            <Mark
              status={problems.length > 0 ? "bad" : "good"}
              label={problems.length > 0 ? "Not met:" : "Met:"}
            />
            <span>
              {subject}
              {problems.length > 0 && `: ${problems.join("; ")}`}
            </span>
          </li>
        ))}
      </ul>
      {!written.isEmpty && <pre>{printData(written.data as Data)}</pre>}
    </details>
  )
}
