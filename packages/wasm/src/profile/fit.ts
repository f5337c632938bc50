/** Solving for a weight function's base and slopes, exactly. */
import { max } from "@palletsim/pallets"

/** One part of the weight that a function gave for these counts. */
export interface Point {
  readonly counts: readonly number[]
  readonly value: bigint
}

/** The base, and then the cost of one unit of each count. */
export type Line = readonly bigint[]

type Row = readonly bigint[]

export const valueAt = ([base = 0n, ...slopes]: Line, counts: readonly number[]): bigint =>
  slopes.reduce((sum, slope, i) => sum + slope * BigInt(counts[i] ?? 0), base)

const eliminate = (row: Row, by: Row, column: number): Row =>
  row.map((entry, i) => entry * (by[column] ?? 0n) - (by[i] ?? 0n) * (row[column] ?? 0n))

const rowOf = (counts: readonly number[], width: number): Row => [
  1n,
  ...Array.from({ length: width }, (_, i) => BigInt(counts[i] ?? 0)),
]

/** Gauss-Jordan elimination without fractions. It gives each row that remains by its leading column. */
function reduce(rows: readonly Row[]): Map<number, Row> {
  const pivots = new Map<number, Row>()
  for (const given of rows) {
    let row = given
    for (const [column, pivot] of pivots) row = eliminate(row, pivot, column)
    const column = row.findIndex((entry) => entry !== 0n)
    if (column < 0) continue
    for (const [other, pivot] of pivots) pivots.set(other, eliminate(pivot, row, column))
    pivots.set(column, row)
  }
  return pivots
}

const widthOf = (lists: readonly (readonly number[])[]) => Math.max(0, ...lists.map(({ length }) => length))

/** How many of a line's coefficients these counts can tell apart. */
export const rankOf = (lists: readonly (readonly number[])[]): number =>
  reduce(lists.map((counts) => rowOf(counts, widthOf(lists)))).size

/** The line through all the points, if it has whole coefficients of at least 0. A count that never varies costs nothing. */
export function fitLine(points: readonly Point[]): Line | undefined {
  const width = widthOf(points.map(({ counts }) => counts))
  const pivots = reduce(points.map(({ counts, value }) => [...rowOf(counts, width), value]))
  const line = Array.from({ length: width + 1 }, (_, column) => {
    const row = pivots.get(column)
    return row ? (row[width + 1] ?? 0n) / (row[column] ?? 1n) : 0n
  })
  const fits =
    line.every((cost) => cost >= 0n) && points.every(({ counts, value }) => valueAt(line, counts) === value)
  return fits ? line : undefined
}

/** Two lines whose greater gives each point: one through the least counts, and one through the greatest. */
export function fitGreaterOfTwo(points: readonly Point[]): readonly [Line, Line] | undefined {
  const whole = fitLine(points)
  if (whole) return [whole, whole]
  const sum = ({ counts }: Point) => counts.reduce((a, b) => a + b, 0)
  const inOrder = [...new Map(points.map((point) => [sum(point), point])).values()].sort(
    (a, b) => sum(a) - sum(b),
  )
  const [low, high] = [fitLine(inOrder.slice(0, 2)), fitLine(inOrder.slice(-2))]
  if (!low || !high) return undefined
  const isOnTop = ({ counts, value }: Point) => value === max(valueAt(low, counts), valueAt(high, counts))
  return points.every(isOnTop) ? [low, high] : undefined
}
