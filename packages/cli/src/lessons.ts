import { readdirSync, readFileSync } from "node:fs"
import { join } from "node:path"
import { ownPackage } from "./package-root.js"

export interface Lesson {
  readonly number: number
  /** Such as `two-thirds`. */
  readonly name: string
  /** Its path within the package. */
  readonly file: string
  /** The scenario, for `parseScenario`. */
  readonly text: string
}

/** The files in `lessons/`, in order. It is plain JSON, so a browser bundle takes it through esbuild's `define`. */
export function readLessons(): Lesson[] {
  const folder = join(ownPackage().folder, "lessons")
  return readdirSync(folder)
    .sort()
    .flatMap((file) => {
      const [, number, name] = /^(\d+)-(.+)\.yaml$/.exec(file) ?? []
      if (name === undefined) return []
      const text = readFileSync(join(folder, file), "utf8")
      return [{ number: Number(number), name, file: `lessons/${file}`, text }]
    })
}

export const findLesson = (word: string): Lesson | undefined =>
  readLessons().find(({ number, name }) => name === word || (/^\d+$/.test(word) && number === Number(word)))
