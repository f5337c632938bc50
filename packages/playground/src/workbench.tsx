/** A scenario on show: its steps, the current one, and the chain after it. */
import type { StepData } from "@palletsim/scenario"
import { useLayoutEffect, useState } from "preact/hooks"
import { attempt } from "./attempt.js"
import { ChainPanels } from "./chain/chain-panels.js"
import { AccountDialog } from "./dialogs/account-dialog.js"
import { Composer } from "./form/composer.js"
import { type CallDraft, FIRST_DRAFT, type StepDraft } from "./form/step-draft.js"
import { nextPureName, stateAt, titleOf, withAccount, withoutStep, withStep } from "./session.js"
import { Introduction } from "./step/introduction.js"
import { LessonEnd } from "./step/lesson-end.js"
import { StepList } from "./step/step-list.js"
import { StepView } from "./step/step-view.js"
import { Stepper } from "./step/stepper.js"
import { lessonOf, type Notice, type View } from "./use-address.js"

interface Props {
  readonly view: View
  show(view: View, notice?: Notice): void
  notify(notice: Notice): void
}

export function Workbench({ view, show, notify }: Props) {
  const { session, position } = view
  const [dialog, setDialog] = useState<"step" | "account">()
  const [draft, setDraft] = useState<StepDraft>(FIRST_DRAFT)
  const played = session.played[position - 1]
  const state = stateAt(session, position)
  const lesson = lessonOf(session)
  const close = () => setDialog(undefined)

  function go(to: number): void {
    if (to >= 0 && to <= session.played.length) show({ session, position: to })
  }

  function compose(call: CallDraft): void {
    setDraft({ ...FIRST_DRAFT, ...call })
    setDialog("step")
  }

  function add(step: StepData): void {
    show({ session: withStep(session, position, step), position: position + 1 })
    close()
  }

  function remove(): void {
    const { value, problem } = attempt(() => withoutStep(session, position))
    if (value)
      show({ session: value, position: position - 1 }, { text: `Step ${position} is removed`, undo: view })
    else notify({ text: `The scenario needs this step. Without it: ${problem}` })
  }

  // The stepper stays in sight, so a step may begin while the page is scrolled past its top.
  useLayoutEffect(() => {
    const step = document.querySelector(".step-pane")
    if (step && step.getBoundingClientRect().top < 0) step.scrollIntoView()
  }, [position])

  // The button that had the focus may have gone with the step or the motion that it was for.
  useLayoutEffect(() => {
    if (document.activeElement === document.body)
      document.querySelector<HTMLElement>(".stepper .primary")?.focus({ preventScroll: true })
  }, [view])

  return (
    <div class="workbench">
      <div class="heading">
        <p class="eyebrow">{lesson ? `Lesson ${lesson.number}` : "Scenario"}</p>
        <h1 tabIndex={-1}>{titleOf(session.scenario)}</h1>
      </div>
      <StepList session={session} position={position} go={go} />
      <div class="step-pane">
        <Stepper position={position} length={session.played.length} go={go} onAdd={() => setDialog("step")} />
        {played ? (
          <StepView played={played} onCopy={compose} onRemove={remove} />
        ) : (
          <Introduction session={session} />
        )}
        {lesson && position === session.played.length && <LessonEnd lesson={lesson} />}
      </div>
      <ChainPanels view={view} compose={compose} onAddAccount={() => setDialog("account")} />
      {dialog === "step" && (
        <Composer
          state={state}
          position={position}
          later={session.played.length - position}
          pureName={nextPureName(session)}
          draft={draft}
          onChange={setDraft}
          onAdd={add}
          onClose={close}
        />
      )}
      {dialog === "account" && (
        <AccountDialog
          onAdd={(name, definition) => {
            show({ session: withAccount(session, name, definition), position })
            close()
          }}
          onClose={close}
        />
      )}
    </div>
  )
}
