/** Referenda for a real chain. Metadata has the tracks, but not which origin takes which. */
import { isUnit, variantsOf } from "@palletsim/storage"
import type { ChainPallet } from "../frame/built-in.js"
import { BurnFunds } from "../frame/on-unbalanced.js"
import { EitherOf, EnsureRoot, ifPresent } from "../frame/origin.js"
import type { AnyPallet } from "../frame/pallet.js"
import { likely, switchesFor } from "../frame/switches.real-chain.js"
import { EnsureOriginOf } from "../origins/index.js"
import { BY_RANK, BY_TOKEN, defineReferenda } from "./index.js"
import {
  announcesClass,
  BY_RANK_CRATE,
  BY_TOKEN_CRATE,
  firstWord,
  pairsOf,
  trackNamesOf,
  votingCrateOf,
  withDigits,
} from "./partners.real-chain.js"
import { bytesIn, plainName, type TrackFor, trackOfSameName, unpadded } from "./tracks.js"
import type { Version } from "./version.js"

function versionOf(chain: ChainPallet): Version {
  const padded = trackNamesOf(chain).find(({ name }) => name !== unpadded(name))
  return {
    checksPreimageLength: chain.has("error", "PreimageStoredWithDifferentLength"),
    nameWidth: padded && bytesIn(padded.name),
  }
}

/** The chain's origins that carry no value, as `[pallet, name]`. */
function plainOrigins({ callers }: ChainPallet): (readonly [string, string])[] {
  return variantsOf(callers)
    .filter(({ name }) => name !== "system")
    .flatMap(({ name: pallet, type }) =>
      variantsOf(type)
        .filter((variant) => isUnit(variant.type))
        .map(({ name }) => [pallet, name] as const),
    )
}

const looseName = (name: string) => plainName(withDigits(unpadded(name))).replace(/s$/, "")

/**
 * Fellowships name their origins and tracks only nearly alike: `Ambassadors` and "ambassador", `FellowshipExperts`
 * and "experts". `Fellowship3Dan` is the track of rank 3, and `FellowshipInitiates` that of rank 0.
 */
function nearNames(chain: ChainPallet): Map<string, number> {
  const tracks = trackNamesOf(chain)
  const body = firstWord(chain.name)
  const named = (name: string) => tracks.find((track) => looseName(track.name) === looseName(name))
  function ofBody(rest: string) {
    const rank = rest === "Initiates" ? "0" : /^(\d+)Dan$/.exec(rest)?.[1]
    return named(rest) ?? tracks.find(({ id }) => `${id}` === rank)
  }
  return new Map(
    plainOrigins(chain).flatMap(([pallet, origin]) => {
      if (tracks.some(({ name }) => plainName(unpadded(name)) === plainName(origin))) return []
      const track = named(origin) ?? (origin.startsWith(body) ? ofBody(origin.slice(body.length)) : undefined)
      return track ? [[`${pallet}.${origin}`, track.id] as const] : []
    }),
  )
}

function trackRule(chain: ChainPallet, isRanked: boolean): TrackFor {
  const others = isRanked ? nearNames(chain) : new Map<string, number>()
  const listed = Array.from(others, ([origin, id]) => `; ${origin} takes track ${id}`).join("")
  chain.remark(
    "assumed",
    `an origin takes the track of its own name, and root the root track${listed}`,
    "TrackFor",
  )
  return (origin, tracks) =>
    trackOfSameName(origin, tracks) ?? others.get(`${origin.type}.${origin.value.type}`)
}

export function referendaFor(chain: ChainPallet): AnyPallet {
  const crate = votingCrateOf(chain)
  const isRanked = crate === BY_RANK_CRATE
  const Tally = pairsOf(chain, crate).find(({ referenda }) => referenda.name === chain.name)?.voting.name
  if (Tally === undefined || !chain.emulated(crate).includes(Tally))
    chain.refuse(`it needs palletsim's own ${crate}`)
  const config = {
    Tally,
    Scheduler: chain.needs("pallet_scheduler", "Scheduler"),
    Preimages: chain.needs("pallet_preimage", "Preimage"),
    Slash: chain.emulated("pallet_treasury").includes("Treasury") ? "Treasury" : BurnFunds,
    TrackFor: trackRule(chain, isRanked),
    ...switchesFor(chain, {
      freesOnlyOwnPlace: likely(chain.palletsOf(BY_TOKEN_CRATE).some(announcesClass)),
    }),
  }
  if (isRanked) return defineReferenda(BY_RANK, versionOf(chain)).with({ config })
  // The governance chain's rules. One that names an origin which the chain lacks accepts only root.
  const rootOr = (origin: string) => EitherOf(EnsureRoot, ifPresent(EnsureOriginOf("Origins", origin)))
  return defineReferenda(BY_TOKEN, versionOf(chain)).with({
    config: {
      ...config,
      CancelOrigin: rootOr("ReferendumCanceller"),
      KillOrigin: rootOr("ReferendumKiller"),
    },
  })
}
