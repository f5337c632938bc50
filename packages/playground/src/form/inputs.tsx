/** Labelled controls that know nothing of types. */
import type { ComponentChildren } from "preact"
import { useId } from "preact/hooks"

interface InputProps {
  readonly label: string
  readonly value: string
  onChange(value: string): void
}

interface TextProps extends InputProps {
  readonly hint?: string | undefined
  readonly problem?: string | undefined
  readonly list?: string | undefined
  onBlur?(): void
}

export function TextInput({ label, value, hint, problem, list, onChange, onBlur }: TextProps) {
  const id = useId()
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <input
        id={id}
        value={value}
        list={list}
        autocomplete="off"
        autocapitalize="off"
        spellcheck={false}
        aria-invalid={problem !== undefined}
        aria-describedby={`${id}-note`}
        onInput={(event) => onChange(event.currentTarget.value)}
        onBlur={onBlur}
      />
      <p id={`${id}-note`} class={problem ? "problem" : "hint"}>
        {problem ?? hint}
      </p>
    </div>
  )
}

export function Select({ label, value, onChange, children }: InputProps & { children: ComponentChildren }) {
  const id = useId()
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.currentTarget.value)}>
        {children}
      </select>
    </div>
  )
}

export const Options = ({ names }: { names: Iterable<string> }) => (
  <>
    {Array.from(names, (name) => (
      <option key={name} value={name}>
        {name}
      </option>
    ))}
  </>
)

export const Checkbox = ({
  label,
  isOn,
  onChange,
}: {
  label: string
  isOn: boolean
  onChange(isOn: boolean): void
}) => (
  <label class="check">
    <input type="checkbox" checked={isOn} onChange={() => onChange(!isOn)} /> {label}
  </label>
)

export const Group = ({ label, children }: { label: string; children: ComponentChildren }) => (
  <fieldset class="group">
    <legend>{label}</legend>
    {children}
  </fieldset>
)
