/** A value that is typed in or computed from a call: its hash, length, weight or bytes, or a proposal of it. */
import type { Call } from "@palletsim/pallets"
import { type CallProperty, type Data, propertyOfCall } from "@palletsim/scenario"
import { attempt } from "../attempt.js"
import { Line, printerOf } from "../ui/text.js"
import { type FieldProps, readDraft, useForm } from "./context.js"
import { BLANK_CALL, blank, childOf, chosenProperty, draftOf, namedCalls } from "./draft.js"
import { Group, Select } from "./inputs.js"
import { Contents, ValueField } from "./value-field.js"

const LABELS: Readonly<Record<CallProperty, string>> = {
  hashOf: "The hash of",
  lengthOf: "The length of",
  weightOf: "The weight of",
  bytesOf: "The bytes of",
  inlineOf: "Inline: the bytes of",
  lookupOf: "By preimage: the hash and length of",
}

interface Props extends FieldProps {
  readonly properties: readonly CallProperty[]
  /** The call among the same arguments. */
  readonly beside: { readonly name: string; readonly draft: Data } | undefined
}

export function ComputedField(props: Props) {
  const { label, type, draft, onChange, properties, beside } = props
  const { state } = useForm()
  const { runtime } = state.scope
  const { RuntimeCall } = runtime.types
  const property = chosenProperty(draft, properties)
  const own = property && childOf(draft, property)
  const callDraft = own === null ? beside?.draft : own
  const call =
    callDraft === undefined
      ? undefined
      : (readDraft(state, RuntimeCall, callDraft, label).value as Call | undefined)
  const computed = property && call && attempt(() => propertyOfCall(runtime, property, call))
  const value = computed?.value

  // Each source but the first is for one property, of the call beside it or of another.
  const sources = properties.flatMap((each, i) => [
    ...(beside ? [{ id: "beside", property: each, text: `${LABELS[each]} ${beside.name}` }] : []),
    {
      id: i === 0 ? "other" : each,
      property: each,
      text: `${LABELS[each]} ${beside ? "another" : "a"} call…`,
    },
  ])
  const current = sources.find(
    (each) => each.property === property && (each.id === "beside") === (own === null),
  )

  function switchTo(id: string): void {
    const source = sources.find((each) => each.id === id)
    if (!source) return onChange(value === undefined ? blank(type) : draftOf(state.scope, type, value))
    const other = own ?? [...namedCalls(state.scope).keys()][0] ?? BLANK_CALL
    onChange({ [source.property]: id === "beside" ? null : other })
  }

  return (
    <Group label={label}>
      <Select label="Source" value={current?.id ?? "typed"} onChange={switchTo}>
        <option value="typed">Type it in</option>
        {sources.map(({ id, text }) => (
          <option key={id} value={id}>
            {text}
          </option>
        ))}
      </Select>
      {!property && <Contents {...props} />}
      {property && own != null && (
        <ValueField
          label="of the call"
          type={RuntimeCall}
          draft={own}
          onChange={(child) => onChange({ [property]: child })}
        />
      )}
      {computed?.problem && <p class="problem">{computed.problem}</p>}
      {property && !computed && <p class="worked-out">Worked out once that call is complete.</p>}
      {value !== undefined && (
        <p class="worked-out">
          = <Line text={printerOf(state).values.value(type, value)} />
        </p>
      )}
    </Group>
  )
}
