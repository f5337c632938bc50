/** The least whole number from `least` to `most` that passes, or `most + 1`. All above it must pass too. */
export function leastPassing(least: bigint, most: bigint, passes: (n: bigint) => boolean): bigint {
  let [low, high] = [least, most + 1n]
  while (low < high) {
    const middle = (low + high) / 2n
    if (passes(middle)) high = middle
    else low = middle + 1n
  }
  return low
}

export const leastCount = (least: number, most: number, passes: (n: number) => boolean): number =>
  Number(leastPassing(BigInt(least), BigInt(most), (n) => passes(Number(n))))
