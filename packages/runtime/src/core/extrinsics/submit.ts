import { Balance, type Call } from "@palletsim/pallets"
import {
  checkNames,
  checkValue,
  compactBareHex,
  cureFor,
  type Hex,
  type InputOf,
  isRecord,
} from "@palletsim/storage"
import { refuseCallFirst } from "../compose/origin-slips.js"
import type { RuntimeInstance } from "../runtime-instance.js"
import { applyTransaction } from "./apply.js"
import { paymentPallet } from "./format.js"
import type { ExtrinsicOutcome } from "./outcome.js"
import { preamble } from "./preamble.js"
import type { SignedTransaction } from "./transaction.js"

/** What `submit` takes besides the signer and the call. */
export interface SubmitOptions {
  /** Paid on top of the fee, even by a call whose fee is waived. */
  readonly tip?: InputOf<typeof Balance> | undefined
}

const SIGNED_V4 = "84"
const ID_FORM = "00"
/** An sr25519 signature of zeros, then the immortal era. */
const SIGNATURE_AND_ERA = `01${"00".repeat(64)}00`

function tipOf({ runtime }: RuntimeInstance, options: unknown): bigint {
  if (options === undefined) return 0n
  checkNames(options, ["tip"], "submit's options")
  return options.tip === undefined
    ? 0n
    : (checkValue(runtime.system.resolve(Balance), options.tip, "The tip") as bigint)
}

function checkSigner({ runtime }: RuntimeInstance, who: unknown, call: unknown): Hex {
  try {
    return runtime.checkAccount(who, "The signer")
  } catch (error) {
    refuseCallFirst(runtime, "submit", who, call)
    // A keyring pair has a `type` too.
    const isOrigin = isRecord(who) && "type" in who && !cureFor(who)
    throw isOrigin ? new TypeError("Only an account can sign an extrinsic; dispatch takes any origin") : error
  }
}

/** An immortal extrinsic with the signer's next nonce, and a signature that nothing checks. */
export function signedExtrinsic(
  instance: RuntimeInstance,
  who: unknown,
  given: unknown,
  options: unknown,
): SignedTransaction {
  const { runtime, system } = instance
  const signer = checkSigner(instance, who, given)
  const call: Call = runtime.calls.check(given)
  const tip = tipOf(instance, options)
  const hasFees = paymentPallet(runtime) !== undefined
  if (tip > 0n && !hasFees) throw new TypeError("This runtime has no TransactionPayment pallet to take a tip")

  const { nonce } = system.storage.Account.get(signer)
  const extra = compactBareHex(nonce) + (hasFees ? compactBareHex(tip) : "")
  const head = runtime.shape
    ? preamble(runtime.shape.extrinsic, signer, nonce, tip)
    : ID_FORM + signer.slice(2) + SIGNATURE_AND_ERA + extra
  const body = SIGNED_V4 + head + runtime.calls.encode(call).slice(2)
  const bytes: Hex = `0x${compactBareHex(body.length / 2)}${body}`
  return { bytes, signer, nonce, tip, call }
}

export function submit(
  instance: RuntimeInstance,
  who: unknown,
  call: unknown,
  options: unknown,
): ExtrinsicOutcome {
  if (instance.dispatcher.isInCall)
    throw new Error("Cannot submit an extrinsic inside a call; dispatch nests")
  return applyTransaction(instance, signedExtrinsic(instance, who, call, options))
}
