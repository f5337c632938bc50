import { type CallDraft, callDraftOf } from "../form/step-draft.js"
import type { PlayedStep } from "../session.js"
import { count, Line, Mark, Prose, printerOf } from "../ui/text.js"
import { Blocks } from "./blocks.js"
import { CallTree } from "./call-tree.js"
import { Checks } from "./checks.js"
import { Events } from "./events.js"
import { Entries, StorageDiff } from "./storage.js"
import { summaryOf } from "./summary.js"
import { WhoCan } from "./who-can.js"

interface Props {
  readonly played: PlayedStep
  onCopy(draft: CallDraft): void
  onRemove(): void
}

export function StepView({ played, onCopy, onRemove }: Props) {
  const { step, report, before, after } = played
  const effect = report?.effect
  const trace = effect && "trace" in effect ? effect.trace : undefined
  return (
    <>
      <div class="story" aria-live="polite">
        {step.say && (
          <p class="narration">
            <Prose text={step.say} />
          </p>
        )}
        <Result played={played} />
      </div>
      {report && <Checks report={report} />}
      {trace && <CallTree state={after} trace={trace} />}
      {trace && <Events state={after} events={trace.outcome.events} />}
      {effect?.kind === "advance" && <Blocks state={after} effect={effect} />}
      {effect?.kind === "whoCan" && <WhoCan state={after} answer={effect.answer} />}
      {effect?.kind !== "read" && effect?.kind !== "whoCan" && <StorageDiff before={before} after={after} />}
      {effect?.kind === "read" && (
        <Entries title="Entries, in iteration order" state={after} entries={effect.entries} />
      )}
      {effect?.kind === "clear" && (
        <Entries title="Entries that remain" state={after} entries={effect.entries} />
      )}
      <div class="actions">
        {trace && (
          <button
            type="button"
            onClick={() =>
              onCopy(callDraftOf(after.scope, trace.origin, trace.call, effect?.kind === "submit"))
            }
          >
            Edit a copy of this call
          </button>
        )}
        <button type="button" class="quiet" onClick={onRemove}>
          Remove this step
        </button>
      </div>
    </>
  )
}

function Result({ played }: { played: PlayedStep }) {
  const { title, detail, verdict } = summaryOf(played)
  const effect = played.report?.effect
  const error = verdict?.failed?.error
  return (
    <div class={`result ${verdict?.status ?? ""}`}>
      {verdict && <Mark status={verdict.status} />}
      <div>
        <p>
          <b>{verdict?.text ?? title}</b> {!verdict && detail && <span class="faint">· {detail}</span>}
        </p>
        {error && (
          <p>
            <Line text={printerOf(played.after).failure(error)} />
          </p>
        )}
        {verdict?.event && (
          <p>
            <Line text={printerOf(played.after).event(verdict.event)} />
          </p>
        )}
        {played.fault && <p>{played.fault}</p>}
        {effect?.kind === "clear" && (
          <p>
            {effect.limit === undefined ? "With no limit" : `With a limit of ${effect.limit}`}, it removed{" "}
            {count(effect.removed.length, "key")} and reports{" "}
            <code>{effect.result.maybe_cursor ? "SomeRemaining" : "AllRemoved"}</code>.
          </p>
        )}
      </div>
    </div>
  )
}
