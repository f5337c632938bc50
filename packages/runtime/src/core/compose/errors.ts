import { type Definition, type ErrorKind, moduleError, NotEmulated } from "@palletsim/pallets"
import { mapValues, variantsOf } from "@palletsim/storage"
import type { EnumSource } from "./outer-types.js"

/** A pallet's `errors`, each with the index that it has in this runtime. */
export function errorsOf({ name, index, enums }: EnumSource, descriptions: Definition["errors"]) {
  const indices = new Map(variantsOf(enums.error).map((variant) => [variant.name, variant.index]))
  return mapValues(descriptions, (description, error) => {
    const place = indices.get(error)
    return place === undefined
      ? absentError(`${name}.${error}`, description)
      : moduleError(name, index, error, place, description)
  })
}

/** An error that a real chain lacks. A check may name it freely; only failing with it throws. */
function absentError(name: string, description: string): ErrorKind {
  const refuse = (): never => {
    throw new NotEmulated(
      `the case of ${name}, which this chain lacks`,
      `This case is not emulated: here it fails with ${name} (${description}), but this chain has no such error`,
    )
  }
  return {
    name,
    description,
    get value() {
      return refuse()
    },
    get bytes() {
      return refuse()
    },
  }
}
