/** What all the searches for one question share: the chain, its origins, and the means to run calls and pass blocks. */
import {
  type AnyPallet,
  type Call,
  type Caller,
  currentBlock,
  describeCaller,
  type Outcome,
  originOf,
  rootOrigin,
  signedCaller,
  signerOf,
  U32_MAX,
} from "@palletsim/pallets"
import { HookLog, type PalletInstance, passBlocks, type RuntimeDefinition } from "@palletsim/runtime"
import { type AccountId, type Hash, isUnit, variantsOf } from "@palletsim/storage"
import { bound, type Cut } from "../cuts.js"
import type { World } from "../world.js"
import type { Actor, Check } from "./model.js"
import type { Question } from "./question.js"

/** The longest wait: nineteen years of six-second blocks. */
const LONGEST_WAIT = 100_000_000

export class Scene {
  readonly runtime: RuntimeDefinition
  readonly root: Actor
  /** Root, and every origin that carries no value, such as a track's. */
  readonly plainOrigins: readonly Actor[]
  /** The origins that the question, the goal and the calls mention. Root may act as any of them. */
  readonly mentioned = new Set<Actor>()
  /** The hashes of the calls that the search has tried against an approval or an announcement. */
  readonly offered = new Set<Hash>()
  /** Each hash that a way has awaited in some state, with the origin that its call would have. */
  readonly awaited = new Map<string, { readonly origin: Caller; readonly hash: Hash }>()
  /** How many of each key's derivative accounts the search may have made members itself. */
  readonly madeDerivatives = new Map<AccountId, number>()
  readonly #actors = new Map<string, Actor>()

  constructor(
    readonly world: World,
    readonly question: Question,
  ) {
    this.runtime = world.instance.runtime
    this.root = this.actor(rootOrigin.caller)
    this.plainOrigins = variantsOf(this.runtime.types.OriginCaller).flatMap((pallet) =>
      variantsOf(pallet.type)
        .filter(({ type }) => isUnit(type))
        .map(({ name }) => this.origin(pallet.name, name, undefined)),
    )
    for (const actor of this.plainOrigins) this.mentioned.add(actor)
    for (const who of [...question.multisigs.map(({ account }) => account), ...question.names.keys()])
      this.mentioned.add(this.account(who))
    for (const call of question.calls) this.offered.add(this.hashOf(call))
  }

  actor(caller: Caller): Actor {
    const account = signerOf(originOf(caller))
    const name = account ?? describeCaller(caller)
    const actor = this.#actors.get(name) ?? { id: this.#actors.size, caller, account }
    this.#actors.set(name, actor)
    return actor
  }

  account(who: AccountId): Actor {
    return this.#actors.get(who) ?? this.actor(signedCaller(who))
  }

  origin(pallet: string, type: string, value: unknown): Actor {
    return this.actor(this.runtime.checkCaller({ type: pallet, value: { type, value } }))
  }

  /** Whether the account has come up so far, as a proxy, a member, a signatory or in the question. */
  hasMet(who: AccountId): boolean {
    return this.#actors.has(who)
  }

  instancesOf({ definition: { crate } }: AnyPallet): PalletInstance[] {
    return this.runtime.pallets.filter(({ definition }) => definition.crate === crate)
  }

  /** An instance's storage, constants and API. */
  use<P extends AnyPallet>(kind: P, { name }: { readonly name: string }) {
    return this.world.instance.system.use(kind, name)
  }

  /** Whether the pallet has this call, which an older release may not. */
  has({ definition }: PalletInstance, name: string): boolean {
    return Object.hasOwn(definition.calls, name)
  }

  call({ name }: { readonly name: string }, type: string, value?: object): Call {
    return this.runtime.calls.check({ type: name, value: { type, value } })
  }

  hashOf(call: Call): Hash {
    return this.runtime.calls.hashOf(call)
  }

  /** Whether this is the call that an approval or an announcement is for. */
  isAwaited(call: Call, hash: Hash): boolean {
    if (this.hashOf(call) !== hash) return false
    this.offered.add(hash)
    return true
  }

  /** Writes to storage outside any call. */
  rewrite(write: () => void): void {
    this.world.overlay.transaction(write)
  }

  /** The block number as a pallet counts it. */
  clockOf(pallet: PalletInstance): number {
    const context = this.world.instance.contextOf(pallet)
    return "BlockNumberProvider" in pallet.definition.config
      ? currentBlock(context as Parameters<typeof currentBlock>[0])
      : context.blockNumber()
  }

  /** Runs a call with nothing kept. It passes the base filter by, as root's calls for another origin do. */
  rehearse({ caller }: Actor, call: Call): Outcome {
    const { world } = this
    return world.overlay.dryRun(() =>
      world.noteAssumed(world.instance.dispatcher.dispatch(originOf(caller), call, true)),
    )
  }

  /** Dispatches a call, and keeps what it did only if that passes the check. */
  dispatch({ caller }: Actor, call: Call, check: Check, bypassesFilter = false): boolean {
    const { overlay, instance } = this.world
    return overlay.transaction(() => {
      const start = overlay.mark
      const isKept = check(
        this.world.noteAssumed(instance.dispatcher.dispatch(originOf(caller), call, bypassesFilter)),
      )
      if (!isKept) overlay.rollBack(start)
      return isKept
    })
  }

  get blockNumber(): number {
    return this.world.chain.blockNumber
  }

  /** The last block of a wait that starts now. */
  get horizon(): number {
    return Math.min(this.blockNumber + LONGEST_WAIT, U32_MAX)
  }

  /** Goes to the next block in which a hook has work, or to `last` if that is sooner. Gives the calls that hooks ran. */
  nextBlock(last: number): Outcome[] {
    const { instance } = this.world
    const from = this.blockNumber
    const log = new HookLog(instance).during(() =>
      passBlocks(instance, last - from, () => this.blockNumber > from),
    )
    this.world.noteAssumed(log)
    return log.entries.flatMap((entry) => ("runs" in entry ? [] : entry.inner))
  }

  get waitedTooLong(): Cut {
    const { maxBlocks } = this.question
    const advice = this.runtime.blockHooks.needEveryBlock
      ? "give each pallet with block hooks a nextWork, so that its idle blocks are skipped"
      : "raise maxBlocks"
    return bound(`Hooks still had work after a wait had opened ${maxBlocks} blocks; ${advice}`)
  }
}
