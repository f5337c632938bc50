/**
 * Where an item is, or where it would go. It probes as Rust's `binary_search_by` does, so the two agree even on
 * a list that a raw write has left unsorted. `compare` is negative for an item that comes before the wanted one.
 */
export function binarySearch<T>(
  list: readonly T[],
  compare: (item: T) => number,
): { isFound: boolean; at: number } {
  if (list.length === 0) return { isFound: false, at: 0 }
  let base = 0
  for (let size = list.length; size > 1; size -= size >> 1) {
    const middle = base + (size >> 1)
    if (compare(list[middle] as T) <= 0) base = middle
  }
  const order = compare(list[base] as T)
  return { isFound: order === 0, at: order < 0 ? base + 1 : base }
}
