import type { Hex } from "../hex.js"
import { ITEM_PREFIX_LENGTH, itemPrefixOf } from "./item-cache.js"
import type { Overlay } from "./overlay.js"
import { entriesUnder } from "./tree.js"

/**
 * Clears as the host function does. Every key written in this block goes, whatever the limit. Then
 * `limit` committed keys are visited in order, those that this block has removed already among them.
 */
export function clearPrefix(
  overlay: Overlay,
  prefix: Hex,
  limit: number,
): { visited: number; isComplete: boolean } {
  const { saved, cells } = overlay
  overlay.makeRoom()
  if (prefix.length < ITEM_PREFIX_LENGTH) saved.saveAll()
  else saved.saveItem(cells.itemCacheOf(itemPrefixOf(prefix)))
  const committed = entriesUnder(saved.removed, prefix).flatMap(([key, entry]) =>
    entry.isFrom(saved.commitCount) ? key : [],
  )
  const recent: Hex[] = []
  for (const [key, entry] of entriesUnder(saved.tree, prefix)) {
    const isRecent = entry.isFrom(saved.commitCount)
    if (isRecent) recent.push(key)
    if (!isRecent || entry.wasCommitted) committed.push(key)
  }
  const visited = committed.sort().slice(0, limit)
  for (const key of [...recent, ...visited]) overlay.remove(overlay.cell(key))
  return { visited: visited.length, isComplete: visited.length === committed.length }
}
