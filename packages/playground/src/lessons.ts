export interface Lesson {
  readonly number: number
  readonly name: string
  readonly file: string
  readonly text: string
}

/** The build puts the files of `lessons/` here. */
declare const BUNDLED_LESSONS: readonly Lesson[]

export const lessons = BUNDLED_LESSONS
