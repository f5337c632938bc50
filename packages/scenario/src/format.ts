/**
 * The outline of the scenario format. Files and links in this format are stored for good: what version 1
 * means must never change, and anything new must be an error to older readers, as unknown keys are.
 */
import { isRecord } from "@palletsim/storage"
import { type Data, DataNode } from "./data-node.js"
import { parseData } from "./text.js"

export const FORMAT_VERSION = 1

const SECTIONS = [
  "palletsim",
  "title",
  "about",
  "chain",
  "token",
  "accounts",
  "calls",
  "constants",
  "genesis",
  "steps",
] as const

/** What a step can do, with the options that each action takes. */
const ACTIONS = {
  dispatch: ["from", "pure"],
  submit: ["from", "pure", "tip"],
  advance: [],
  read: [],
  write: [],
  clear: [],
  whoCan: [],
} as const satisfies Record<string, readonly string[]>

export type Action = keyof typeof ACTIONS

const ACTION_NAMES = Object.keys(ACTIONS) as Action[]
const ACTION_OPTIONS = ["from", "pure", "tip"] as const
const STEP_KEYS = ["say", ...ACTION_NAMES, ...ACTION_OPTIONS, "expect"] as const

export type StepData = { readonly [Key in (typeof STEP_KEYS)[number]]?: Data }

/** A whole scenario as plain data, which `printData` and `JSON.stringify` both write in a form that parses. */
export type ScenarioData = { readonly [Key in Exclude<(typeof SECTIONS)[number], "steps">]?: Data } & {
  readonly steps: readonly StepData[]
}

export interface Step {
  readonly say: string | undefined
  /** `undefined` for a step that only narrates or checks. */
  readonly action: Action | undefined
  readonly node: DataNode
}

export interface Scenario {
  readonly title: string | undefined
  readonly about: string | undefined
  readonly steps: readonly Step[]
  readonly data: ScenarioData
  readonly sections: Readonly<Record<(typeof SECTIONS)[number], DataNode>>
}

export function toStep(step: DataNode | StepData): Step {
  const node = step instanceof DataNode ? step.withData(step.data, "A step") : new DataNode(step, "A step")
  const fields = node.fields(STEP_KEYS)
  if (node.entries().length === 0) node.fail("A step is empty")
  const [action, second] = ACTION_NAMES.filter((name) => fields[name].isGiven)
  if (second) fields[second].fail(`A step does one thing, but this has both ${action} and ${second}`)
  for (const name of ACTION_OPTIONS.filter((each) => fields[each].isGiven)) {
    const owners = ACTION_NAMES.filter((owner) => ACTIONS[owner].some((each) => each === name))
    if (!action || !owners.includes(action))
      fields[name].fail(`${name} goes only with ${owners.join(" or ")}`)
  }
  return { say: fields.say.optionalText(), action, node }
}

/** This comes first, since a newer format may have any keys at all. */
function checkVersion(root: DataNode): void {
  const version = root.at("palletsim")
  if (!isRecord(root.data) || !version.isGiven)
    root.fail(`This is not a scenario: it must be a mapping with "palletsim: ${FORMAT_VERSION}"`)
  const text = String(version.data)
  if (!/^[1-9]\d{0,8}$/.test(text)) version.mustBe(`the format's version, ${FORMAT_VERSION}`)
  if (Number(text) > FORMAT_VERSION) {
    version.fail(
      `This scenario is in format ${text}, but this palletsim reads up to format ${FORMAT_VERSION}; upgrade it`,
    )
  }
}

/** Checks a scenario's outline. Its values need a runtime, so `startScenario` checks those. */
export function toScenario(scenario: DataNode | ScenarioData): Scenario {
  const root = scenario instanceof DataNode ? scenario : new DataNode(scenario, "The scenario")
  checkVersion(root)
  const sections = root.fields(SECTIONS)
  return {
    title: sections.title.optionalText(),
    about: sections.about.optionalText(),
    steps: sections.steps.items("a list of steps").map(toStep),
    data: root.data as ScenarioData,
    sections,
  }
}

/** A scenario from YAML or JSON. Errors are `ScenarioError`s that name `file`, the line and the column. */
export const parseScenario = (text: string, file = "scenario"): Scenario =>
  toScenario(parseData(text, "The scenario", file))
