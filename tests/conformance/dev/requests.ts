/** Steps as the protocol spells them. */
import type { Caller } from "@palletsim/pallets"
import type { Chain } from "palletsim"
import type { Step } from "../../../packages/testing/src/generate/index.js"
import type { Json } from "../protocol.js"

function originJson({ type: pallet, value: { type, value } }: Caller): Json {
  if (pallet === "Origins") return { origins: type }
  if (type === "Signed") return value
  if (type === "Members") return { members: [pallet, ...(value as number[])] }
  return type === "Member" ? { member: [pallet, value] } : type.toLowerCase()
}

export function toRequest(chain: Chain, step: Step): Json {
  if (step.op === "advance") return step
  const call = chain.encodeCall(step.call)
  if (step.op === "dispatch") return { op: "dispatch", origin: originJson(step.origin), call }
  return { op: "submit", signer: step.signer, call, ...(step.tip > 0n && { tip: `${step.tip}` }) }
}
