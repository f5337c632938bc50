/** `system_*` and `chainSpec_v1_*`: what the node says of itself and of its chain. */

import { checkAnyAccount } from "@palletsim/pallets"
import type { RuntimeInstance } from "@palletsim/runtime"
import { DEV_TOKEN } from "@palletsim/runtime"
import { AccountId, byteLength } from "@palletsim/storage"
import { badParams } from "../protocol/errors.js"
import { type Methods, method } from "../protocol/method.js"

const hasShortAccounts = ({ system }: RuntimeInstance) => system.resolve(AccountId) !== AccountId

const fixed = (answer: unknown) => method({}, () => answer)

export const HEALTH = { peers: 0, isSyncing: false, shouldHavePeers: false }

const chainName = method({}, ({ backend }) => backend.apis.version.spec_name)

/** Metadata does not say what a real chain's token is called, or how many decimals it has. */
const properties = method({}, ({ backend: { instance, settings } }) => {
  const token = settings.token ?? (instance.runtime.shape ? undefined : DEV_TOKEN)
  return {
    ss58Format: instance.system.constants.SS58Prefix,
    ...(hasShortAccounts(instance) && { isEthereum: true }),
    ...(token && { tokenDecimals: token.decimals, tokenSymbol: token.symbol }),
  }
})

const nextIndex = method(
  { account: (input, what) => checkAnyAccount(input as string, what) },
  ({ backend: { instance, pool } }, { account }) => {
    if (account.length !== (hasShortAccounts(instance) ? 42 : 66))
      badParams(`account has ${byteLength(account)} bytes, which this chain's accounts do not`)
    return pool.nextNonce(account)
  },
)

export const systemMethods: Methods = {
  system_name: fixed("palletsim"),
  system_version: method({}, ({ backend }) => String(backend.apis.version.impl_version)),
  system_chain: chainName,
  system_chainType: fixed("Development"),
  system_properties: properties,
  system_health: fixed(HEALTH),
  system_syncState: method({}, ({ backend: { startingBlock, head } }) => ({
    startingBlock,
    currentBlock: head.header.number,
    highestBlock: head.header.number,
  })),
  system_accountNextIndex: nextIndex,
  account_nextIndex: nextIndex,
  chainSpec_v1_chainName: chainName,
  chainSpec_v1_genesisHash: method({}, ({ backend }) => backend.author.genesis.hash),
  chainSpec_v1_properties: properties,
}
