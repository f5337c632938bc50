/** Cuts a difference down to a few steps. */
import { runtimeInstanceOf } from "@palletsim/runtime"
import type { Chain } from "palletsim"
import { createChain } from "./chains.js"
import { type Difference, replay } from "./episodes.js"
import type { Json } from "./protocol.js"
import type { Reference } from "./reference.js"

/** The calls directly within a call. */
function innerCalls(chain: Chain, bytes: string): string[] {
  const { calls } = runtimeInstanceOf(chain).runtime
  try {
    const args = Object.values(calls.check(bytes).value.value ?? {}).flat()
    return args
      .filter((arg) => Object.hasOwn(calls.pallets.get(arg?.type)?.() ?? {}, arg?.value?.type))
      .map((call) => calls.encode(call))
  } catch {
    // The difference may be that these bytes do not decode.
    return []
  }
}

const without = (object: Json, key: string) =>
  Object.fromEntries(Object.entries(object).filter(([name]) => name !== key))

/** Requests like this one, but plainer. */
function* simpler(chain: Chain, request: Json): Generator<Json> {
  if (request.op === "reset") {
    for (const section of ["genesis", "constants"]) {
      for (const [pallet, fields] of Object.entries<Json>(request[section] ?? {})) {
        yield { ...request, [section]: without(request[section], pallet) }
        if (section === "constants" && Object.keys(fields).length > 1) {
          for (const name of Object.keys(fields))
            yield { ...request, constants: { ...request.constants, [pallet]: without(fields, name) } }
        }
      }
    }
  }
  if (request.op === "advance" && request.blocks > 1) yield { ...request, blocks: 1 }
  if (request.op === "submit") yield { op: "dispatch", origin: request.signer, call: request.call }
  if (request.tip) yield without(request, "tip")
  if (request.call) {
    for (const call of innerCalls(chain, request.call)) {
      yield { ...request, call }
      yield { op: "dispatch", origin: "root", call }
    }
  }
}

/** Drops runs of steps, halving their length, then simplifies those left, until neither keeps a difference. */
export async function shrink(reference: Pick<Reference, "record">, found: Difference): Promise<Difference> {
  let least = found
  const chain = createChain({ chain: found.exchanges[0]?.request.chain })
  const requests = () => least.exchanges.map(({ request }) => request)
  async function keeps(candidate: Json[]): Promise<boolean> {
    const exchanges = await reference.record(candidate)
    // Without its chain, the reference refuses every step, which is no difference worth keeping.
    const difference = replay(exchanges[0]?.answer.state ? exchanges : exchanges.slice(0, 1))
    least = difference ?? least
    return difference !== undefined
  }
  for (let before: Difference | undefined; before !== least; ) {
    before = least
    for (
      let size = Math.ceil(least.exchanges.length / 2);
      size >= 1;
      size = size > 1 ? Math.ceil(size / 2) : 0
    ) {
      for (
        let end = least.exchanges.length - 1;
        end > 1;
        end = Math.min(end - size, least.exchanges.length - 1)
      ) {
        const start = Math.max(end - size, 1)
        await keeps(requests().toSpliced(start, end - start))
      }
    }
    for (let i = 0; i < least.exchanges.length; i++) {
      for (const request of simpler(chain, requests()[i])) {
        if (!(await keeps(requests().with(i, request)))) continue
        i--
        break
      }
    }
  }
  return least
}
