/** A store at its plainest: two maps, copied whenever anything has to be remembered. */
export class Model {
  committed = new Map<string, string>()
  /** This block's writes, with `undefined` for a removal. */
  recent = new Map<string, string | undefined>()

  copy(): Model {
    return Object.assign(new Model(), { committed: new Map(this.committed), recent: new Map(this.recent) })
  }

  become(other: Model) {
    Object.assign(this, other.copy())
  }

  get(key: string) {
    return this.recent.has(key) ? this.recent.get(key) : this.committed.get(key)
  }

  set(key: string, value: string | undefined) {
    this.recent.set(key, value)
  }

  keys(prefix = "0x", after = "") {
    return [...new Set([...this.committed.keys(), ...this.recent.keys()])]
      .filter((key) => key.startsWith(prefix) && key > after && this.get(key) !== undefined)
      .sort()
  }

  state() {
    return this.keys().map((key) => [key, this.get(key) as string] as const)
  }

  commit() {
    this.committed = new Map(this.state())
    this.recent.clear()
  }

  clearPrefix(prefix: string, limit = Number.POSITIVE_INFINITY) {
    const under = (map: Map<string, unknown>) =>
      [...map.keys()].filter((key) => key.startsWith(prefix)).sort()
    const old = under(this.committed)
    const visited = old.slice(0, limit)
    for (const key of [...under(this.recent), ...visited]) this.set(key, undefined)
    const count = visited.length
    return {
      maybe_cursor: count < old.length ? prefix : undefined,
      backend: count,
      unique: count,
      loops: count,
    }
  }
}
