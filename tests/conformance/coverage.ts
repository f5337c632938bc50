/** Which calls, events and errors the real pallets were seen to give, out of all that their metadata lists. */
import { type ChainName, chainNameOf } from "./chains.js"
import { goalsOf, goalsOn } from "./goals.js"
import type { Exchange } from "./traces.js"
import { UNREACHABLE } from "./unreachable.js"

export class Coverage {
  readonly counts = new Map<string, number>()

  constructor(readonly chain: ChainName = "dev") {}

  /** An episode of the other chain counts for nothing. */
  add(episode: readonly Exchange[]): void {
    if (chainNameOf(episode[0]?.request) !== this.chain) return
    const isWholeChain = episode[0]?.request.runtime === undefined
    for (const exchange of episode) {
      for (const goal of goalsOf(exchange, isWholeChain)) this.count(goal, 1)
    }
  }

  count(goal: string, times: number): void {
    this.counts.set(goal, (this.counts.get(goal) ?? 0) + times)
  }

  /** Goals that neither occurred nor are listed as unreachable. */
  get missing(): string[] {
    return allGoals(this.chain).filter((goal) => !this.counts.has(goal) && !UNREACHABLE[this.chain].has(goal))
  }

  /** Goals listed as unreachable that occurred, or that do not exist. */
  get wronglyListed(): string[] {
    const goals = new Set(allGoals(this.chain))
    return [...UNREACHABLE[this.chain].keys()].filter((goal) => this.counts.has(goal) || !goals.has(goal))
  }

  summary(): string {
    const labels = {
      success: "calls that succeeded",
      failure: "calls that failed",
      event: "events",
      error: "errors",
    }
    const lines = Object.entries(goalsOn(this.chain)).map(([kind, all]) => {
      const seen = all.filter((name) => this.counts.has(`${kind} ${name}`)).length
      const listed = all.filter((name) => UNREACHABLE[this.chain].has(`${kind} ${name}`)).length
      return `${labels[kind as keyof typeof labels]}: ${seen} of ${all.length}; ${listed} cannot`
    })
    return lines.join("\n")
  }

  /** How often each goal occurred. */
  table(): string {
    return allGoals(this.chain)
      .map((goal) => `${String(this.counts.get(goal) ?? 0).padStart(9)}  ${goal}`)
      .join("\n")
  }
}

const allGoals = (chain: ChainName) =>
  Object.entries(goalsOn(chain)).flatMap(([kind, all]) => all.map((name) => `${kind} ${name}`))
