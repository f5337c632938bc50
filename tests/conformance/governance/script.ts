/** What the governance chain's openings are written with. */
import { type Call, type Chain, origins } from "palletsim"
import type { GeneratorContext } from "../../../packages/testing/src/generate/context.js"
import { by, type Opening, type Sender } from "../dev/limits.js"
import { rewrite } from "../dev/planted.js"
import type { Json } from "../protocol.js"

export const council = (ayes: number, seats: number) => origins.members("Council", ayes, seats)
export const committee = (ayes: number, seats: number) => origins.members("TechnicalCommittee", ayes, seats)
export const plainOrigin = (name: string) => origins.of("Origins", name)
export const advance = (blocks: number) => ({ op: "advance", blocks })

function toolsFor(chain: Chain, { random }: GeneratorContext) {
  const { tx, query, constants }: Json = chain
  const remark = (text: string | number): Call => tx.System.remark_with_event({ remark: `#${text}` })
  const inline = (call: Call) => ({ type: "Inline", value: chain.encodeCall(call) })
  return {
    chain,
    tx,
    query,
    constants,
    random,
    remark,
    inline,
    now: (): number => query.System.Number.get(),
    by: (who: Sender, call: Call) => by(chain, who, call),
    rewrite: (item: Json, keys: unknown[], change: (old: Json) => unknown) =>
      rewrite(chain, item, keys, change),
    /** A call that declares this `ref_time`, and does next to nothing. */
    heavy: (ref_time: bigint): Call =>
      tx.Utility.with_weight({ call: remark("heavy"), weight: { ref_time, proof_size: 0n } }),
    schedule: (when: number, call: Call, maybe_periodic?: [number, number]) =>
      by(chain, "root", tx.Scheduler.schedule({ when, maybe_periodic, priority: random.below(2), call })),
    /** The arguments of a `submit` to either instance of Referenda. */
    referendum: (proposal_origin: unknown, call: Call = remark("enacted")) => ({
      proposal_origin,
      proposal: inline(call),
      enactment_moment: { type: "After", value: 0 },
    }),
  }
}

export const script = (
  focus: string,
  requests: (tools: ReturnType<typeof toolsFor>) => Iterable<Json>,
  constants?: Json,
): Opening => ({ focus, constants, requests: (chain, context) => requests(toolsFor(chain, context)) })

/** An aye or a nay, as the byte that both voting pallets store. */
export const standard = (aye: boolean, balance: bigint, conviction = 1) => ({
  type: "Standard",
  value: { vote: (aye ? 128 : 0) + conviction, balance },
})
