import type { Call } from "@palletsim/pallets"
import { motionsOf } from "../chain/open-motions.js"
import { Line, printerOf } from "../ui/text.js"
import { useForm } from "./context.js"
import { draftOf, namedCalls, PASTED, tagOf } from "./draft.js"
import { Group, Options, Select } from "./inputs.js"
import { choose, type OptionsProps, Payload } from "./value-field.js"

const palletOf = (path: string): string => path.split(".")[0] ?? path

export function CallField(props: OptionsProps) {
  const { label, type, draft, onChange, options } = props
  const { state } = useForm()
  const [name] = tagOf(draft)
  const paths = options.map((option) => option.name).filter((path) => path !== PASTED)
  const named = namedCalls(state.scope)
  const namedCall = typeof draft === "string" ? named.get(draft) : undefined
  const siblings = typeof draft === "string" ? [] : paths.filter((path) => palletOf(path) === palletOf(name))
  const motions = new Map<string, Call>(
    motionsOf(state).flatMap(({ collective, votes, call }) =>
      call ? [[`${collective} motion ${votes.index}`, call] as const] : [],
    ),
  )

  function pick(source: string): void {
    const motion = motions.get(source)
    if (motion) onChange(draftOf(state.scope, type, motion))
    else onChange(choose(options, paths.find((path) => palletOf(path) === source) ?? source))
  }

  return (
    <Group label={label}>
      <div class="pair">
        <Select label={namedCall ? "Named call" : "Pallet"} value={palletOf(name)} onChange={pick}>
          <Options names={new Set(paths.map(palletOf))} />
          {named.size > 0 && (
            <optgroup label="Named in this scenario">
              <Options names={named.keys()} />
            </optgroup>
          )}
          {motions.size > 0 && (
            <optgroup label="Copy an open motion’s call">
              <Options names={motions.keys()} />
            </optgroup>
          )}
          <optgroup label="Encoded">
            <option value={PASTED}>Paste hex…</option>
          </optgroup>
        </Select>
        {siblings.length > 0 && (
          <Select label="Call" value={name} onChange={(path) => onChange(choose(options, path))}>
            {siblings.map((path) => (
              <option key={path} value={path}>
                {path.slice(path.indexOf(".") + 1)}
              </option>
            ))}
          </Select>
        )}
      </div>
      {namedCall && (
        <p class="worked-out">
          <Line text={printerOf(state).call(namedCall)} />
        </p>
      )}
      <Payload {...props} label="Encoded call" />
    </Group>
  )
}
