import { useForm } from "./context.js"
import { SIGNED, tagOf } from "./draft.js"
import { Options, Select } from "./inputs.js"
import { choose, type OptionsProps, Payload } from "./value-field.js"

export function OriginField(props: OptionsProps) {
  const { label, draft, onChange, options } = props
  const { scope } = useForm().state
  const [name] = tagOf(draft)
  const special = options
    .map((option) => option.name)
    .filter((path) => !/^system\.(Root|None|Signed)$|\._/.test(path))
  return (
    <>
      <Select label={label} value={name} onChange={(chosen) => onChange(choose(options, chosen))}>
        <optgroup label="Accounts">
          <Options names={scope.names.values()} />
          <option value={SIGNED}>Another account…</option>
        </optgroup>
        <optgroup label="Other origins">
          <Options names={["root", "none", ...special]} />
        </optgroup>
      </Select>
      <Payload {...props} label="account" names={name.endsWith(".Members") ? ["ayes", "seats"] : undefined} />
    </>
  )
}
