import { checkNames, createStore, isRecord } from "@palletsim/storage"
import { createChain } from "./chain.js"
import type { Chain, Pallets, RuntimeOptions } from "./chain-types.js"
import { Blueprint } from "./compose/blueprint.js"
import { type DevPallets, devPallets } from "./dev/pallets.js"
import { buildGenesis } from "./genesis.js"
import { Machine } from "./machine.js"
import { adopt } from "./real-chain/adopt.js"
import type { RealChain, RealChainOptions } from "./real-chain/options.js"

/** Composing costs more than genesis does, so each frozen list of pallets is composed once. */
const blueprints = new WeakMap<Pallets, Blueprint>()

function blueprintFor(pallets: Pallets, constants: unknown): Blueprint {
  if (constants !== undefined || !Array.isArray(pallets) || !Object.isFrozen(pallets))
    return new Blueprint(pallets, constants)
  const blueprint = blueprints.get(pallets) ?? new Blueprint(pallets)
  blueprints.set(pallets, blueprint)
  return blueprint
}

const OPTIONS = ["pallets", "genesis", "constants", "metadata"]
const WITH_METADATA = ["config", "weights", "proxy", "handlers"]

/**
 * @example
 * const chain = createRuntime({ metadata })
 * chain.hashOf(chain.tx.Balances.transfer_keep_alive({ dest: accounts.bob, value: UNIT }))
 *
 * A new chain at block 1, with the pallet names, indices, types and constants of a real one.
 */
export function createRuntime<const Own extends Pallets = readonly []>(
  options: RealChainOptions<Own>,
): RealChain<NoInfer<Own>>
/**
 * @example
 * const chain = createRuntime({ constants: { Council: { MotionDuration: 3 } } })
 * chain.dispatch(accounts.alice, chain.tx.Balances.transfer_keep_alive({ dest: accounts.bob, value: UNIT }))
 *
 * A new chain at block 1: the dev chain, unless `pallets` says otherwise.
 */
export function createRuntime<const Ps extends Pallets = DevPallets>(
  options?: RuntimeOptions<Ps>,
): Chain<NoInfer<Ps>>
export function createRuntime(options: unknown = {}): unknown {
  const isReal = isRecord(options) && "metadata" in options
  const early = isRecord(options) && !isReal && WITH_METADATA.find((name) => name in options)
  if (early)
    throw new TypeError(`createRuntime takes ${early} only with metadata; set a pallet up with .with({ … })`)
  checkNames(options, isReal ? [...OPTIONS, ...WITH_METADATA] : OPTIONS, "createRuntime's options")
  const blueprint = isReal
    ? adopt(options as unknown as RealChainOptions<Pallets>)
    : blueprintFor((options.pallets ?? devPallets) as Pallets, options.constants)
  const machine = new Machine(blueprint, createStore())
  buildGenesis(machine, options.genesis)
  return createChain(machine)
}
