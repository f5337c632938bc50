import { advice, describeValue, quote } from "../describe.js"

/** Thrown inside a check. It gathers its path on the way out, and then becomes a `TypeError`. */
export class InputError {
  readonly path: (string | number)[] = []

  /** `problem` completes a sentence about the value: "must be a u8, got 300". */
  constructor(readonly problem: string) {}

  toError(label: string | undefined): TypeError {
    const steps = this.path.map(step)
    const shown = steps.length > 12 ? [...steps.slice(0, 4), ".…", ...steps.slice(-6)] : steps
    const path = shown.join("").replace(/^\./, "")
    const subject = [label, path].filter(Boolean).join(": ")
    return new TypeError(`${subject || "The value"} ${this.problem}`)
  }
}

function step(key: string | number): string {
  if (typeof key === "number") return `[${key}]`
  return /^\w{1,64}$/.test(key) ? `.${key}` : `[${quote(key)}]`
}

export const mustBe = (wanted: string, input: unknown, hint?: string): InputError =>
  new InputError(`must be ${wanted}, got ${describeValue(input)}${advice(input, hint)}`)

/** Adds a step to the path of a passing `InputError`. */
export function within(key: string | number, error: unknown): unknown {
  if (error instanceof InputError) error.path.unshift(key)
  return error
}
