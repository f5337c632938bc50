import { messageOf } from "./attempt.js"
import { readScenarioFile } from "./files.js"
import { lessons } from "./lessons.js"
import { blankFragment, lessonFragment } from "./link.js"
import { play, titleOf } from "./session.js"
import { count, Prose } from "./ui/text.js"
import type { Notice, View } from "./use-address.js"

interface Props {
  readonly last: View | undefined
  show(view: View): void
  notify(notice: Notice): void
}

export function Home({ last, show, notify }: Props) {
  async function open(input: HTMLInputElement) {
    const [file] = Array.from(input.files ?? [])
    try {
      if (file) show({ session: play(await readScenarioFile(file)), position: 0 })
    } catch (error) {
      notify({ text: `This file cannot be opened. ${messageOf(error)}` })
    }
    input.value = ""
  }

  return (
    <div class="home">
      <h1>See what a call really does</h1>
      <p class="lede">
        An emulator of Substrate’s FRAME pallets runs in this page. Send a call, and watch the calls within
        it, its events and every storage key that it touches. Nothing leaves your browser.
      </p>
      <div class="actions">
        <a class="button primary" href={blankFragment("dev")}>
          Start with a fresh chain
        </a>
        <a class="button" href={blankFragment("governance")}>
          Start with the governance chain
        </a>
        <label class="button">
          Open a scenario file
          <input
            class="unseen"
            type="file"
            accept=".yaml,.yml,.json"
            onChange={(event) => open(event.currentTarget)}
          />
        </label>
        {last && (
          <button type="button" onClick={() => show(last)}>
            Return to “{titleOf(last.session.scenario)}”
          </button>
        )}
      </div>
      <h2>Lessons</h2>
      <ol class="lessons">
        {lessons.map(({ number, name, scenario }) => (
          <li key={name}>
            <span class="numeral" aria-hidden="true">
              {number}
            </span>
            <div>
              <h3>
                <a href={lessonFragment(name)}>{scenario.title}</a>
              </h3>
              <p>
                <Prose text={scenario.about ?? ""} />
              </p>
              <p class="faint">{count(scenario.steps.length, "step")}</p>
            </div>
          </li>
        ))}
      </ol>
    </div>
  )
}
