/**
 * Whether a call that the chain knows only by its hash could change the answer. Each set that found no plan searches again,
 * supposing that such a hash is that of whichever call it needs. If it still finds none, the real call is of no use to it.
 */
import { Printer, render } from "@palletsim/runtime"
import type { Hash } from "@palletsim/storage"
import { type Cut, Cuts } from "../cuts.js"
import type { Search } from "../pace.js"
import type { Answer } from "./answer.js"
import type { Link } from "./attempt.js"
import type { Actor } from "./model.js"
import type { Places } from "./places.js"
import { findPlan } from "./plan-search.js"
import type { Scene } from "./scene.js"

type UnknownCalls = Answer["unknownCalls"]

const without = (hashes: readonly Hash[], others: readonly Hash[]) =>
  hashes.filter((hash) => !others.includes(hash))

const awaits = (link: Link | undefined, hash: Hash): boolean =>
  link !== undefined && (link.way?.awaits === hash || awaits(link.above, hash))

/** Some of the hashes by which these keys might reach the goal, with none to spare. It is empty if all would not do. */
function* enoughOf(
  places: Places,
  keys: readonly Actor[],
  hashes: readonly Hash[],
  cuts: Cuts,
): Search<Hash[]> {
  const met = new Cuts()
  const plan = yield* findPlan(places, keys, met, hashes)
  if (!plan) {
    cuts.add(...met.all)
    return []
  }
  const used = hashes.filter((hash) => plan.some(({ link }) => awaits(link, hash)))
  let needed = used.length > 0 ? used : [...hashes]
  for (const hash of needed) {
    const fewer = without(needed, [hash])
    if (fewer.length > 0 && (yield* findPlan(places, keys, met, fewer))) needed = fewer
  }
  return needed
}

function cutFor({ runtime, question }: Scene, { origin, hash }: UnknownCalls[number]): Cut {
  const who = render(new Printer(runtime, { names: question.names }).origin(origin))
  return {
    kind: "unknownCall",
    message:
      `A call with the hash ${hash} waits to run as ${who}, and may let other sets reach the goal. ` +
      "The chain keeps only its hash; add the exact call to calls",
  }
}

/** Adds a cut for each unknown call that might let one of the failing sets reach the goal. */
export function* cutUnknownCalls(
  places: Places,
  failing: readonly (readonly Actor[])[],
  unknown: UnknownCalls,
  cuts: Cuts,
): Search<void> {
  const all = [...new Set(unknown.map(({ hash }) => hash))]
  const mayMatter = new Set<Hash>()
  for (const keys of failing) {
    for (let left = all; left.some((hash) => !mayMatter.has(hash)); ) {
      const enough = yield* enoughOf(places, keys, left, cuts)
      if (enough.length === 0) break
      for (const hash of enough) mayMatter.add(hash)
      left = without(left, enough)
    }
  }
  cuts.add(...unknown.filter(({ hash }) => mayMatter.has(hash)).map((each) => cutFor(places.scene, each)))
}
