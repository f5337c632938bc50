import type { MethodBuilder } from "../frame/method.js"
import { imbalanceParameter } from "../frame/tokens.js"
import type { Sections } from "./definition.js"
import { pot, potAccount, receive } from "./pot.js"

export const api = (method: MethodBuilder<Sections>) => ({
  /** The treasury's own account. */
  accountId: method([], (pallet) => potAccount(pallet)),
  /** What the account holds of the native token, less the existential deposit. */
  pot: method([], pot),
  /** Takes in a credit, such as a slashed deposit. A config reaches this by the treasury's name. */
  onUnbalanced: method([imbalanceParameter("credit")], receive),
})
