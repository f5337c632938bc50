import { mapValues } from "../values.js"
import type { Bound, Shape } from "./description.js"
import { type AnyType, Type } from "./type.js"

/** What a runtime knows and a pallet's definition does not. */
export interface Environment {
  type(placeholder: string): AnyType
  bound(constant: string): number
  /** Another type to stand for this one, such as the balance of a chain that has a narrower one. */
  readonly substitute?: ((type: AnyType) => AnyType | undefined) | undefined
}

export type Resolver = <T extends AnyType>(type: T) => T

/** Types that were found to hold nothing to fill in, so that no later runtime walks them again. */
const complete = new WeakSet<AnyType>()

/** Fills in placeholders and named bounds. A type that has neither stays the same object. */
export function createResolver(environment: Environment): Resolver {
  const { substitute } = environment
  const done = new Map<AnyType, AnyType>()
  const unchanged = substitute ? new WeakSet<AnyType>() : complete

  function rebuild(type: AnyType): AnyType {
    if (type.shape.kind === "placeholder") return environment.type(type.shape.name)
    const other = substitute?.(type)
    if (other) return other
    let changed = type.shape.kind === "lazy"
    const part = (inner: AnyType) => {
      const resolved = resolve(inner)
      changed ||= resolved !== inner
      return resolved
    }
    const bound = (max: Bound | undefined) => {
      changed ||= typeof max === "string"
      return typeof max === "string" ? environment.bound(max) : max
    }
    const shape = mapShape(type.shape, part, bound)
    const params = type.traits.params && mapValues(type.traits.params, (param) => param && part(param))
    return changed ? new Type(shape, { ...type.traits, params }) : type
  }

  function resolve<T extends AnyType>(type: T): T {
    if (unchanged.has(type)) return type
    const resolved = done.get(type) ?? rebuild(type)
    if (resolved === type) unchanged.add(type)
    else done.set(type, resolved)
    return resolved as T
  }

  return resolve
}

function mapShape(
  shape: Shape,
  part: (type: AnyType) => AnyType,
  bound: (max: Bound | undefined) => Bound | undefined,
): Shape {
  switch (shape.kind) {
    case "bytes":
      return { ...shape, max: bound(shape.max) }
    case "list":
      return { ...shape, item: part(shape.item), max: bound(shape.max) }
    case "compact":
    case "newtype":
    case "option":
      return { ...shape, inner: part(shape.inner) }
    case "tuple":
      return { ...shape, items: shape.items.map(part) }
    case "struct":
      return { ...shape, fields: shape.fields.map((field) => ({ ...field, type: part(field.type) })) }
    case "enum":
      return {
        ...shape,
        variants: shape.variants.map((variant) => ({ ...variant, type: part(variant.type) })),
      }
    case "result":
      return { ...shape, ok: part(shape.ok), err: part(shape.err) }
    case "lazy":
      return { ...shape, get: () => part(shape.get()) }
    case "view":
      return { ...shape, shown: part(shape.shown), wire: part(shape.wire) }
    default:
      return shape
  }
}
