/** Matchers of how calls ended. */
import { type Failure, type Outcome, withNames } from "@palletsim/pallets"
import { bool, checkNames, describeInput, printable, quote } from "@palletsim/storage"
import { checkErrorName } from "./error-names.js"
import { callName, type Subject, subjectOf, type Verdict, wanted } from "./subject.js"

/** Deepest first, since that is where a failure starts. */
const innerFailures = ({ inner }: Pick<Outcome, "inner">): Outcome[] =>
  inner.flatMap((call) => [...innerFailures(call), ...(call.ok ? [] : [call])])

/** A test of failures, and its description. A message matches with its accounts as hex or by name. */
function expectedFailure(name: string, message: unknown, matcher: string) {
  if (message !== undefined && typeof message !== "string" && !(message instanceof RegExp))
    throw new TypeError(`${matcher}: the message must be text or a RegExp, got ${describeInput(message)}`)
  const says = (text: string) =>
    typeof message === "string" ? text.includes(message) : message === undefined || text.search(message) >= 0
  return {
    fits: (failure: Failure | undefined) =>
      failure?.name === name && (says(failure.message) || says(withNames(failure.message))),
    text:
      message === undefined
        ? name
        : `${name}, saying ${typeof message === "string" ? quote(message) : printable(String(message))}`,
  }
}

function whatHappened(outcome: Subject["outcome"]): string {
  if (outcome.error) return `it failed with ${outcome.error}`
  const [inner] = innerFailures(outcome)
  return inner ? `it succeeded around ${callName(inner)}, which failed with ${inner.error}` : "it succeeded"
}

export function toSucceed(received: unknown, options: unknown = {}): Verdict {
  const { name: subject, outcome, explain } = subjectOf(received, "toSucceed")
  checkNames(options, ["allowInnerFailures"], "toSucceed's options")
  const allowsInner = bool.check((options.allowInnerFailures ?? false) as boolean, "allowInnerFailures")
  const pass = !outcome.error && (allowsInner || innerFailures(outcome).length === 0)
  return {
    pass,
    message: () => explain(`Expected ${subject} ${wanted(pass)} succeed, but ${whatHappened(outcome)}`),
  }
}

export function toFailWith(received: unknown, name: string, message?: unknown): Verdict {
  const { name: subject, outcome, runtime, explain } = subjectOf(received, "toFailWith")
  checkErrorName(runtime, name, "toFailWith")
  const { fits, text } = expectedFailure(name, message, "toFailWith")
  const pass = fits(outcome.error)
  const isInner = !pass && innerFailures(outcome).some(({ error }) => fits(error))
  const hint = isInner ? "\nFor a call that it ran, use toHaveInnerFailure." : ""
  return {
    pass,
    message: () =>
      explain(`Expected ${subject} ${wanted(pass)} fail with ${text}, but ${whatHappened(outcome)}${hint}`),
  }
}

export function toHaveInnerFailure(received: unknown, name?: string, message?: unknown): Verdict {
  const { name: subject, outcome, runtime, explain } = subjectOf(received, "toHaveInnerFailure")
  if (name !== undefined || message !== undefined) checkErrorName(runtime, name, "toHaveInnerFailure")
  const expected = name === undefined ? undefined : expectedFailure(name, message, "toHaveInnerFailure")
  const failed = innerFailures(outcome)
  const match = failed.find(({ error }) => expected?.fits(error) ?? true)
  const pass = match !== undefined
  const shown = match ?? failed[0]
  const none = outcome.inner.length > 0 ? "none did" : `it ran no calls, and ${whatHappened(outcome)}`
  return {
    pass,
    message: () =>
      explain(
        `Expected ${pass ? "no" : "a"} call within ${subject} to fail${expected ? ` with ${expected.text}` : ""}, ` +
          `but ${shown ? `${callName(shown)} failed with ${shown.error}` : none}`,
      ),
  }
}
