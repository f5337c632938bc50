import { printData } from "@palletsim/scenario"
import { useEffect, useState } from "preact/hooks"
import { type Attempt, messageOf } from "../attempt.js"
import { download } from "../files.js"
import { lessonFragment, scenarioFragment } from "../link.js"
import { CopyBox } from "../ui/copy-box.js"
import { Dialog } from "../ui/dialog.js"
import { lessonOf, type View } from "../use-address.js"

const linkTo = (fragment: string): string => new URL(fragment, location.href).href

export function ShareDialog({ view: { session, position }, onClose }: { view: View; onClose(): void }) {
  const { data } = session.scenario
  const lesson = lessonOf(session)
  const [fragment, setFragment] = useState<Attempt<string>>()
  useEffect(() => {
    scenarioFragment(data, position).then(
      (value) => setFragment({ value }),
      (error) => setFragment({ problem: messageOf(error) }),
    )
  }, [data, position])

  if (fragment === undefined) return null
  return (
    <Dialog title="Share" onClose={onClose}>
      <p>The link holds the whole scenario and opens at this step. Nothing is stored on a server.</p>
      {fragment.value && <CopyBox label="Link" text={linkTo(fragment.value)} rows={4} />}
      {fragment.problem && (
        <p class="problem" role="alert">
          {fragment.problem}.
        </p>
      )}
      {lesson && (
        <CopyBox
          label="Short link to the lesson"
          text={linkTo(lessonFragment(lesson.name, position))}
          rows={2}
        />
      )}
      {location.protocol === "file:" && (
        <p class="hint">
          This page is a file on your computer. Others can put the part from # onwards after the address of
          their own playground.
        </p>
      )}
      <p>
        A scenario file opens here too, and runs with <code>palletsim run</code>.
      </p>
      <div class="actions">
        <button type="button" onClick={() => download("scenario.yaml", printData(data))}>
          Download scenario.yaml
        </button>
      </div>
    </Dialog>
  )
}
