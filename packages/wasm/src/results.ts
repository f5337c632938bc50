/** Reading what the runtime answers to a call or an extrinsic. */
import {
  ArithmeticError,
  type DispatchClass,
  DispatchError,
  type ErrorKind,
  FrameError,
  type PostInfo,
  type Tagged,
  TokenError,
  TransactionalError,
  Weight,
} from "@palletsim/pallets"
import { InvalidTransaction, type RuntimeDefinition } from "@palletsim/runtime"
import { decoderOf, deepFreeze, type Hex, isRecord, Option, Reader, withLength } from "@palletsim/storage"

const FRAME_ERRORS = [
  FrameError,
  TokenError,
  ArithmeticError,
  TransactionalError,
  InvalidTransaction,
].flatMap((family): ErrorKind[] => Object.values(family))
const UNDESCRIBED = "the runtime gives no description"

const describe = (name: string) => FRAME_ERRORS.find((kind) => kind.name === name)?.description

/** A pallet's error may have three bytes of fields, such as the XCM instruction that failed, and why. */
function fieldsOf(value: unknown): string {
  if (Array.isArray(value)) return value.map(fieldsOf).join(", ")
  if (!isRecord(value)) return String(value)
  if (typeof value.type === "string")
    return value.value === undefined ? value.type : `${value.type}(${fieldsOf(value.value)})`
  return Object.entries(value)
    .map(([name, field]) => `${name}: ${fieldsOf(field)}`)
    .join(", ")
}

/** The `DispatchError` that `bytes` begin with. */
export function readDispatchError(runtime: RuntimeDefinition, bytes: Hex): ErrorKind {
  const reader = new Reader(bytes)
  const value = deepFreeze(decoderOf(runtime.system.resolve(DispatchError))(reader)) as Tagged<
    Tagged | undefined
  >
  const kind = { value, bytes: bytes.slice(0, 2 + 2 * reader.offset) as Hex }
  if (value.type !== "Module") {
    const name = value.value ? `${value.type}.${value.value.type}` : value.type
    return { ...kind, name, description: describe(name) ?? UNDESCRIBED }
  }
  const { type: pallet, value: error } = value.value as Tagged<Tagged>
  const errors = runtime.pallets.find(({ name }) => name === pallet)?.definition.errors
  const words = errors?.[error.type] ?? UNDESCRIBED
  const description = error.value === undefined ? words : `${words} (${fieldsOf(error.value)})`
  return { ...kind, name: `${pallet}.${error.type}`, description }
}

/** The variants of `TransactionValidityError`'s two halves, in the order of their indices. */
const VALIDITY_ERRORS = {
  Invalid: [
    ...["Call", "Payment", "Future", "Stale", "BadProof", "AncientBirthBlock", "ExhaustsResources", "Custom"],
    ...["BadMandatory", "MandatoryValidation", "BadSigner", "IndeterminateImplicit", "UnknownOrigin"],
  ],
  Unknown: ["CannotLookup", "NoUnsignedValidator", "Custom"],
}

export function readValidityError(bytes: Hex): ErrorKind {
  const reader = new Reader(bytes)
  const half = reader.byte() === 0 ? "Invalid" : "Unknown"
  const index = reader.byte()
  const type = VALIDITY_ERRORS[half][index] ?? String(index)
  const name = `${half}Transaction.${type}`
  const value = { type: half, value: { type, value: type === "Custom" ? reader.byte() : undefined } }
  return { name, description: describe(name) ?? UNDESCRIBED, value, bytes }
}

const ActualWeight = Option(Weight)

export function readPostInfo(reader: Reader): PostInfo & { paysFee: boolean } {
  return { weight: decoderOf(ActualWeight)(reader) as Weight | undefined, paysFee: reader.byte() === 0 }
}

export const restOf = (reader: Reader): Hex => `0x${reader.take(reader.remaining)}`

const CLASSES: readonly DispatchClass[] = ["Normal", "Operational", "Mandatory"]

/** A `RuntimeDispatchInfo`. It ends in a balance, of whatever width the chain's are. */
export function readFeeInfo(bytes: Hex): { weight: Weight; class: DispatchClass; partial_fee: bigint } {
  const reader = new Reader(bytes)
  const weight = decoderOf(Weight)(reader) as Weight
  const dispatchClass = CLASSES[reader.byte()] as DispatchClass
  let partial_fee = 0n
  for (let shift = 0n; reader.remaining > 0; shift += 8n) partial_fee |= BigInt(reader.byte()) << shift
  return { weight, class: dispatchClass, partial_fee }
}

const UNSIGNED_V4 = "04"

export const unsignedExtrinsic = (call: Hex): Hex => `0x${withLength(UNSIGNED_V4 + call.slice(2))}`
