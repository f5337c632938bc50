import { parseArgs } from "node:util"
import { type Arguments, type Help, UsageError } from "./command.js"

/** An error that suggests a name. It loads the storage package only now, so that a correct command starts quickly. */
export async function unknown(what: string, given: string, names: readonly string[]): Promise<UsageError> {
  const { quote, suggest } = await import("@palletsim/storage")
  return new UsageError(`There is no ${what} ${quote(given)}; ${suggest(given, names)}`)
}

/** Standard input can be read only once. */
function checkStandardInput(options: Help["options"], { words, values }: Arguments): void {
  const files = Object.keys(options).filter((name) => options[name]?.value === "FILE" && name !== "out")
  const [first, second] = [
    ...(words.includes("-") ? ["The argument -"] : []),
    ...files.filter((name) => values(name).includes("-")).map((name) => `--${name}`),
  ]
  if (second) throw new UsageError(`${first} and ${second} cannot both read standard input`)
}

export async function readArguments({ options }: Help, argv: readonly string[]): Promise<Arguments> {
  const types = Object.entries(options).map(([name, { value }]) => [
    name,
    { type: value ? "string" : "boolean" },
  ])
  // Strict parsing would do these checks too, but in words meant for the program's author.
  const { tokens } = parseArgs({
    args: [...argv],
    options: Object.fromEntries(types),
    strict: false,
    tokens: true,
  })
  const words: string[] = []
  const given = new Map<string, string[]>()
  for (const token of tokens) {
    if (token.kind === "positional") words.push(token.value)
    if (token.kind !== "option") continue
    const { name, rawName, value, inlineValue } = token
    const option = Object.hasOwn(options, name) ? options[name] : undefined
    const names = Object.keys(options).map((each) => `--${each}`)
    if (!option) throw await unknown("option", rawName, names)
    if (option.value && (!value || (!inlineValue && value.startsWith("--"))))
      throw new UsageError(`${rawName} needs a value: ${rawName} ${option.value}`)
    if (!option.value && value !== undefined) throw new UsageError(`${rawName} takes no value`)
    if (option.value && !option.repeats && given.has(name)) throw new UsageError(`${rawName} is given twice`)
    given.set(name, [...(given.get(name) ?? []), value ?? ""])
  }
  const args: Arguments = {
    words,
    flag: (name) => given.has(name),
    value: (name) => given.get(name)?.[0],
    values: (name) => given.get(name) ?? [],
  }
  checkStandardInput(options, args)
  return args
}
