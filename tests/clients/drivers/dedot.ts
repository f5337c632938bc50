import { stringCamelCase } from "@polkadot/util"
import { DedotClient, WsProvider } from "dedot"
import { buildPositional } from "./calls.js"

/** Over a socket, the reason for a refusal is in the error's data alone. */
const withReason = ({ message, data }) => new Error(typeof data === "string" ? data : message)

export async function dedot({ node, url }, rpcVersion = "v2") {
  const client = await DedotClient.new({
    provider: url ? new WsProvider(url) : node.dedotProvider(),
    rpcVersion,
  })
  const build = (call) =>
    buildPositional(client.tx, call, {
      call: (inner) => build(inner).call,
      address: ({ account }) => account,
      variant: ({ name }) => name,
      field: stringCamelCase,
    })

  function errorName(error) {
    const found = error && client.registry.findErrorMeta(error)
    return found ? `${found.pallet}.${found.name}` : error?.type
  }

  return {
    client,
    build,
    genesisHash: async () => client.genesisHash,
    existentialDeposit: async () => client.consts.balances.existentialDeposit,
    free: async (who, at) => (await (at ? await client.at(at) : client).query.system.account(who)).data.free,
    async holders(id) {
      const { entries, pagedEntries } = client.query.assets.account
      return (await (entries ?? pagedEntries)(id)).map(([[, who], { balance }]) => [who.raw, balance])
    },
    watchFree: (who, seen) => client.query.system.account(who, ({ data }) => seen(data.free)),
    estimate: async ({ pair }, call) => (await build(call).paymentInfo(pair.address)).partialFee,
    send: ({ pair }, call, options = {}) =>
      new Promise((resolve, reject) => {
        const stages = []
        const onResult = ({ status, events, dispatchError }) => {
          if (status.type === "Invalid" || status.type === "Drop") reject(new Error(status.value.error))
          if (status.type === "BestChainBlockIncluded") stages.push("included")
          if (status.type !== "Finalized") return
          const named = events.map(({ event: { pallet, palletEvent } }) => ({
            name: `${pallet}.${palletEvent.name ?? palletEvent}`,
            data: palletEvent.data,
          }))
          resolve({
            stages: [...stages, "finalized"],
            block: status.value.blockHash,
            error: errorName(dispatchError),
            events: named.map(({ name }) => name),
            fee: named.find(({ name }) => name.endsWith("TransactionFeePaid"))?.data.actualFee,
          })
        }
        build(call)
          .signAndSend(pair, options, onResult)
          .catch((error) => reject(withReason(error)))
      }),
    async presign({ pair }, call) {
      const signed = await build(call).sign(pair)
      // `untilFinalized` would leave a refusal unhandled, and never settle.
      return () =>
        new Promise((resolve, reject) => {
          const onResult = ({ status }) => {
            if (status.type === "Invalid") reject(new Error(status.value.error))
            if (status.type === "Finalized") resolve(undefined)
          }
          signed.send(onResult).catch((error) => reject(withReason(error)))
        })
    },
    request: (method, params) => client.rpc[method](...params),
    close: () => client.disconnect(),
  }
}

export const dedotLegacy = (target) => dedot(target, "legacy")
