/** The same steps on a chain with its defaults, and on chains that have other values for some of its guesses. */
import { ifEmulated, isRoot, signerOf } from "@palletsim/pallets"
import { runtimeInstanceOf } from "@palletsim/runtime"
import { createRuntime } from "palletsim"
import { weight } from "palletsim/pallets"
import { createGenerator, Random } from "../../packages/testing/src/generate/index.js"

function touched(): never {
  throw new Error("the other value was used")
}

/** It turns away whom the default takes, and takes the pallets' origins that it turns away. Root fares as before. */
const otherRule = (rule) => ({
  wanted: "another",
  match(origin, pallet) {
    const answer = rule.match(origin, pallet)
    if (isRoot(origin)) return answer
    return answer || signerOf(origin) ? undefined : { value: 1 }
  },
})

const HOOKS = {
  CallbackHandle: { created: touched, destroyed: touched },
  VotingHooks: { onBeforeVote: touched, onRemoveVote: touched },
  Freezer: { frozenBalance: touched },
  Holder: { balanceOnHold: touched },
  Paymaster: { pay: touched, checkPayment: touched },
}

function otherConfig(name, value) {
  if (name === "BaseCallFilter") return undefined
  if (name === "BlockNumberProvider") return (pallet) => pallet.blockNumber() + 1
  if (typeof value === "boolean") return !value
  if (typeof value === "function") return touched
  if (/Slash$|Destination$|^DustRemoval$/.test(name)) return touched
  return value?.wanted ? otherRule(value) : HOOKS[name]
}

const tripled =
  (weigh) =>
  (...counts) =>
    weight(3n * weigh(...counts).ref_time, 3n * weigh(...counts).proof_size)

/** Options that give another value for each entry, where one can be made up, and the entries that they change. */
function otherOptions(chain, entries) {
  const options = { config: {}, constants: {}, weights: {} }
  const changed = entries.filter(({ option: [section, pallet, name] }) => {
    if (!options[section]) return false
    const { definition, constants } = runtimeInstanceOf(chain).runtime.pallets.find(
      (each) => each.name === pallet,
    )
    if (section === "weights") {
      const weights = Object.entries(definition.weights).map(([key, weigh]) => [key, tripled(weigh)])
      options.weights[pallet] = Object.fromEntries(weights)
      return true
    }
    const number = { number: (n) => n + 1, bigint: (n) => n + 1n }[typeof constants[name]]
    const value =
      section === "config" ? otherConfig(name, definition.config[name]) : number?.(constants[name])
    if (value !== undefined) options[section][pallet] = { ...options[section][pallet], [name]: value }
    return value !== undefined
  })
  return { options, changed }
}

/** A weight that an event reports has decided nothing. */
const text = (value) =>
  JSON.stringify(value, (key, each) => {
    if (key === "actual_weight" || key === "dispatch_info") return undefined
    return typeof each === "bigint" ? `${each}` : each
  })

/** What the step did, as text, and what it says that it rested on. */
function run(chain, step) {
  if (step.op === "advance") {
    const { events, inner, assumed } = chain.advance(step.blocks)
    return { assumed, seen: text([events, inner.map(({ block, result }) => [block, result])]) }
  }
  const outcome =
    step.op === "submit"
      ? chain.submit(step.signer, step.call, { tip: step.tip })
      : chain.dispatch(step.origin, step.call)
  const changes = outcome.changes.flatMap(({ key, item, bytesAfter }) =>
    item === "System.BlockWeight" ? [] : [key, bytesAfter],
  )
  return { outcome, assumed: outcome.assumed, seen: text([outcome.result, outcome.events, changes]) }
}

function seenOn(chain, step) {
  try {
    return run(chain, step).seen
  } catch (error) {
    return error.message
  }
}

/** `silent` lists each step that went otherwise on another chain, and named none of the guesses that differ there. */
export function compareWithOthers(metadata, { seed, steps, others }) {
  const chain = createRuntime({ metadata })
  const random = new Random(seed)
  const guesses = chain.compatibility.filter(({ kind }) => kind === "assumed")
  const hands = guesses.map(() => random.pick([...Array(others).keys()]))
  const variants = Array.from({ length: others }, (_, hand) => {
    const { options, changed } = otherOptions(
      chain,
      guesses.filter((_, i) => hands[i] === hand),
    )
    return { changed, other: createRuntime({ metadata, ...options }) }
  })
  const generator = createGenerator(chain, seed, { submits: 0.1 })
  const report = { silent: [], differed: 0, quiet: 0 }
  for (let i = 0; i < steps; i++) {
    const [step, state] = [generator.next(), chain.exportState()]
    const ours = ifEmulated(() => run(chain, step))
    if (!ours) continue
    generator.observe(ours.outcome)
    if (ours.assumed.length === 0) report.quiet++
    for (const { changed, other } of variants) {
      other.importState(state)
      const seen = seenOn(other, step.call ? { ...step, call: chain.encodeCall(step.call) } : step)
      if (seen === ours.seen) continue
      report.differed++
      if (!ours.assumed.some((entry) => changed.includes(entry)))
        report.silent.push(`step ${i}: ${ours.outcome ?? "advance"}\nours: ${ours.seen}\ntheirs: ${seen}`)
    }
  }
  return report
}
