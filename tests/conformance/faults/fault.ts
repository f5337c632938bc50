/** Small mistakes that the recorded set must notice. Each replaces one piece of text, which must occur once in its file. */
export interface Fault {
  readonly name: string
  readonly file: string
  readonly right: string
  readonly wrong: string
}

/** By file under `packages/`: what goes wrong, the text, and its replacement. */
export type FaultsByFile = Record<string, readonly (readonly [name: string, right: string, wrong: string])[]>

export const faultsOf = (byFile: FaultsByFile): readonly Fault[] =>
  Object.entries(byFile).flatMap(([file, faults]) =>
    faults.map(([name, right, wrong]) => ({ name, file: `packages/${file}`, right, wrong })),
  )
