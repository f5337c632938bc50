/** The form for any value, chosen by its type. */
import { type Data, fieldsFor } from "@palletsim/scenario"
import type { Field } from "@palletsim/storage"
import { useRef } from "preact/hooks"
import { CallField } from "./call-field.js"
import { ComputedField } from "./computed-field.js"
import type { FieldProps } from "./context.js"
import { blank, blankOption, callAmong, childOf, controlOf, propertiesOf, tagOf } from "./draft.js"
import { Checkbox, Group, Options, Select } from "./inputs.js"
import { OriginField } from "./origin-field.js"
import { TextField } from "./text-field.js"

export function ValueField(props: FieldProps) {
  const { label, type, draft, onChange } = props
  const control = controlOf(type)
  switch (control.kind) {
    case "nothing":
      return null
    case "text":
      return <TextField {...props} type={control.type} />
    case "flag":
      return <Checkbox label={label} isOn={draft === true} onChange={onChange} />
    case "call":
      return <CallField {...props} options={control.options} />
    case "origin":
      return <OriginField {...props} options={control.options} />
    case "choice":
      return <ChoiceField {...props} options={control.options} />
    case "list":
      return <ListField {...props} type={control.inner} />
    case "option":
      return (
        <>
          <Checkbox
            label={`Give ${label}`}
            isOn={draft !== null}
            onChange={(isOn) => onChange(isOn ? blank(control.inner) : null)}
          />
          {draft !== null && <ValueField {...props} type={control.inner} />}
        </>
      )
    default:
      return (
        <Group label={label}>
          <Contents {...props} />
        </Group>
      )
  }
}

/** A value's fields, with no frame around them. */
export function Contents(props: FieldProps & { names?: readonly string[] | undefined }) {
  const { label, type, draft, onChange, names } = props
  const control = controlOf(type)
  if (control.kind !== "struct" && control.kind !== "tuple") return <ValueField {...props} />
  const call = callAmong(control.fields)
  return (
    <>
      {fieldsFor(control.fields, tagOf(childOf(draft, "asset_kind"))[0]).map((field, i) => {
        const own: FieldProps = {
          label: names?.[i] ?? (control.kind === "tuple" ? `${label}[${i}]` : field.name),
          type: field.type,
          draft: childOf(draft, field.name),
          onChange: (child) =>
            onChange(
              Array.isArray(draft) ? draft.with(i, child) : { ...(draft as object), [field.name]: child },
            ),
        }
        const properties = propertiesOf(field)
        if (properties.length === 0) return <ValueField key={field.name} {...own} />
        const beside = call && { name: call.name, draft: childOf(draft, call.name) }
        return <ComputedField key={field.name} {...own} properties={properties} beside={beside} />
      })}
    </>
  )
}

export type OptionsProps = FieldProps & { readonly options: readonly Field[] }

/** The fields of whichever option is chosen. */
export function Payload({
  label,
  draft,
  onChange,
  options,
  names,
}: OptionsProps & { names?: readonly string[] | undefined }) {
  const [name, payload] = tagOf(draft)
  const option = typeof draft === "string" ? undefined : options.find((each) => each.name === name)
  if (!option) return null
  return (
    <Contents
      key={name}
      label={label}
      names={names}
      type={option.type}
      draft={payload}
      onChange={(child) => onChange({ [name]: child })}
    />
  )
}

/** A blank draft of the option with this name, or else the bare name. */
export function choose(options: readonly Field[], name: string): Data {
  const option = options.find((each) => each.name === name)
  return option ? blankOption(option) : name
}

function ChoiceField(props: OptionsProps) {
  const { label, draft, onChange, options } = props
  const [name] = tagOf(draft)
  return (
    <>
      <Select label={label} value={name} onChange={(chosen) => onChange(choose(options, chosen))}>
        <Options names={options.map((option) => option.name)} />
      </Select>
      <Payload {...props} label={name} />
    </>
  )
}

/** `type` is that of an item. */
function ListField({ label, type, draft, onChange }: FieldProps) {
  const items = draft as readonly Data[]
  const add = useRef<HTMLButtonElement>(null)

  function remove(index: number): void {
    onChange(items.toSpliced(index, 1))
    add.current?.focus()
  }

  return (
    <Group label={label}>
      {items.map((item, i) => (
        <div class="item" key={i}>
          <ValueField
            label={`${label}[${i}]`}
            type={type}
            draft={item}
            onChange={(child) => onChange(items.with(i, child))}
          />
          <button
            type="button"
            class="quiet small"
            aria-label={`Remove ${label}[${i}]`}
            onClick={() => remove(i)}
          >
            Remove
          </button>
        </div>
      ))}
      <div class="actions">
        <button type="button" class="small" ref={add} onClick={() => onChange([...items, blank(type)])}>
          Add to {label}
        </button>
        {items.length === 0 && <span class="hint">The list is empty.</span>}
      </div>
    </Group>
  )
}
