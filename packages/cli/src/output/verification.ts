/** What `verify` found, for a person and as JSON. */
import { joined, type Printer, render, row, type Text, toned } from "@palletsim/runtime"
import { ASPECTS, type Kind, type Share, type Tally, type Verification } from "@palletsim/wasm"
import { counted, indented, labelled, wrapped } from "./print.js"

/** Rounded down, so that no share that has a difference shows as 100%. */
export const percentOf = ({ agreed, of }: Share): string =>
  of === 0 ? "none" : `${(Math.floor((10_000 * agreed) / of) / 100).toFixed(2)}%`

const sum = (counts: readonly number[]) => counts.reduce((a, b) => a + b, 0)

function stepLine(printer: Printer, step: Kind["steps"][number]): Text {
  if (step.op === "advance") return row(`advance ${step.blocks}`)
  if (step.op === "dispatch") return row(printer.origin(step.origin), " dispatches ", printer.call(step.call))
  const signer = printer.origin({ type: "system", value: { type: "Signed", value: step.signer } })
  return row(signer, " submits ", printer.call(step.call), step.tip > 0n ? `, tipping ${step.tip}` : "")
}

function shareLines({ shares, couldNotRun }: Tally): Text[] {
  const line = (share: Share) =>
    row(percentOf(share).padStart(7), toned("faint", `  ${share.agreed} of ${share.of}`))
  return labelled([
    ...ASPECTS.map((aspect) => [aspect, line(shares[aspect])] as const),
    ["all five", line(shares.all)],
    ["could not run", `${String(couldNotRun).padStart(7)}`],
  ])
}

function reachLines({ steps, pallets, blocksOpened, hookEvents }: Tally): Text[] {
  const reached = Object.entries(pallets)
  const [succeeded, agreed] = [
    sum(reached.map(([, each]) => each.succeeded)),
    sum(reached.map(([, each]) => each.agreed)),
  ]
  const emitted = Object.entries(hookEvents).sort(([a], [b]) => (a < b ? -1 : 1))
  return [
    row(
      `Of ${counted(steps.dispatch + steps.submit, "call")}, ${succeeded} succeeded in the runtime, and ${agreed} of those agree:`,
    ),
    ...indented(
      2,
      labelled(
        reached.map(([name, each]) => [
          name,
          `${each.succeeded} of ${each.steps} succeeded, ${each.agreed} agree`,
        ]),
      ),
    ),
    row(
      `${counted(steps.advance, "advance")} opened ${counted(blocksOpened, "block")} in the runtime${emitted.length > 0 ? ", whose hooks emitted:" : "."}`,
    ),
    ...indented(2, labelled(emitted.map(([name, count]) => [name, `${count}`]))),
  ]
}

function gapLines({ unproven, notEmulated }: Tally, width: number): Text[] {
  const list = (title: string, calls: readonly string[]) =>
    calls.length === 0 ? [] : [row(title), ...indented(2, wrapped(calls.join(", "), width - 2))]
  return [
    ...list("No step that agrees shows these calls succeed:", [...unproven]),
    ...list("These are not emulated, so no step makes them:", notEmulated),
  ]
}

function kindLines(printer: Printer, { count, mismatch, steps, startsAt }: Kind): Text[] {
  const { runtime, palletsim } = mismatch.show(printer)
  const start = startsAt === undefined ? "From genesis:" : `From the state before step ${startsAt}:`
  return [
    [],
    joined([toned("bad", counted(count, "step")), toned("name", mismatch.kind)], row(": ")),
    ...indented(2, [
      toned("faint", start),
      ...indented(
        2,
        steps.map((step) => stepLine(printer, step)),
      ),
      ...labelled([
        ["runtime", runtime],
        ["palletsim", palletsim],
      ]),
    ]),
  ]
}

export const verificationLines = (
  printer: Printer,
  { tally, kinds, endsBlocks }: Verification,
  width: number,
): Text[] => [
  row("Steps that agree in"),
  ...indented(2, shareLines(tally)),
  [],
  ...reachLines(tally),
  ...(endsBlocks
    ? []
    : [row("The runtime ends no block without its inherents, so only their openings are compared.")]),
  ...gapLines(tally, width),
  ...kinds.flatMap((kind) => kindLines(printer, kind)),
]

export const verificationJson = (printer: Printer, { tally, kinds, endsBlocks }: Verification): object => ({
  endsBlocks,
  ...tally,
  unproven: [...tally.unproven],
  differences: kinds.map(({ count, mismatch, steps, startsAt }) => {
    const { runtime, palletsim } = mismatch.show(printer)
    return {
      kind: mismatch.kind,
      aspect: mismatch.aspect ?? null,
      count,
      startsAt: startsAt ?? null,
      steps: steps.map((step) => render(stepLine(printer, step))),
      runtime: render(runtime),
      palletsim: render(palletsim),
    }
  }),
})
