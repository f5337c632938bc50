/** The routes of all an answer's coalitions as one graph, laid out in rows: calls at the top, and keys lowest. */
import { type Printer, render } from "@palletsim/runtime"
import type { Coalition, Route } from "@palletsim/scenario"

export interface GraphNode {
  readonly label: string
  readonly isCall: boolean
  row: number
  /** Its place in its row, counted from the row's middle. */
  column: number
  /** For each coalition that uses it, by index, how it acts there. */
  readonly uses: Map<number, string>
  /** The coalitions in which it signs with its own key. */
  readonly signsIn: Set<number>
}

/** `from` acts as `to`, or makes that call. */
export interface GraphEdge {
  readonly from: GraphNode
  readonly to: GraphNode
  readonly usedBy: Set<number>
}

export interface RouteGraph {
  readonly rows: readonly (readonly GraphNode[])[]
  readonly edges: readonly GraphEdge[]
}

export function routeGraphOf(printer: Printer, coalitions: readonly Coalition[]): RouteGraph {
  const nodes = new Map<string, GraphNode>()
  const edges: GraphEdge[] = []

  /** A route that comes back to an origin gets a second node for it, so that no route loops. */
  function visit(label: string, isCall: boolean, above: readonly GraphNode[], coalition: number): GraphNode {
    const name = `${isCall} ${above.filter((node) => node.label === label).length} ${label}`
    const node = nodes.get(name) ?? { label, isCall, row: 0, column: 0, uses: new Map(), signsIn: new Set() }
    nodes.set(name, node)
    const to = above.at(-1)
    if (!to) return node
    const edge = edges.find((each) => each.from === node && each.to === to)
    if (edge) edge.usedBy.add(coalition)
    else edges.push({ from: node, to, usedBy: new Set([coalition]) })
    return node
  }

  function add({ origin, how, call, through }: Route, above: readonly GraphNode[], coalition: number): void {
    const made = call && visit(`${call.type}.${call.value.type}`, true, above, coalition)
    made?.uses.set(coalition, "")
    const path = made ? [...above, made] : above
    const node = visit(render(printer.origin(origin)), false, path, coalition)
    if (through.length === 0) node.signsIn.add(coalition)
    if (through.length > 0 || !node.uses.has(coalition)) node.uses.set(coalition, how)
    for (const route of through) add(route, [...path, node], coalition)
  }

  for (const [i, { routes }] of coalitions.entries()) for (const route of routes) add(route, [], i)
  // Two coalitions may pass two origins in opposite orders, so this stops after as many passes as there are nodes.
  for (let pass = 0; pass < nodes.size; pass++)
    for (const { from, to } of edges) from.row = Math.min(Math.max(from.row, to.row + 1), nodes.size)
  const depths = [...new Set(Array.from(nodes.values(), ({ row }) => row))].sort((a, b) => a - b)
  const rows = depths.map((depth) => [...nodes.values()].filter(({ row }) => row === depth))
  for (const [row, members] of rows.entries()) {
    const pull = (node: GraphNode) => {
      const above = edges.filter(({ from }) => from === node)
      return above.reduce((sum, { to }) => sum + to.column, 0) / Math.max(above.length, 1)
    }
    members.sort((a, b) => pull(a) - pull(b))
    for (const [i, node] of members.entries())
      Object.assign(node, { row, column: i - (members.length - 1) / 2 })
  }
  return { rows, edges }
}
