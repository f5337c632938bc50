/** Whom a generator may act as. Without any, it acts as anyone, which conformance wants. */
import { type Call, type Caller, originOf, signerOf } from "@palletsim/pallets"
import type { RuntimeDefinition } from "@palletsim/runtime"
import { type AccountId, isRecord } from "@palletsim/storage"

/** By crate and call, the argument that names whom root acts as, or whose funds it moves. */
const IMPERSONATED: Readonly<Record<string, Readonly<Record<string, string>>>> = {
  pallet_sudo: { sudo_as: "who" },
  pallet_utility: { dispatch_as: "as_origin", dispatch_as_fallible: "as_origin" },
  pallet_balances: { force_transfer: "source", force_set_balance: "who", force_unreserve: "who" },
  pallet_vesting: { force_vested_transfer: "source" },
}

/** A collective's origin with no ayes, or with more ayes than seats. It passes any share, so a finding with it would mislead. */
function isImpossibleVote({ value: { type, value } }: Caller): boolean {
  return type === "Members" && Array.isArray(value) && (value[0] === 0 || value[0] > value[1])
}

export class Permissions {
  readonly #origins: ReadonlySet<string> | undefined
  /** `IMPERSONATED`, by this runtime's names for the pallets. */
  readonly #impersonated: ReadonlyMap<string, Readonly<Record<string, string>> | undefined>

  constructor(
    private readonly runtime: RuntimeDefinition,
    readonly maySign: (who: AccountId) => boolean,
    /** The origins besides accounts, or `undefined` for all. */
    readonly origins: readonly Caller[] | undefined,
  ) {
    this.#origins = origins && new Set(origins.map((origin) => this.#bytesOf(origin)))
    this.#impersonated = new Map(
      runtime.pallets.map(({ name, definition }) => [name, IMPERSONATED[definition.crate]]),
    )
  }

  allowsOrigin(origin: Caller): boolean {
    const signer = signerOf(originOf(origin))
    return signer
      ? this.maySign(signer)
      : (this.#origins?.has(this.#bytesOf(origin)) ?? !isImpossibleVote(origin))
  }

  /** Whether the call acts only as those who are allowed. The calls within it are not looked at. */
  allowsCall({ type: pallet, value: { type: name, value: args } }: Call): boolean {
    const argument = this.#impersonated.get(pallet)?.[name]
    if (argument === undefined) return true
    const named = (args as Readonly<Record<string, unknown>>)[argument]
    if (argument === "as_origin") return this.allowsOrigin(named as Caller)
    // An address in any other form than `Id` is refused by the call itself.
    const who = isRecord(named) ? (named.type === "Id" ? named.value : undefined) : named
    return who === undefined || this.maySign(who as AccountId)
  }

  #bytesOf(origin: Caller): string {
    return this.runtime.types.OriginCaller.encode(origin as never)
  }
}
