import { printAmount, printInteger } from "@palletsim/runtime"
import type { Scope } from "@palletsim/scenario"
import type { AnyType } from "@palletsim/storage"
import { useState } from "preact/hooks"
import { ACCOUNT_LIST, type FieldProps, readDraft, useForm } from "./context.js"
import { TextInput } from "./inputs.js"

const isAccount = ({ traits }: AnyType) => traits.role === "account" || traits.role === "address"

function hintFor({ token }: Scope, type: AnyType, value: unknown): string {
  const { shape, traits } = type
  if (isAccount(type)) return "A name, an SS58 address or hex"
  if (traits.role === "text") return "Text, or 0x hex"
  if (traits.role === "hash") return "32 bytes of 0x hex"
  if (shape.kind !== "int") return "0x hex"
  if (traits.isAsset) return "In the asset’s smallest units"
  if (traits.role !== "balance" || !token) return `A whole number (${shape.signed ? "i" : "u"}${shape.bits})`
  if (typeof value !== "bigint") return `Such as 1.5 ${token.symbol}; a bare number counts smallest units`
  const isTiny = value > 0n && !printAmount(value, token).endsWith(token.symbol)
  return `${printInteger(value)} smallest units${isTiny ? `; for whole tokens, write ${value} ${token.symbol}` : ""}`
}

export function TextField({ label, type, draft, onChange }: FieldProps) {
  const { state, wasTried } = useForm()
  const [wasLeft, setLeft] = useState(false)
  const { value, problem } = readDraft(state, type, draft, label)
  const isEmpty = draft === ""
  const shown = isEmpty ? wasTried && problem && `${label} needs a value` : (wasTried || wasLeft) && problem
  return (
    <TextInput
      label={label}
      value={String(draft)}
      list={isAccount(type) ? ACCOUNT_LIST : undefined}
      hint={hintFor(state.scope, type, value)}
      problem={shown || undefined}
      onChange={onChange}
      onBlur={() => setLeft(true)}
    />
  )
}
