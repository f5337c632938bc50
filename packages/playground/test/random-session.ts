import { openChain, runStep as runScenarioStep, startScenario, toScenario, toStep } from "@palletsim/scenario"
import { createGenerator, runStep } from "../../testing/src/generate/index.js"
import { callDraftOf, FIRST_DRAFT, toStepData } from "../src/form/step-draft.js"
import { BLANKS, play } from "../src/session.js"

/** Random steps, run on a chain directly and also put through the form's drafts into a session. */
export function randomSession(seed, length, name = "dev") {
  const chain = openChain({ chain: name })
  const generator = createGenerator(chain, seed, { submits: 0.3 })
  const steps = []
  let state = startScenario(toScenario(BLANKS[name]))
  for (let i = 0; i < length; i++) {
    const step = generator.next()
    generator.observe(runStep(chain, step))
    const origin = step.origin ?? { type: "system", value: { type: "Signed", value: step.signer } }
    const draft =
      step.op === "advance"
        ? { kind: "advance", blocks: String(step.blocks) }
        : { ...callDraftOf(state.scope, origin, step.call, step.op === "submit"), tip: String(step.tip ?? 0) }
    steps.push(toStepData(state, { ...FIRST_DRAFT, ...draft }, `pure${i}`))
    state = runScenarioStep(state, toStep(steps[i])).state
  }
  return {
    chain,
    session: play(toScenario({ ...BLANKS[name], title: `Random steps from seed ${seed}`, steps })),
  }
}
