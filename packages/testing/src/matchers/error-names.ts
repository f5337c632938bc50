import { ArithmeticError, FrameError, TokenError, TransactionalError } from "@palletsim/pallets"
import { InvalidTransaction, type RuntimeDefinition, suggestQualified } from "@palletsim/runtime"
import { describeInput, quote } from "@palletsim/storage"

const FRAME_ERRORS = [FrameError, TokenError, ArithmeticError, TransactionalError, InvalidTransaction]

/** Throws, with advice, unless a call on this runtime could fail with `name`. */
export function checkErrorName(runtime: RuntimeDefinition, name: unknown, label: string): void {
  if (typeof name !== "string")
    throw new TypeError(
      `${label} takes an error's name, got ${describeInput(name)}; write it as "Pallet.Error"`,
    )
  const names = [...runtime.pallets.map(({ statics }) => statics.errors), ...FRAME_ERRORS].flatMap((kinds) =>
    Object.values<{ name: string }>(kinds).map((kind) => kind.name),
  )
  if (names.includes(name)) return
  const advice = suggestQualified(runtime, "error", name, names)
  throw new TypeError(`${label}: this runtime has no error ${quote(name)}; ${advice}`)
}
