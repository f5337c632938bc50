import { ApiPromise, WsProvider } from "@polkadot/api"
import { stringCamelCase, stringPascalCase } from "@polkadot/util"
import { buildPositional } from "./calls.js"

export async function polkadotJs({ node, url }) {
  const provider = url ? new WsProvider(url) : node.polkadotJsProvider()
  const api = await ApiPromise.create({ provider, noInitWarn: true, throwOnConnect: true })
  const build = (call) =>
    buildPositional(api.tx, call, {
      call: build,
      address: ({ account }) => account,
      variant: ({ name }) => name,
      field: stringCamelCase,
    })

  function errorName(error) {
    if (!error?.isModule) return error?.toString()
    const { section, name } = api.registry.findMetaError(error.asModule)
    return `${stringPascalCase(section)}.${name}`
  }

  return {
    api,
    build,
    genesisHash: async () => api.genesisHash.toHex(),
    existentialDeposit: async () => api.consts.balances.existentialDeposit.toBigInt(),
    free: async (who, at) =>
      (await (at ? await api.at(at) : api).query.system.account(who)).data.free.toBigInt(),
    holders: async (id) =>
      (await api.query.assets.account.entries(id)).map(([key, value]) => [
        key.args[1].toHex(),
        value.unwrap().balance.toBigInt(),
      ]),
    watchFree: (who, seen) => api.query.system.account(who, ({ data }) => seen(data.free.toBigInt())),
    estimate: async ({ pair }, call) => (await build(call).paymentInfo(pair.address)).partialFee.toBigInt(),
    send: ({ pair }, call, options = {}) =>
      new Promise((resolve, reject) => {
        const stages = []
        const onResult = ({ status, events, dispatchError, isError }) => {
          if (isError) reject(new Error(status.type))
          if (status.isInBlock) stages.push("included")
          if (!status.isFinalized) return
          const paid = events.find(({ event }) => event.method === "TransactionFeePaid")
          resolve({
            stages: [...stages, "finalized"],
            block: status.asFinalized.toHex(),
            error: errorName(dispatchError),
            events: events.map(({ event }) => `${stringPascalCase(event.section)}.${event.method}`),
            fee: paid?.event.data[1].toBigInt(),
          })
        }
        build(call).signAndSend(pair, options, onResult).catch(reject)
      }),
    async presign({ pair }, call) {
      const signed = await build(call).signAsync(pair)
      return () => signed.send()
    },
    request: (method, params) => api.rpc(method, ...params),
    close: () => api.disconnect(),
  }
}
