/** Tracks: the deposit, periods and thresholds that go with each origin. */
import { Struct, str, Tuple, textToBareHex, u32, type ValueOf, Vec, View } from "@palletsim/storage"
import { invariant } from "../frame/hooks.js"
import { PollClass } from "../frame/polls.js"
import { Balance, BlockNumber, type Caller } from "../frame/types.js"
import { CurveType, flawOf } from "./curve.js"

export const TrackId = PollClass

export const bytesIn = (text: string): number => textToBareHex(text).length / 2

export const unpadded = (name: string): string => name.replace(/\0+$/, "")

/** Text that zeros fill to `width` bytes when it is encoded. */
const paddedName = (width: number) =>
  View(str, str, {
    toWire(name) {
      const length = bytesIn(name)
      if (length > width) throw new RangeError(`must be at most ${width} bytes long, but has ${length}`)
      return name + "\0".repeat(width - length)
    },
    fromWire: unpadded,
    coerce: (name: string) => (typeof name === "string" ? unpadded(name) : name),
  })

/** The type of the constant `Tracks`. Older releases do not pad names, and so have no `nameWidth`. */
export function tracksType(nameWidth: number | undefined) {
  const Details = Struct({
    name: nameWidth === undefined ? str : paddedName(nameWidth),
    /** How many referenda may be in their decision period at once. */
    max_deciding: u32,
    decision_deposit: Balance,
    /** Blocks from submission until the decision period may start. */
    prepare_period: BlockNumber,
    /** Blocks in which to start passing. */
    decision_period: BlockNumber,
    /** Blocks for which it must stay passing. */
    confirm_period: BlockNumber,
    /** The fewest blocks from confirmation to enactment. */
    min_enactment_period: BlockNumber,
    min_approval: CurveType,
    min_support: CurveType,
  }).named("pallet_referenda::types::TrackDetails", { Balance, Moment: BlockNumber, Name: str })
  return Vec(Tuple(TrackId, Details))
}

/** Each track's id and details, in the order of the ids. */
export type Tracks = ValueOf<ReturnType<typeof tracksType>>

/**
 * One track's deposit, periods and thresholds.
 *
 * @example
 * const [[id, track]] = chain.constants.Referenda.Tracks
 * Curve.threshold(track.min_support, percent(50))
 */
export type Track = Tracks[number][1]

/** FRAME's `track_for`: the id of the track on which an origin's proposals are decided, if it has one. */
export type TrackFor = (origin: Caller, tracks: Tracks) => number | undefined

export const findTrack = (tracks: Tracks, id: number): Track | undefined =>
  tracks.find(([other]) => other === id)?.[1]

/** A name without its case, spaces and underscores. */
export const plainName = (name: string): string => name.replace(/[\s_]/g, "").toLowerCase()

/** Root takes the track called `root`, and an origin such as `SmallSpender` the one called `small_spender`. */
export const trackOfSameName: TrackFor = ({ type: pallet, value: { type, value } }, tracks) => {
  if (value !== undefined || (pallet === "system" && type !== "Root")) return undefined
  const wanted = plainName(type)
  return tracks.find(([, { name }]) => plainName(name) === wanted)?.[0]
}

export const describeTracks = (tracks: Tracks): string =>
  tracks.map(([id, { name }]) => `${name} (${id})`).join(", ") || "none"

export function checkTracks(tracks: Tracks): void {
  for (const [i, [id, track]] of tracks.entries()) {
    const before = tracks[i - 1]?.[0] ?? 0
    invariant(
      before <= id,
      () => `Tracks must be sorted by id, but ${id} (${track.name}) comes after ${before}`,
    )
    for (const curve of ["min_approval", "min_support"] as const) {
      const flaw = flawOf(track[curve])
      invariant(!flaw, () => `the ${curve} of track ${id} (${track.name}) ${flaw}`)
    }
  }
}
