/** What `whoCan` found, for the command line. */
import type { Call, Caller } from "@palletsim/pallets"
import { origins } from "@palletsim/runtime"
import { type Answer, type Route, type Scope, writeValue } from "@palletsim/scenario"
import { forCommandLine } from "./advice.js"

/** The answer, with flags in place of the code that its cuts advise. */
export const rewordCuts = (answer: Answer): Answer => ({
  ...answer,
  cuts: answer.cuts.map(({ kind, message }) => ({ kind, message: forCommandLine(message) })),
})

/** A coalition's steps are written as a scenario's, so they can be run as they are. */
export function answerJson(scope: Scope, answer: Answer): object {
  const { OriginCaller, RuntimeCall } = scope.runtime.types
  const originJson = (origin: Caller) => writeValue(scope, OriginCaller, origin, { plain: true })
  const callJson = (call: Call) => writeValue(scope, RuntimeCall, call, { plain: true })
  const routeJson = ({ origin, how, call, through }: Route): object => ({
    origin: originJson(origin),
    how,
    call: call && callJson(call),
    through: through.map(routeJson),
  })
  return {
    complete: answer.complete,
    coalitions: answer.coalitions.map(({ signers, steps, routes }) => ({
      signers: signers.map((who) => originJson(origins.signed(who))),
      steps: steps.map((step) =>
        step.op === "advance"
          ? { advance: String(step.blocks) }
          : { from: originJson(step.origin), dispatch: callJson(step.call) },
      ),
      routes: routes.map(routeJson),
    })),
    cuts: rewordCuts(answer).cuts,
    assumed: answer.assumed.map(({ message, option }) => ({ message, option: option?.join(".") })),
    unknownCalls: answer.unknownCalls.map(({ origin, hash }) => ({ origin: originJson(origin), hash })),
    states: answer.states,
  }
}
