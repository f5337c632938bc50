/** A hash, a length or a weight: typed in, or worked out from a call. */
import type { Call } from "@palletsim/pallets"
import type { Data } from "@palletsim/scenario"
import { Line, printerOf } from "../ui/text.js"
import { type FieldProps, readDraft, useForm } from "./context.js"
import { blank, childOf, draftOf, isMeasured, type Measure, namedCalls } from "./draft.js"
import { Group, Select } from "./inputs.js"
import { Contents, ValueField } from "./value-field.js"

const NOUNS = { hashOf: "hash", lengthOf: "length", weightOf: "weight" }

interface Props extends FieldProps {
  readonly measure: Measure
  /** The call among the same arguments. */
  readonly beside: { readonly name: string; readonly draft: Data } | undefined
}

export function MeasureField(props: Props) {
  const { label, type, draft, onChange, measure, beside } = props
  const { state } = useForm()
  const { RuntimeCall } = state.scope.runtime.types
  const own = isMeasured(draft, measure) ? childOf(draft, measure) : undefined
  const source = own === undefined ? "typed" : own === null ? "beside" : "other"
  const callDraft = own === null ? beside?.draft : own
  const call =
    callDraft === undefined
      ? undefined
      : (readDraft(state, RuntimeCall, callDraft, label).value as Call | undefined)
  const value = call && state.chain[measure](call)

  function switchTo(next: string): void {
    if (next === "typed") onChange(value === undefined ? blank(type) : draftOf(state.scope, type, value))
    else if (next === "beside") onChange({ [measure]: null })
    else onChange({ [measure]: [...namedCalls(state.scope).keys()][0] ?? blank(RuntimeCall) })
  }

  return (
    <Group label={label}>
      <Select label="Source" value={source} onChange={switchTo}>
        <option value="typed">Type it in</option>
        {beside && (
          <option value="beside">
            The {NOUNS[measure]} of {beside.name}
          </option>
        )}
        <option value="other">
          The {NOUNS[measure]} of {beside ? "another" : "a"} call…
        </option>
      </Select>
      {own === undefined && <Contents {...props} />}
      {own != null && (
        <ValueField
          label="of the call"
          type={RuntimeCall}
          draft={own}
          onChange={(child) => onChange({ [measure]: child })}
        />
      )}
      {own !== undefined && (
        <p class="worked-out">
          {value === undefined ? (
            "Worked out once that call is complete."
          ) : (
            <>
              = <Line text={printerOf(state).values.value(type, value)} />
            </>
          )}
        </p>
      )}
    </Group>
  )
}
