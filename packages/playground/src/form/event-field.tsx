import { useForm } from "./context.js"
import { pathsOf } from "./draft.js"
import { Options, Select } from "./inputs.js"

/** Picks one of the chain's events by its name, such as `Referenda.Confirmed`. */
export function EventField({ value, onChange }: { value: string; onChange(name: string): void }) {
  const { RuntimeEvent } = useForm().state.scope.runtime.types
  return (
    <Select label="Event" value={value} onChange={onChange}>
      <Options names={pathsOf(RuntimeEvent).map(({ name }) => name)} />
    </Select>
  )
}
