/** Keeps the address bar and the page in step, so that a reload or the browser's Back button loses nothing. */
import { chainNameOf, toScenario } from "@palletsim/scenario"
import { quote, suggest } from "@palletsim/storage"
import { useLayoutEffect, useState } from "preact/hooks"
import { attempt, messageOf } from "./attempt.js"
import { type Lesson, lessons } from "./lessons.js"
import { blankFragment, lessonFragment, readFragment, scenarioFragment, type Target } from "./link.js"
import { BLANKS, play, type Session } from "./session.js"

/** What is on show: a session, after this many of its steps. */
export interface View {
  readonly session: Session
  readonly position: number
}

export interface Notice {
  readonly text: string
  /** The view that Undo restores. A notice without one is an error. */
  readonly undo?: View
}

/** The lesson that this is, if nothing in it was changed. */
export const lessonOf = ({ scenario }: Session): Lesson | undefined =>
  lessons.find((lesson) => lesson.scenario === scenario)

function viewOf(target: Exclude<Target, { kind: "home" }>): View {
  if (target.kind === "blank") return { session: play(toScenario(BLANKS[target.chain])), position: 0 }
  const { scenario } = target.kind === "lesson" ? findLesson(target.name) : target
  return { session: play(scenario), position: Math.min(target.step, scenario.steps.length) }
}

function findLesson(name: string): Lesson {
  const names = lessons.map((lesson) => lesson.name)
  const lesson = lessons[names.indexOf(name)]
  if (!lesson) throw new Error(`There is no lesson called ${quote(name)}; ${suggest(name, names)}`)
  return lesson
}

async function fragmentOf({ session, position }: View): Promise<string> {
  const lesson = lessonOf(session)
  if (lesson) return lessonFragment(lesson.name, position)
  const { data } = session.scenario
  const chain = chainNameOf(session.scenario)
  return data === BLANKS[chain] ? blankFragment(chain) : scenarioFragment(data, position)
}

interface State {
  readonly page: "loading" | "home" | "scenario"
  /** It outlives a visit to the home page. */
  readonly view?: View | undefined
  readonly notice?: Notice | undefined
}

export function useAddress() {
  const [state, setState] = useState<State>({ page: "loading" })
  const { page, view } = state

  const notify = (notice: Notice | undefined) =>
    setState((old) => ({ ...old, page: old.page === "loading" ? "home" : old.page, notice }))

  function show(next: View, notice?: Notice): void {
    if (page === "home") history.pushState(null, "")
    setState({ page: "scenario", view: next, notice })
  }

  useLayoutEffect(() => {
    let latest = 0
    async function follow() {
      const turn = ++latest
      try {
        const target = await readFragment(location.hash)
        if (turn !== latest) return
        if (target.kind === "home") setState((old) => ({ page: "home", view: old.view }))
        else setState({ page: "scenario", view: viewOf(target) })
      } catch (error) {
        if (turn === latest) notify({ text: `This link cannot be opened. ${messageOf(error)}` })
      }
    }
    follow()
    addEventListener("hashchange", follow)
    return () => removeEventListener("hashchange", follow)
  }, [])

  useLayoutEffect(() => {
    if (page !== "scenario" || !view) return
    const from = location.hash
    let isCurrent = true
    fragmentOf(view).then(
      // Safari refuses more than a hundred of these in a short while; the next one catches up.
      (fragment) =>
        isCurrent && location.hash === from && attempt(() => history.replaceState(null, "", fragment)),
      (error) => isCurrent && notify({ text: `${messageOf(error)}. A reload would lose the latest changes` }),
    )
    return () => {
      isCurrent = false
    }
  }, [page, view])

  return { ...state, show, notify }
}
