import { row, toned } from "@palletsim/runtime"
import { parseScenario } from "@palletsim/scenario"
import { unknown } from "../arguments.js"
import {
  type Arguments,
  EXIT,
  type Help,
  noMoreWords,
  type Run,
  type Terminal,
  UsageError,
} from "../command.js"
import { findLesson, readLessons } from "../lessons.js"
import { json, TREE } from "../options.js"
import { printJson, printLines } from "../output/print.js"
import { runFiles } from "./run.js"

export const help: Help = {
  usage: ["learn", "learn LESSON"],
  details: "A lesson goes by its number or its name. Each is a scenario that you can copy and change.",
  options: { source: { help: "Print the lesson's scenario instead of running it" }, ...TREE, json },
  examples: ["learn 2", "learn two-thirds --source > mine.yaml"],
}

function list(args: Arguments, terminal: Terminal): number {
  if (args.flag("source")) throw new UsageError("--source needs a lesson's number or name")
  const lessons = readLessons().map(({ number, name, text, file }) => {
    const { title = "", about } = parseScenario(text, file)
    return { number, name, title, about }
  })
  const width = Math.max(...lessons.map(({ name }) => name.length))
  const lines = lessons.map(({ number, name, title }) =>
    row(toned("number", String(number).padStart(2)), "  ", toned("name", name.padEnd(width)), "  ", title),
  )
  if (args.flag("json")) printJson(terminal, lessons)
  else printLines(terminal, [...lines, [], row('Run one by its number or name: "palletsim learn 2".')])
  return EXIT.ok
}

export const run: Run = async (args, terminal) => {
  noMoreWords(args, 1)
  const [word] = args.words
  if (word === undefined) return list(args, terminal)
  const lesson = findLesson(word)
  if (!lesson)
    throw await unknown(
      "lesson",
      word,
      readLessons().map(({ name }) => name),
    )
  if (!args.flag("source")) return runFiles([lesson], args, terminal)
  terminal.out(lesson.text)
  return EXIT.ok
}
