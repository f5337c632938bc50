import type { Data } from "@palletsim/scenario"
import { useState } from "preact/hooks"
import { attempt } from "../attempt.js"
import { Checkbox, TextInput } from "../form/inputs.js"
import { Dialog } from "../ui/dialog.js"

interface Props {
  /** Throws to refuse. */
  onAdd(name: string, definition: Data): void
  onClose(): void
}

export function AccountDialog({ onAdd, onClose }: Props) {
  const [name, setName] = useState("")
  const [isMultisig, setMultisig] = useState(false)
  const [signatories, setSignatories] = useState("alice, bob, charlie")
  const [threshold, setThreshold] = useState("2")
  const [problem, setProblem] = useState<string>()

  function submit(event: Event): void {
    event.preventDefault()
    const multisig = { multisig: signatories.match(/[^\s,]+/g) ?? [], threshold: threshold.trim() }
    setProblem(attempt(() => onAdd(name.trim(), isMultisig ? multisig : null)).problem)
  }

  return (
    <Dialog title="Add an account" onClose={onClose}>
      <form onSubmit={submit}>
        <TextInput
          label="Name"
          value={name}
          onChange={setName}
          hint="It has no funds until somebody sends it some."
        />
        <Checkbox label="It is a multisig’s account" isOn={isMultisig} onChange={setMultisig} />
        {isMultisig && (
          <>
            <TextInput
              label="Signatories"
              value={signatories}
              onChange={setSignatories}
              hint="Names or addresses, with commas between."
            />
            <TextInput label="Threshold" value={threshold} onChange={setThreshold} />
          </>
        )}
        {problem && (
          <p class="problem" role="alert">
            {problem}
          </p>
        )}
        <div class="actions">
          <button type="submit" class="primary">
            Add the account
          </button>
        </div>
      </form>
    </Dialog>
  )
}
