/** A scenario's data with its position in the file, so that an error can name the line. */
import { describeValue, isRecord, printable, quote, suggest } from "@palletsim/storage"

/** What a scenario is made of. A number stays text until its type is known, so no digit is lost on the way. */
export type Data = string | boolean | null | readonly Data[] | { readonly [key: string]: Data | undefined }

export type Path = readonly (string | number)[]

/** Lines and columns count from 1. */
export interface Position {
  readonly file: string
  readonly line: number
  readonly column: number
}

export const printPosition = ({ file, line, column }: Position): string =>
  `${printable(file)}:${line}:${column}`

/** A fault in a scenario itself, as opposed to an expectation that does not hold. */
export class ScenarioError extends Error {
  override readonly name = "ScenarioError"

  constructor(
    readonly problem: string,
    readonly position?: Position,
  ) {
    super(position ? `${printPosition(position)}: ${problem}` : problem)
  }
}

export class DataNode {
  /** `name` is what messages call it. */
  constructor(
    readonly data: unknown,
    readonly name: string,
    private readonly locate?: (path: Path) => Position | undefined,
    private readonly path: Path = [],
  ) {}

  get position(): Position | undefined {
    return this.locate?.(this.path)
  }

  /** Whether it is written at all, if only as `null`. */
  get isGiven(): boolean {
    return this.data !== undefined
  }

  get isEmpty(): boolean {
    return this.data == null
  }

  /** The child under a key or an index, which need not be there. */
  at(key: string | number): DataNode {
    const { data } = this
    const isThere = typeof data === "object" && data !== null && Object.hasOwn(data, key)
    const name = typeof key === "number" ? `${this.name}[${key}]` : printable(key.slice(0, 80))
    const inner = isThere ? (data as Record<string, unknown>)[key] : undefined
    return new DataNode(inner, name, this.locate, [...this.path, key])
  }

  /** A node with other data, at this one's position. */
  withData(data: unknown, name = this.name): DataNode {
    return new DataNode(data, name, this.locate, this.path)
  }

  fail(problem: string): never {
    throw new ScenarioError(problem, this.position)
  }

  mustBe(wanted: string): never {
    if (!this.isGiven) this.fail(`${this.name} is missing; it must be ${wanted}`)
    const got = this.isEmpty ? "nothing" : isRecord(this.data) ? "a mapping" : describeValue(this.data)
    this.fail(`${this.name} must be ${wanted}, got ${got}`)
  }

  /** Runs `action`, and reports whatever it throws at this node's line. */
  locateErrors<T>(action: () => T): T {
    try {
      return action()
    } catch (error) {
      if (error instanceof ScenarioError || !(error instanceof Error)) throw error
      this.fail(error.message)
    }
  }

  text(wanted = "text"): string {
    return typeof this.data === "string" ? this.data : this.mustBe(wanted)
  }

  optionalText(): string | undefined {
    return this.isEmpty ? undefined : this.text().trim()
  }

  items(wanted = "a list"): DataNode[] {
    return Array.isArray(this.data) ? this.data.map((_, i) => this.at(i)) : this.mustBe(wanted)
  }

  /** A mapping's keys and values. An empty node has none. */
  entries(wanted = "a mapping"): [string, DataNode][] {
    if (this.isEmpty) return []
    if (!isRecord(this.data)) this.mustBe(wanted)
    return Object.keys(this.data)
      .map((key): [string, DataNode] => [key, this.at(key)])
      .filter(([, node]) => node.isGiven)
  }

  /** A mapping's values by name. Any other key is an error. */
  fields<Name extends string>(names: readonly Name[]): Record<Name, DataNode> {
    for (const [key, node] of this.entries(`a mapping with ${names.join(", ")}`)) {
      if (!names.includes(key as Name)) node.fail(`${this.name} has no ${quote(key)}; ${suggest(key, names)}`)
    }
    return Object.fromEntries(names.map((name) => [name, this.at(name)])) as Record<Name, DataNode>
  }
}
