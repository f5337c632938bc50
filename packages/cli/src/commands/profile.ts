import { formatProfile, PROFILE_FORMAT } from "@palletsim/runtime"
import { printable } from "@palletsim/storage"
import { EXIT, type Help, noMoreWords, type Run, UsageError } from "../command.js"
import { readRuntime } from "../input/runtime.js"
import { printableJson } from "../output/print.js"
import { progressOn } from "../output/progress.js"
import { checkReplaceable, saveFile } from "../output/save.js"

export const help: Help = {
  usage: ["profile RUNTIME.wasm [--out FILE]"],
  details:
    "It runs the runtime's calls to learn what metadata cannot tell, and writes that as JSON for --profile.\n" +
    'The same runtime always gives the same bytes. What could not be settled is listed under "assumed".',
  options: { out: { value: "FILE", help: "Where to save it: standard output unless given" } },
  examples: ["profile runtime.wasm --out profile.json", "profile upgrade.wasm | diff profile.json -"],
}

export const run: Run = async (args, terminal) => {
  const [path] = args.words
  if (path === undefined) throw new UsageError("profile needs a runtime's Wasm file")
  noMoreWords(args, 1)
  const out = args.values("out").find((word) => word !== "-")
  if (out !== undefined) checkReplaceable(out, JSON.stringify(PROFILE_FORMAT), "profile")
  const runtime = await readRuntime(path)
  const progress = progressOn(terminal)
  const profile = await runtime
    .profile({
      // A log would get a line for every stage.
      onProgress: ({ stage, done, total }) =>
        progress.show(terminal.redraws ? stage : "Probing", done, total),
    })
    .finally(() => progress.clear())
  const text = printableJson(formatProfile(profile))
  if (out === undefined) terminal.out(text)
  else saveFile(out, text)
  const { spec_name, spec_version } = profile.runtime
  const saved = out === undefined ? "" : ` into ${out}`
  const left = Object.keys(profile.assumed).length
  terminal.err(`${printable(`Profiled ${spec_name} ${spec_version}${saved}. Still assumed: ${left}.`)}\n`)
  return EXIT.ok
}
