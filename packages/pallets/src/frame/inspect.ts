/** The method that Node's `console.log` prints an object by. It is registered by name, so no import is needed. */
export const INSPECT: unique symbol = Symbol.for("nodejs.util.inspect.custom")

export interface InspectOptions {
  readonly colors?: boolean
}
