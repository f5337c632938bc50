/** The constants of a test. Each is declared just before its first use, since it may need a pure account. */
import { accounts } from "@palletsim/runtime"
import type { Code } from "./code.js"

const RESERVED =
  `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof undefined var void while with yield
  account accounts chain createRuntime expect governancePallets multisigAccount origins pureAccountOf query results spendable test tx
  reached whoCan Array Outcome Set UNIT`.split(/\s+/)

export class Names {
  /** The lines of the test's body so far. */
  readonly body: Code[] = []
  readonly #taken = new Set([...RESERVED, ...Object.keys(accounts)])
  readonly #declared = new Map<string, string>()
  readonly #used = new Set<string>()

  /** Notes that the test needs a name that it imports or sets up. */
  use(name: string): string {
    this.#used.add(name)
    return name
  }

  used = (names: readonly string[]): string[] => names.filter((name) => this.#used.has(name))

  /** The constant for `key`, named after `preferred` as closely as JavaScript allows. */
  constant(key: string, preferred: string, declare: (identifier: string) => Code): string {
    let identifier = this.#declared.get(key)
    if (identifier !== undefined) return identifier
    identifier = preferred.replaceAll("-", "_")
    while (this.#taken.has(identifier)) identifier += "_"
    this.#taken.add(identifier)
    this.#declared.set(key, identifier)
    this.body.push(declare(identifier))
    return identifier
  }
}
