import { quote, suggest } from "@palletsim/storage"

/** Names that printers, test runners and `await` probe any object for. */
const PROBES =
  /^(then|length|size|inspect|toJSON|asymmetricMatch|nodeType|tagName|hasAttribute|href|[^A-Za-z].*)$/

/** Says what to do about a name that is not among `names`. */
type Advise = (given: string, names: readonly string[]) => string

/** Gives `members` a prototype that answers a missing name with a suggestion, at no cost to names that exist. */
export function namespace<T extends object>(label: string, members: T, advise: Advise = suggest): T {
  const fallback = new Proxy(
    {},
    {
      get(plain, name, receiver) {
        if (typeof name === "symbol" || name in plain || PROBES.test(name))
          return Reflect.get(plain, name, receiver)
        throw new TypeError(`${label} has no ${quote(name)}; ${advise(name, Object.keys(members))}`)
      },
    },
  )
  return Object.freeze(Object.setPrototypeOf(members, fallback))
}

/** A namespace whose members are made when they are first read. */
export function lazyNamespace<S extends { readonly name: string }>(
  label: string,
  sources: readonly S[],
  make: (source: S) => object,
  advice?: { readonly outer: Advise; within(source: S): Advise },
) {
  const members = {}
  for (const source of sources) {
    let member: object | undefined
    const get = () => {
      member ??= namespace(`${label}.${source.name}`, make(source), advice?.within(source))
      return member
    }
    Object.defineProperty(members, source.name, { get, enumerable: true })
  }
  return namespace(label, members, advice?.outer)
}
