import { parseScenario, type Scenario } from "@palletsim/scenario"

export interface Lesson {
  readonly number: number
  readonly name: string
  readonly scenario: Scenario
}

/** The build puts the files of `lessons/` here. */
declare const BUNDLED_LESSONS: readonly { number: number; name: string; file: string; text: string }[]

export const lessons: readonly Lesson[] = BUNDLED_LESSONS.map(({ number, name, file, text }) => ({
  number,
  name,
  scenario: parseScenario(text, file),
}))
