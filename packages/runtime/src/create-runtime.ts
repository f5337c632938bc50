import { checkNames, createStore } from "@palletsim/storage"
import { createChain } from "./chain.js"
import type { Chain, Pallets, RuntimeOptions } from "./chain-types.js"
import { Blueprint } from "./compose/blueprint.js"
import { type DevPallets, devPallets } from "./dev/pallets.js"
import { buildGenesis } from "./genesis.js"
import { Machine } from "./machine.js"

/** Composing costs more than genesis does, so each frozen list of pallets is composed once. */
const blueprints = new WeakMap<Pallets, Blueprint>()

function blueprintFor(pallets: Pallets, constants: unknown): Blueprint {
  if (constants !== undefined || !Array.isArray(pallets) || !Object.isFrozen(pallets))
    return new Blueprint(pallets, constants)
  const blueprint = blueprints.get(pallets) ?? new Blueprint(pallets)
  blueprints.set(pallets, blueprint)
  return blueprint
}

/**
 * @example
 * const chain = createRuntime({ constants: { Council: { MotionDuration: 3 } } })
 * chain.dispatch(accounts.alice, chain.tx.Balances.transfer_keep_alive({ dest: accounts.bob, value: UNIT }))
 *
 * A new chain at block 1: the dev chain, unless `pallets` says otherwise.
 */
export function createRuntime<const Ps extends Pallets = DevPallets>(
  options: RuntimeOptions<Ps> = {},
): Chain<NoInfer<Ps>> {
  checkNames(options as unknown, ["pallets", "genesis", "constants"], "createRuntime's options")
  const machine = new Machine(blueprintFor(options.pallets ?? devPallets, options.constants), createStore())
  buildGenesis(machine, options.genesis)
  return createChain(machine)
}
