import { createRuntime, Printer, type RealChain, row, runtimeInstanceOf, toned } from "@palletsim/runtime"
import { quote } from "@palletsim/storage"
import { verify, type WasmRuntime } from "@palletsim/wasm"
import { type Arguments, EXIT, type Help, noMoreWords, numberOf, type Run, UsageError } from "../command.js"
import { type InputFile, readInput } from "../input/file.js"
import { optionsIn, profileIn, warnOfUnusedGenesis } from "../input/options-file.js"
import { readRuntime } from "../input/runtime.js"
import { printJson, printLines } from "../output/print.js"
import { type Progress, progressOn } from "../output/progress.js"
import { percentOf, verificationJson, verificationLines } from "../output/verification.js"

const DEFAULTS = { steps: 2000, seed: 1, min: 99 }

export const help: Help = {
  usage: ["verify RUNTIME.wasm [--profile FILE | --no-profile]"],
  details:
    "Runs generated steps through the emulator and through the runtime, and shows how many agree in result, " +
    "events, storage, weight and fee, and then a short case of each kind of difference.\n" +
    "With neither flag, it first learns the runtime's profile. It exits with 1 if too few steps agree in all five.",
  options: {
    profile: { value: "FILE", help: 'Check this profile, as "palletsim profile" saved it' },
    "no-profile": { help: "Check what palletsim makes of the metadata alone" },
    options: { value: "FILE", help: "Take config, constants, weights and proxy rules from JSON or YAML" },
    steps: { value: "N", help: `Run this many steps (${DEFAULTS.steps})` },
    seed: { value: "N", help: `Generate them from this seed (${DEFAULTS.seed})` },
    min: { value: "PERCENT", help: `The least share of steps that must agree (${DEFAULTS.min})` },
    json: { help: "Print JSON" },
    full: { help: "Leave hashes, bytes and lists uncut" },
  },
  examples: [
    "verify runtime.wasm --profile profile.json",
    "verify runtime.wasm --no-profile --steps 500 --min 0",
  ],
}

interface Rules {
  readonly file: InputFile
  readonly options: object
}

async function chainFor(
  runtime: WasmRuntime,
  args: Arguments,
  rules: Rules | undefined,
  progress: Progress,
): Promise<RealChain> {
  const { metadata } = runtime
  const [file] = args.values("profile").map(readInput)
  const learn = () =>
    runtime.profile({ onProgress: ({ done, total }) => progress.show("Probing", done, total) })
  const own = args.flag("no-profile") ? {} : { profile: file ? profileIn(file) : await learn() }
  const open = (options?: object) => createRuntime({ metadata, ...own, ...options })
  // The profile goes first, alone, so that a fault is reported with the file that has it.
  const profiled = file ? file.locateErrors(open) : open()
  return rules ? rules.file.locateErrors(() => open(rules.options)) : profiled
}

export const run: Run = async (args, terminal) => {
  noMoreWords(args, 1)
  const [path] = args.words
  if (path === undefined) throw new UsageError("verify needs a runtime's Wasm file")
  if (args.flag("profile") && args.flag("no-profile"))
    throw new UsageError("--profile and --no-profile contradict each other; give only one")
  const steps = numberOf(args, "steps", { fallback: DEFAULTS.steps, least: 1, most: 1_000_000 })
  const seed = numberOf(args, "seed", { fallback: DEFAULTS.seed, least: 0, most: 2 ** 32 - 1 })
  const min = numberOf(args, "min", { fallback: DEFAULTS.min, least: 0, most: 100, takesFractions: true })

  const runtime = await readRuntime(path)
  const [file] = args.values("options").map(readInput)
  const rules = file && { file, options: optionsIn(file, runtime.metadata) }
  const progress = progressOn(terminal)
  const [chain, found] = await chainFor(runtime, args, rules, progress)
    .then((chain) => [chain, verify(runtime, chain, { seed, steps, onProgress: progress.show })] as const)
    .finally(progress.clear)
  if (rules && found.preset !== undefined)
    warnOfUnusedGenesis(rules.file, rules.options, "the runtime's own", terminal)

  const { all } = found.tally.shares
  const ok = (100 * all.agreed) / all.of >= min
  const { spec_name, spec_version } = runtime.version
  const hasProfile = !args.flag("no-profile")
  const printer = new Printer(runtimeInstanceOf(chain).runtime, {
    full: args.flag("full") || args.flag("json"),
  })
  if (args.flag("json")) {
    const settings = { spec_name, spec_version, hasProfile, preset: found.preset ?? null, seed, min }
    printJson(terminal, { ok, ...settings, ...verificationJson(printer, found) })
  } else {
    const genesis = found.preset === undefined ? "palletsim's genesis" : `the preset ${quote(found.preset)}`
    printLines(terminal, [
      row(
        toned("name", `${spec_name} ${spec_version}`),
        `, ${hasProfile ? "with" : "without"} a profile: seed ${seed}, from ${genesis}`,
      ),
      [],
      ...verificationLines(printer, found, terminal.width),
      [],
      toned(
        ok ? "good" : "bad",
        `${percentOf(all)} of whole steps agree, ${ok ? "and" : "but"} ${min}% must.`,
      ),
    ])
  }
  return ok ? EXIT.ok : EXIT.failed
}
