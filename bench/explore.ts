/** `whoCan` on a vault behind a multisig, proxies and a council, and the memory that a search's states take. */
import {
  type AccountId,
  account,
  type Chain,
  createRuntime,
  multisigAccount,
  pureAccountOf,
  UNIT,
} from "palletsim"
import { explore, whoCan } from "palletsim/explore"
import { figure, liveBytes, printTable, verdict } from "./measure.js"

const thief = account("thief")

/** A pure account of a majority multisig, with three more proxies, and a council of the last signers. */
function organisation(size: number) {
  const signers = Array.from({ length: size }, (_, i) => account(`signer ${i}`))
  const at = (i: number) => signers.at(i) as AccountId
  const half = Math.ceil(size * 0.4) | 1
  const team = { signatories: signers.slice(0, half), threshold: Math.ceil(half / 2) }
  const chain = createRuntime({
    genesis: { Sudo: { key: undefined }, Council: { members: signers.slice(-half) } },
  })
  const { tx, dispatch, pallets } = chain
  const shared = multisigAccount(team.signatories, team.threshold)
  for (const who of [...signers, shared]) pallets.Balances.mintInto(who, 1_000n * UNIT)
  const vault = pureAccountOf(
    dispatch(shared, tx.Proxy.create_pure({ proxy_type: "Any", delay: 0, index: 0 })),
  )
  pallets.Balances.mintInto(vault, 1_000n * UNIT)
  dispatch(vault, tx.Proxy.add_proxy({ delegate: at(half), proxy_type: "NonTransfer", delay: 0 }))
  dispatch(at(0), tx.Proxy.add_proxy({ delegate: at(-1), proxy_type: "Any", delay: 100 }))
  dispatch(at(-2), tx.Proxy.add_proxy({ delegate: at(1), proxy_type: "Governance", delay: 0 }))
  return { chain, signers, vault, multisigs: [team] }
}

async function ask(size: number, wantsAsset: boolean) {
  const { chain, signers, vault, multisigs } = organisation(size)
  const before = chain.pallets.Balances.totalBalance(vault)
  const pay = chain.tx.Balances.transfer_keep_alive({ dest: thief, value: 10n * UNIT })
  const create = chain.tx.Assets.force_create({ id: 1, owner: thief, is_sufficient: true, min_balance: 1n })
  const goal = ({ pallets, query }: Chain) =>
    pallets.Balances.totalBalance(vault) < before && (!wantsAsset || query.Assets.Asset.containsKey(1))
  const calls = wantsAsset ? [pay, create] : [pay]
  const start = process.cpuUsage()
  const answer = await whoCan(chain, {
    signers,
    multisigs,
    calls,
    goal,
    ...(wantsAsset && { repeats: false }),
    onProgress() {},
  })
  const { user, system } = process.cpuUsage(start)
  if (!answer.complete) throw new Error(String(answer))
  return { answer, seconds: (user + system) / 1e6 }
}

const rows: string[][] = []
for (const [size, target] of [
  [6, 5],
  [12, 60],
] as const) {
  for (const wantsAsset of [false, true]) {
    const { answer, seconds } = await ask(size, wantsAsset)
    const goal = wantsAsset ? "the vault pays, and the council creates an asset" : "the vault pays"
    const counts = [answer.coalitions.length, answer.states, seconds].map(figure)
    rows.push([`${size} signers: ${goal}`, ...counts, `${target}: ${verdict(seconds < target)}`])
  }
}
printTable("whoCan", ["Question", "Least sets", "States", "CPU seconds", "Target"], rows)

const STATES = 10_000

/** The live kilobytes for each state, once a search has kept so many. Throwing from `onProgress` ends it there. */
async function sizeOfStates(
  search: (onProgress: (progress: { states: number }) => void) => Promise<unknown>,
) {
  const before = liveBytes()
  let each = Number.NaN
  const enough = new Error("Enough states")
  await search(({ states }) => {
    if (states < STATES) return
    each = (liveBytes() - before) / states
    throw enough
  }).catch((error) => {
    if (error !== enough) throw error
  })
  return [figure(each / 1024), figure((each * 50_000) / 2 ** 20)]
}

const { chain, signers } = organisation(12)
const calls = [1n, 2n, 4n, 8n].map((value) =>
  chain.tx.Balances.transfer_keep_alive({ dest: thief, value: value * UNIT }),
)
const steps = signers.flatMap((origin) => calls.map((call) => ({ op: "dispatch", origin, call }) as const))
const explored = await sizeOfStates((onProgress) =>
  explore(chain, { steps, invariants: { any: () => true }, depth: 9, onProgress }),
)
const asked = await sizeOfStates((onProgress) =>
  whoCan(chain, { signers, calls, goal: () => false, onProgress }),
)
printTable(
  "Memory of a search",
  ["Search", "Live kilobytes a state", "So megabytes at the cap of 50,000"],
  [
    ["explore", ...explored],
    ["whoCan", ...asked],
  ],
)
