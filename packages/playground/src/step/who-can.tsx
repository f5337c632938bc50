/** The answer of a `whoCan` step: its sets of signers, and a graph of who acts through whom. */
import {
  type Answer,
  type Coalition,
  caveatLines,
  coalitionLine,
  coalitionStepLine,
  type ScenarioState,
} from "@palletsim/scenario"
import { useMemo, useState } from "preact/hooks"
import { Panel } from "../ui/panel.js"
import { Line, printerOf } from "../ui/text.js"
import { type GraphEdge, type GraphNode, type RouteGraph, routeGraphOf } from "./route-graph.js"

const BOX = { width: 176, height: 54 }
const GRID = { width: 192, height: 92 }
const MOST_LETTERS = { label: 22, call: 34, how: 29 }

const cut = (text: string, most: number) => (text.length > most ? `${text.slice(0, most - 1)}…` : text)

/** Two lines, broken at a space. */
function twoLines(text: string): string[] {
  const at = text.length > MOST_LETTERS.how ? text.lastIndexOf(" ", MOST_LETTERS.how) : -1
  return (at < 0 ? [text] : [text.slice(0, at), text.slice(at + 1)]).map((line) =>
    cut(line, MOST_LETTERS.how),
  )
}

const centreOf = ({ column, row }: GraphNode) => ({
  x: column * GRID.width,
  y: row * GRID.height + BOX.height / 2 + 2,
})

function Edge({ edge: { from, to, usedBy }, chosen }: { edge: GraphEdge; chosen: number }) {
  const [start, end] = [centreOf(from), centreOf(to)]
  const [top, bottom] = [end.y + BOX.height / 2 + 7, start.y - BOX.height / 2]
  const middle = (top + bottom) / 2
  return (
    <g class={`edge ${usedBy.has(chosen) ? "used" : ""}`}>
      <path d={`M${start.x} ${bottom}C${start.x} ${middle} ${end.x} ${middle} ${end.x} ${top}`} />
      <polygon points={`${end.x - 5},${top} ${end.x + 5},${top} ${end.x},${top - 7}`} />
    </g>
  )
}

function Box({ node, chosen, isAlone }: { node: GraphNode; chosen: number; isAlone: boolean }) {
  const { x, y } = centreOf(node)
  const how = node.uses.get(chosen)
  const lines = how ? twoLines(how) : []
  const isWide = node.isCall && isAlone
  const width = isWide ? 1.6 * BOX.width : BOX.width
  const kinds = [node.isCall && "call-made", how !== undefined && "used", node.signsIn.has(chosen) && "signs"]
  return (
    <g class={`origin ${kinds.filter(Boolean).join(" ")}`} transform={`translate(${x} ${y})`}>
      <title>{how ? `${node.label}, ${how}` : node.label}</title>
      <rect x={-width / 2} y={-BOX.height / 2} width={width} height={BOX.height} rx={node.isCall ? 3 : 12} />
      <text class="label" y={4 - 7 * lines.length}>
        {cut(node.label, isWide ? MOST_LETTERS.call : MOST_LETTERS.label)}
      </text>
      {lines.map((line, i) => (
        <text key={line} class="how" y={19 - 7 * lines.length + 13 * i}>
          {line}
        </text>
      ))}
    </g>
  )
}

function Graph({ graph: { rows, edges }, chosen }: { graph: RouteGraph; chosen: number }) {
  const width = Math.max(...rows.map(({ length }) => length), 1.6) * GRID.width
  const height = (rows.length - 1) * GRID.height + BOX.height + 4
  const inUseLast = edges.toSorted((a, b) => Number(a.usedBy.has(chosen)) - Number(b.usedBy.has(chosen)))
  return (
    <svg
      width={width}
      viewBox={`${-width / 2} 0 ${width} ${height}`}
      role="img"
      aria-label="Who acts through whom"
    >
      {inUseLast.map((edge, i) => (
        <Edge key={i} edge={edge} chosen={chosen} />
      ))}
      {rows.flatMap((row) =>
        row.map((node, i) => (
          <Box key={`${node.row} ${i}`} node={node} chosen={chosen} isAlone={row.length === 1} />
        )),
      )}
    </svg>
  )
}

export function WhoCan({ state, answer }: { state: ScenarioState; answer: Answer }) {
  const { coalitions } = answer
  const printer = printerOf(state)
  const graph = useMemo(() => routeGraphOf(printerOf(state), coalitions), [state, coalitions])
  const [picked, pick] = useState<Coalition>()
  const chosen = picked ? Math.max(coalitions.indexOf(picked), 0) : 0
  const caveats = caveatLines(printer, answer)
  if (coalitions.length + caveats.length === 0) return null
  return (
    <Panel title="Who can">
      <div class="who-can">
        {coalitions.length > 0 && (
          <fieldset>
            <legend class="unseen">Least sets of signers</legend>
            {coalitions.map((coalition, i) => (
              <label key={i} class="check">
                <input
                  type="radio"
                  name="coalition"
                  checked={i === chosen}
                  onChange={() => pick(coalition)}
                />{" "}
                <Line text={coalitionLine(printer, coalition)} />
              </label>
            ))}
          </fieldset>
        )}
        {graph.rows.length > 0 && <Graph graph={graph} chosen={chosen} />}
        <ol>
          {coalitions[chosen]?.steps.map((step, i) => (
            <li key={i}>
              <Line text={coalitionStepLine(printer, step)} />
            </li>
          ))}
        </ol>
        {caveats.map((line, i) => (
          <p key={i}>
            <Line text={line} />
          </p>
        ))}
      </div>
    </Panel>
  )
}
