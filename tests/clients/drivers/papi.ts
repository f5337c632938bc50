import { u8aToHex } from "@polkadot/util"
import { decodeAddress } from "@polkadot/util-crypto"
import { toSs58 } from "palletsim"
import { createClient, Enum } from "polkadot-api"
import { getTxCreator } from "polkadot-api/tx-creator"
import { getWsProvider } from "polkadot-api/ws"
import WebSocket from "ws"
import { spell } from "./calls.js"

const SCHEMES = { sr25519: "Sr25519", ed25519: "Ed25519", ecdsa: "Ecdsa" }
const creatorOf = ({ pair, type }) =>
  getTxCreator(pair.addressRaw, SCHEMES[type], (input) => pair.sign(input))

export async function papi({ node, url }) {
  const client = createClient(url ? getWsProvider(url, { websocketClass: WebSocket }) : node.papiProvider())
  const api = client.getUnsafeApi()
  await client.getFinalizedBlock()
  const build = ({ path: [pallet, name], args }) =>
    api.tx[pallet][name](
      spell(args, {
        call: (inner) => build(inner).decodedCall,
        address: ({ account }) => Enum("Id", toSs58(account)),
        variant: ({ name }) => Enum(name),
        field: (name) => name,
      }),
    )
  const errorName = (error) =>
    error?.type === "Module" ? `${error.value.type}.${error.value.value.type}` : error?.type

  return {
    api,
    client,
    build,
    genesisHash: async () => (await client.getChainSpecData()).genesisHash,
    existentialDeposit: () => api.constants.Balances.ExistentialDeposit(),
    free: async (who, at) => (await api.query.System.Account.getValue(toSs58(who), { at })).data.free,
    holders: async (id) =>
      (await api.query.Assets.Account.getEntries(id)).map(({ keyArgs, value }) => [
        u8aToHex(decodeAddress(keyArgs[1])),
        value.balance,
      ]),
    async watchFree(who, seen) {
      const watching = api.query.System.Account.watchValue(toSs58(who)).subscribe(({ value }) =>
        seen(value.data.free),
      )
      return () => watching.unsubscribe()
    },
    estimate: (key, call) => build(call).getEstimatedFees(creatorOf(key)),
    send: (key, call, options = {}) =>
      new Promise((resolve, reject) => {
        const stages = []
        const next = ({ type, block, events, dispatchError }) => {
          if (type === "inBestBlock") stages.push("included")
          if (type !== "finalized") return
          resolve({
            stages: [...stages, "finalized"],
            block: block.hash,
            error: errorName(dispatchError),
            events: events.map(({ type, value }) => `${type}.${value.type}`),
            fee: events.find(({ value }) => value.type === "TransactionFeePaid")?.value.value.actual_fee,
          })
        }
        build(call).createSubmitAndWatch(creatorOf(key), options).subscribe({ next, error: reject })
      }),
    async presign(key, call) {
      const signed = await build(call).create(creatorOf(key))
      return () => client.submit(signed)
    },
    request: (method, params) => client._request(method, params),
    close: () => client.destroy(),
  }
}
