/** A set that forgets its oldest member once it is full. */
export class Recent<T> extends Set<T> {
  constructor(private readonly most: number) {
    super()
  }

  override add(member: T): this {
    super.add(member)
    if (this.size > this.most) this.delete(this.values().next().value as T)
    return this
  }
}
