/** The dialog in which a step is made. */
import { Balance, BlockNumber, type Call } from "@palletsim/pallets"
import type { ScenarioState, StepData } from "@palletsim/scenario"
import { AccountId } from "@palletsim/storage"
import { useLayoutEffect, useRef, useState } from "preact/hooks"
import { attempt } from "../attempt.js"
import { isGovernance } from "../session.js"
import { Dialog } from "../ui/dialog.js"
import { count } from "../ui/text.js"
import { CallFacts } from "./call-facts.js"
import { ACCOUNT_LIST, FormContext, readDraft } from "./context.js"
import { EventField } from "./event-field.js"
import { Checkbox, Options, TextInput } from "./inputs.js"
import { type StepDraft, toStepData } from "./step-draft.js"
import { ValueField } from "./value-field.js"

const KINDS = [
  ["call", "Send a call"],
  ["advance", "Jump blocks"],
  ["until", "Jump to an event"],
  ["whoCan", "Ask who can"],
] as const

const VERBS = { call: "Send", advance: "Jump", until: "Jump", whoCan: "Ask" }

interface Props {
  readonly state: ScenarioState
  readonly position: number
  /** How many steps will follow the new one. */
  readonly later: number
  readonly pureName: string
  readonly draft: StepDraft
  onChange(draft: StepDraft): void
  /** Throws to refuse. */
  onAdd(step: StepData): void
  onClose(): void
}

export function Composer({ state, position, later, pureName, draft, onChange, onAdd, onClose }: Props) {
  const { OriginCaller, RuntimeCall } = state.scope.runtime.types
  const form = useRef<HTMLFormElement>(null)
  const [tries, setTries] = useState(0)
  const [refusal, setRefusal] = useState<{ draft: StepDraft; problem: string | undefined }>()
  const call = readDraft(state, RuntimeCall, draft.call, "The call").value as Call | undefined
  const set =
    <Key extends keyof StepDraft>(key: Key) =>
    (value: StepDraft[Key]) =>
      onChange({ ...draft, [key]: value })

  function submit(event: Event): void {
    event.preventDefault()
    const { problem } = attempt(() => onAdd(toStepData(state, draft, pureName)))
    if (problem === undefined) return
    setRefusal({ draft, problem })
    setTries(tries + 1)
  }

  useLayoutEffect(() => form.current?.querySelector<HTMLElement>("[aria-invalid=true]")?.focus(), [tries])

  return (
    <Dialog title={`Add step ${position + 1}`} onClose={onClose}>
      <FormContext.Provider value={{ state, wasTried: tries > 0 }}>
        <form ref={form} onSubmit={submit}>
          <fieldset class="kinds">
            <legend class="unseen">What the step does</legend>
            {KINDS.filter(([kind]) => kind !== "until" || isGovernance(state)).map(([kind, label]) => (
              <label key={kind} class="check">
                <input
                  type="radio"
                  name="kind"
                  checked={draft.kind === kind}
                  onChange={() => set("kind")(kind)}
                />{" "}
                {label}
              </label>
            ))}
          </fieldset>
          {draft.kind === "until" && <EventField value={draft.event} onChange={set("event")} />}
          {draft.kind === "advance" && (
            <ValueField label="Blocks" type={BlockNumber} draft={draft.blocks} onChange={set("blocks")} />
          )}
          {draft.kind === "whoCan" && (
            <>
              <ValueField
                label="The account that is to lose funds"
                type={AccountId}
                draft={draft.victim}
                onChange={set("victim")}
              />
              <ValueField label="The call" type={RuntimeCall} draft={draft.call} onChange={set("call")} />
              <p class="hint">
                The signers are the six dev accounts, and the multisigs those that have names here.
              </p>
            </>
          )}
          {draft.kind === "call" && (
            <>
              <ValueField label="From" type={OriginCaller} draft={draft.origin} onChange={set("origin")} />
              <ValueField label="The call" type={RuntimeCall} draft={draft.call} onChange={set("call")} />
              {call && <CallFacts state={state} call={call} />}
              <Checkbox
                label="Submit as an extrinsic, with a fee and a share of the block"
                isOn={draft.isExtrinsic}
                onChange={set("isExtrinsic")}
              />
              {draft.isExtrinsic && (
                <ValueField label="Tip" type={Balance} draft={draft.tip} onChange={set("tip")} />
              )}
            </>
          )}
          <TextInput label="Narration (optional)" value={draft.note} onChange={set("note")} />
          <datalist id={ACCOUNT_LIST}>
            <Options names={state.scope.names.values()} />
          </datalist>
          <div class="send">
            {refusal?.draft === draft && (
              <p class="problem" role="alert">
                Not sent. {refusal.problem}
              </p>
            )}
            <div class="actions">
              <button type="submit" class="primary">
                {VERBS[draft.kind]}
              </button>
              {later > 0 && <span class="hint">The {count(later, "step")} after it will run again.</span>}
            </div>
          </div>
        </form>
      </FormContext.Provider>
    </Dialog>
  )
}
