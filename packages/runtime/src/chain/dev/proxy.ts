/** The dev chain's proxy types. */
import { type Call, defineProxy } from "@palletsim/pallets"

const ASSET_TRANSFERS = [
  "transfer",
  "transfer_keep_alive",
  "transfer_all",
  "force_transfer",
  "approve_transfer",
  "transfer_approved",
]

const movesFunds = ({ type: pallet, value: { type: call } }: Call) =>
  pallet === "Balances" ||
  pallet === "Sudo" ||
  (pallet === "Vesting" && call === "vested_transfer") ||
  (pallet === "Assets" && ASSET_TRANSFERS.includes(call))

/**
 * `governing` are the pallets that a Governance proxy may call. Allowing Utility gives nothing away, since the
 * filter follows into a batch.
 */
export const proxyFor = (governing: readonly string[]) =>
  defineProxy({
    types: {
      Any: { filter: () => true },
      NonTransfer: { filter: (call) => !movesFunds(call) },
      Governance: { filter: ({ type }) => type === "Utility" || governing.includes(type) },
      Assets: { filter: ({ type }) => type === "Assets" || type === "Utility" },
      CancelProxy: {
        filter: ({ type, value }) =>
          type === "Utility" ||
          type === "Multisig" ||
          (type === "Proxy" && value.type === "reject_announcement"),
      },
    },
    isSuperset: (type, other) =>
      type === other ||
      type === "Any" ||
      (type === "NonTransfer" && (other === "Governance" || other === "CancelProxy")),
  })

export const DevProxy = proxyFor(["Council", "TechnicalCommittee"])
