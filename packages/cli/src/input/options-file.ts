/** The files of `--profile` and `--options`, which hold a chain's options in the same form. */
import { PROFILE_FORMAT, type Profile, readOptions } from "@palletsim/runtime"
import { type DataNode, parseData, WITH_NUMBERS } from "@palletsim/scenario"
import { type BytesInput, isRecord } from "@palletsim/storage"
import type { Terminal } from "../command.js"
import { printError } from "../output/print.js"
import type { InputFile } from "./file.js"

const FORMAT = "palletsim-options"
const VERSION = 1

/** The deepest node on the path that a message starts with, such as `options.config.Council.KillOrigin[1]`. */
function nodeNamedIn(root: DataNode, message: string): DataNode {
  let node = root
  for (const [, name, index] of /^options(\S*)/.exec(message)?.[1]?.matchAll(/\.(\w+)|\[(\d+)\]/g) ?? [])
    node = node.at(name ?? Number(index))
  return node
}

export function optionsIn(file: InputFile, metadata: BytesInput | undefined): object {
  const root = parseData(file.text, "The options file", file.name, WITH_NUMBERS)
  if (!isRecord(root.data)) return root.mustBe("a mapping")
  const { format, version, ...options } = root.data
  if (format === PROFILE_FORMAT) file.fail("this is a profile; give it with --profile")
  if ("import-storage" in options) file.fail("this is a Chopsticks config; give it with --import-storage")
  if (format !== FORMAT) root.fail(`An options file starts with "format": "${FORMAT}", "version": ${VERSION}`)
  if (version !== VERSION && version !== String(VERSION))
    root.at("version").mustBe(`${VERSION}, the only one that this palletsim reads`)
  try {
    return readOptions(options, "options", metadata)
  } catch (error) {
    const { message } = error as Error
    return nodeNamedIn(root, message).fail(message)
  }
}

/** `createRuntime` checks the rest. */
export function profileIn(file: InputFile): Profile {
  const profile = file.json()
  if (isRecord(profile) && profile.format === FORMAT)
    file.fail("this is an options file; give it with --options")
  return profile as Profile
}

export function warnOfUnusedGenesis(
  file: InputFile,
  options: object,
  state: string,
  terminal: Terminal,
): void {
  if ("genesis" in options)
    printError(terminal, `${file.name}: ignoring its genesis, which ${state} replaces`)
}
