/** Scenarios as YAML, which includes JSON. */
import { printable } from "@palletsim/storage"
import {
  type Document,
  isAlias,
  isMap,
  isNode,
  isScalar,
  isSeq,
  LineCounter,
  parseDocument,
  type ScalarTag,
  type SchemaOptions,
  stringify,
  type Tags,
  visit,
} from "yaml"
import { type Data, DataNode, type Path, ScenarioError } from "./data-node.js"

/** Without YAML's numbers, which would round a u128 and read `0x00ff` as 255. */
const SCHEMA: SchemaOptions = { schema: "failsafe", customTags: ["null", "bool"], merge: false }

const DECIMAL = /^[-+]?\d[\d_]*(?:\.\d+)?(?:[eE]\+?\d\d?)?$/

/** An integer that a number cannot hold becomes its digits, so none is lost. */
function decimalOf(text: string): number | string {
  const [, whole = "", fraction = "", exponent = "0"] =
    /^([^.e]+)\.?(\d*)e?(.*)$/i.exec(text.replaceAll("_", "")) ?? []
  if (fraction.length > Number(exponent)) return Number(text.replaceAll("_", ""))
  const integer = BigInt(whole + fraction.padEnd(Number(exponent), "0"))
  return Number.isSafeInteger(Number(integer)) ? Number(integer) : String(integer)
}

const numberTag = (test: RegExp, resolve: (text: string) => unknown): ScalarTag => ({
  tag: "tag:yaml.org,2002:int",
  default: true,
  test,
  resolve,
})

const NUMBERS: Tags = ["null", "bool", numberTag(DECIMAL, decimalOf)]

/** For data that is read without its types, as JSON is. Hex stays text. */
export const WITH_NUMBERS: SchemaOptions = { ...SCHEMA, customTags: NUMBERS, merge: true }

/** As Chopsticks reads YAML, where short hex without quotes is a number. Longer hex would lose digits, so it stays text. */
export const WITH_HEX_NUMBERS: SchemaOptions = {
  ...WITH_NUMBERS,
  customTags: [...NUMBERS, numberTag(/^0x[\da-fA-F]{1,13}$/, Number)],
}

/** Common mistakes in pasted text, with advice that is clearer than the YAML parser's message. */
const PASTED: readonly (readonly [RegExp, string])[] = [
  [/^\s*```/, "remove the Markdown fence"],
  [/^\s*\/\//, "a comment starts with #, not //"],
  [/\u00a0/, "this line has a no-break space; type a plain one"],
]

/** Where the last key or item on a path starts, or else the nearest one before it that is there. */
function offsetOf(document: Document, path: Path): number {
  let yamlNode: unknown = document.contents
  let offset = document.contents?.range?.[0] ?? 0
  for (const key of path) {
    if (isAlias(yamlNode)) yamlNode = yamlNode.resolve(document)
    const pair = isMap(yamlNode) ? yamlNode.items.find((each) => String(each.key) === key) : undefined
    const marker = isSeq(yamlNode) ? yamlNode.get(key, true) : pair?.key
    if (!isNode(marker)) break
    offset = marker.range?.[0] ?? offset
    yamlNode = pair ? pair.value : marker
  }
  return offset
}

/** Reads YAML or JSON. `name` is what messages call the whole; without a `file`, they give no position. */
export function parseData(text: string, name: string, file?: string, schema = SCHEMA): DataNode {
  const lineCounter = new LineCounter()
  const document = parseDocument(text, { ...schema, lineCounter, prettyErrors: false })
  function positionAt(offset: number) {
    const { line, col } = lineCounter.linePos(offset)
    return file === undefined ? undefined : { file, line, column: col }
  }
  function fail(offset: number | undefined, problem: string): never {
    throw new ScenarioError(`${name} ${printable(problem)}`, positionAt(offset ?? 0))
  }

  const [fault] = [...document.errors, ...document.warnings]
  if (fault?.code === "MULTIPLE_DOCS") fail(fault.pos[0], "must be one document, but a second starts here")
  if (fault?.code === "RESOURCE_EXHAUSTION") fail(fault.pos[0], "is nested too deeply")
  if (fault) {
    const [line = ""] = text.slice(text.lastIndexOf("\n", fault.pos[0] - 1) + 1).split("\n", 1)
    const cause = PASTED.find(([sign]) => sign.test(line))?.[1] ?? fault.message
    fail(fault.pos[0], `is not valid YAML or JSON: ${cause}`)
  }

  const anchors = new Map<string, unknown>()
  let firstAlias: number | undefined
  visit(document, (role, yamlNode, parents) => {
    if (!isNode(yamlNode)) return
    const offset = yamlNode.range?.[0]
    if (role === "key" && !isScalar(yamlNode)) fail(offset, "has a key that is not plain text")
    if (yamlNode.anchor) anchors.set(yamlNode.anchor, yamlNode)
    if (!isAlias(yamlNode)) return
    firstAlias ??= offset
    const target = anchors.get(yamlNode.source)
    if (!isNode(target)) fail(offset, `has no anchor &${yamlNode.source} before this alias`)
    if (parents.includes(target)) fail(offset, `has the alias *${yamlNode.source} within its own anchor`)
  })
  try {
    return new DataNode(document.toJS({ maxAliasCount: 100 }), name, (path) =>
      positionAt(offsetOf(document, path)),
    )
  } catch (error) {
    if (error instanceof ReferenceError) fail(firstAlias, "has aliases that expand to too much")
    throw error
  }
}

/** YAML that `parseData` reads back as the same data. With `inline`, it is one line. */
export const printData = (data: Data, { inline = false } = {}): string =>
  stringify(data, {
    ...SCHEMA,
    aliasDuplicateObjects: false,
    ...(inline ? { collectionStyle: "flow", lineWidth: 0, blockQuote: false } : { lineWidth: 110 }),
  })
