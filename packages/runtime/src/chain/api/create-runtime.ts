import { type BytesInput, checkNames, createStore, isRecord } from "@palletsim/storage"
import { buildGenesis } from "../../core/blocks/genesis.js"
import { RuntimeDefinition } from "../../core/compose/runtime-definition.js"
import { RuntimeInstance } from "../../core/runtime-instance.js"
import { resultPrinter } from "../../inspect/print/result-printer.js"
import { type DevPallets, devPallets } from "../dev/pallets.js"
import { adopt } from "../real/adopt.js"
import type { RealChain, RealChainOptions } from "../real/options.js"
import { createChain } from "./chain.js"
import type { Chain, Pallets, RuntimeOptions } from "./chain-types.js"
import { optionCure } from "./habits.js"

/** Composing costs more than genesis does, so a list's last pallet remembers the latest list that it ended. */
const composed = new WeakMap<object, { readonly pallets: Pallets; readonly runtime: RuntimeDefinition }>()

function runtimeFor(pallets: Pallets, constants: unknown): RuntimeDefinition {
  const last = constants === undefined && Array.isArray(pallets) ? pallets.at(-1) : undefined
  const known = composed.get(last)
  if (
    known &&
    known.pallets.length === pallets.length &&
    known.pallets.every((pallet, i) => pallet === pallets[i])
  )
    return known.runtime
  const runtime = new RuntimeDefinition(pallets, { constants, printer: resultPrinter })
  if (last) composed.set(last, { pallets: [...pallets], runtime })
  return runtime
}

const OPTIONS = ["pallets", "genesis", "constants", "metadata"]
const WITH_METADATA = ["config", "weights", "proxy", "handlers", "strict", "profile", "fallback"]

type IfReal<Metadata, Real, PalletInstance> = [Metadata] extends [never] ? PalletInstance : Real

/** With metadata, `pallets` are only the user's own, and there are none unless given. */
type Own<Ps extends Pallets> = DevPallets extends Ps ? readonly [] : Ps

/** Both forms in one signature: with overloads, the compiler would explain a wrong option once for each. */
interface Options<Ps extends Pallets, Metadata>
  extends Pick<RuntimeOptions<Ps>, "pallets">,
    Pick<
      RealChainOptions<NoInfer<Own<Ps>>>,
      "config" | "weights" | "proxy" | "handlers" | "strict" | "profile" | "fallback"
    > {
  /** A real chain's metadata: version 14, 15 or 16, bare or wrapped as the runtime API returns it. */
  readonly metadata?: Metadata
  /** Genesis fields by pallet. One that is given replaces the default. */
  readonly genesis?: NoInfer<IfReal<Metadata, RealChainOptions<Own<Ps>>, RuntimeOptions<Ps>>["genesis"]>
  /** Constants by pallet, under their names in FRAME's `Config`. */
  readonly constants?: NoInfer<IfReal<Metadata, RealChainOptions<Own<Ps>>, RuntimeOptions<Ps>>["constants"]>
}

/**
 * A new chain at block 1: the dev chain, unless `pallets` says otherwise. With `metadata`, it has the
 * pallet names, indices, types and constants of a real one.
 *
 * @example
 * const chain = createRuntime({ constants: { Council: { MotionDuration: 3 } } })
 * chain.dispatch(accounts.alice, chain.tx.Balances.transfer_keep_alive({ dest: accounts.bob, value: UNIT }))
 */
export function createRuntime<const Ps extends Pallets = DevPallets, Metadata extends BytesInput = never>(
  options?: Options<Ps, Metadata>,
): NoInfer<IfReal<Metadata, RealChain<Own<Ps>>, Chain<Ps>>>
export function createRuntime(options: unknown = {}): unknown {
  const isReal = isRecord(options) && "metadata" in options
  const early = isRecord(options) && !isReal && WITH_METADATA.find((name) => name in options)
  if (early)
    throw new TypeError(`createRuntime takes ${early} only with metadata; set a pallet up with .with({ … })`)
  checkNames(
    options,
    isReal ? [...OPTIONS, ...WITH_METADATA] : OPTIONS,
    "createRuntime's options",
    optionCure,
  )
  const real = isReal ? adopt(options as unknown as RealChainOptions<Pallets>) : undefined
  const runtime = real?.runtime ?? runtimeFor((options.pallets ?? devPallets) as Pallets, options.constants)
  const instance = new RuntimeInstance(runtime, createStore())
  real?.profile.writeStorage(instance)
  buildGenesis(instance, options.genesis)
  return createChain(instance)
}
