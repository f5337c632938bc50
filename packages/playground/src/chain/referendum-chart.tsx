/** A referendum's approval and support against its track's curves, above a bar of its phases. */
import { Curve } from "@palletsim/pallets"
import { isOngoing, type Referendum, type Sample } from "./referendum-history.js"

const BOX = { width: 300, height: 186, left: 36, right: 294, top: 22, bottom: 148 }
const BAR = { top: 155, height: 9 }
const WHOLE = 1_000_000_000
const MOST_CURVE_POINTS = 300

const SERIES = [
  { name: "approval", label: "Approval", curve: "min_approval" },
  { name: "support", label: "Support", curve: "min_support" },
] as const

type Series = (typeof SERIES)[number]

const percent = (share: number): string => `${Number((share / 1e7).toFixed(1))}%`

/** The blocks that the chart marks. Until deciding starts, `since` is the earliest block in which it could. */
function blocksOf(referendum: Referendum, now: number) {
  const { milestones, track } = referendum
  const submitted = milestones[0].block
  const closed = milestones.find(({ phase }) => phase === "enacting" || phase === "ended")?.block ?? now
  const started = milestones.find(({ phase }) => phase === "deciding")?.block
  const since = started ?? Math.max(submitted + track.prepare_period, closed)
  const ended = milestones.find(({ phase }) => phase === "ended")?.block ?? now
  return { submitted, since, closed, ended, last: Math.max(since + track.decision_period, ended) }
}

export function ReferendumChart({ referendum, now }: { referendum: Referendum; now: number }) {
  const { track, milestones, samples } = referendum
  const { submitted, since, closed, ended, last } = blocksOf(referendum, now)
  const x = (block: number) =>
    BOX.left + ((block - submitted) / (last - submitted || 1)) * (BOX.right - BOX.left)
  const y = (share: number) => BOX.bottom - (share / WHOLE) * (BOX.bottom - BOX.top)

  function needed({ curve }: Series, block: number): number {
    const elapsed = Math.min(Math.max(block - since, 0) / (track.decision_period || 1), 1)
    return Curve.threshold(track[curve], Math.floor(elapsed * WHOLE))
  }

  function curvePoints(series: Series): string {
    const count = Math.min(last - since, MOST_CURVE_POINTS)
    const blocks = Array.from({ length: count + 1 }, (_, i) => since + (i * (last - since)) / (count || 1))
    return blocks.map((block) => `${x(block)},${y(needed(series, block))}`).join(" ")
  }

  // Of several samples in one block, only the last is ever judged.
  const held = samples.filter(({ block }, i) => block !== samples[i + 1]?.block)
  const sharePoints = ({ name }: Series) =>
    held
      .flatMap((sample, i) =>
        [sample.block, held[i + 1]?.block ?? closed].map((block) => `${x(block)},${y(sample[name])}`),
      )
      .join(" ")

  const latest = samples.at(-1)
  const describe = (series: Series, sample: Sample) =>
    `${series.label} is ${percent(sample[series.name])} and needs ${percent(needed(series, closed))}`
  const isOnRight = x(closed) > (BOX.left + BOX.right) / 2

  return (
    <figure>
      <svg
        viewBox={`0 0 ${BOX.width} ${BOX.height}`}
        role="img"
        aria-label={`The track's thresholds fall from block ${since} to block ${since + track.decision_period}. ${latest ? `At block ${closed}: ${SERIES.map((series) => describe(series, latest)).join(". ")}` : ""}`}
      >
        {[0, WHOLE / 2, WHOLE].map((share) => (
          <g key={share}>
            <line class="grid" x1={BOX.left} x2={BOX.right} y1={y(share)} y2={y(share)} />
            <text x={BOX.left - 5} y={y(share) + 4} text-anchor="end">
              {percent(share)}
            </text>
          </g>
        ))}
        <line class="axis" x1={x(closed)} x2={x(closed)} y1={4} y2={BAR.top} />
        <text x={x(closed) + (isOnRight ? -5 : 5)} y={13} text-anchor={isOnRight ? "end" : "start"}>
          {isOngoing(referendum) ? "now," : "closed in"} block {closed}
        </text>
        {SERIES.map((series) => (
          <g key={series.name} class={series.name}>
            <polyline class="curve" points={curvePoints(series)} />
            <polyline class="share" points={sharePoints(series)} />
            {latest && <circle cx={x(closed)} cy={y(latest[series.name])} r={3.5} />}
          </g>
        ))}
        <rect class="phase ended" x={BOX.left} width={BOX.right - BOX.left} y={BAR.top} height={BAR.height} />
        {milestones.map(({ block, phase }, i) => (
          <rect
            key={i}
            class={`phase ${phase}`}
            x={x(block)}
            width={x(milestones[i + 1]?.block ?? ended) - x(block)}
            y={BAR.top}
            height={BAR.height}
          />
        ))}
        <text x={BOX.left} y={BOX.height - 6}>
          block {submitted}
        </text>
        <text x={BOX.right} y={BOX.height - 6} text-anchor="end">
          {last}
        </text>
      </svg>
      {latest && (
        <figcaption>
          {SERIES.map((series) => (
            <p key={series.name} class={series.name}>
              <span>
                <span class="swatch share" /> {series.label} <b>{percent(latest[series.name])}</b>
              </span>
              <span>
                <span class="swatch curve" /> needs {percent(needed(series, closed))}
              </span>
            </p>
          ))}
        </figcaption>
      )}
    </figure>
  )
}
