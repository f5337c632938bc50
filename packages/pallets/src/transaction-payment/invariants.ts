import { invariant } from "../frame/hooks.js"
import type { PaymentContext } from "./definition.js"

export const tryState = ({ storage }: PaymentContext): void =>
  invariant(!storage.TxPaymentCredit.exists(), "TxPaymentCredit holds a fee that no extrinsic has settled")
