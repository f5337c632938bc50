/** Acting as governance through a node, as Chopsticks tests do. */
import { blake2_256 } from "palletsim/storage"
import { describe, expect, test } from "vitest"
import { rawClient, start } from "../clients/harness.js"
import { chainOf } from "./blobs.js"

const LATER = 1_000_000

describe.each(["polkadot", "polkadot14"] as const)("on %s, a task that dev_setStorage wrote", (name) => {
  const cases = [1, 2, 40].flatMap((delay) =>
    ["left", "set", "removed"].flatMap((since) =>
      [0, 500].map((more) => [delay, since, delay + more] as const),
    ),
  )

  test.each(cases)(
    "runs %i blocks on, with IncompleteSince %s and %i blocks made",
    async (delay, since, count) => {
      const { chain, node } = start({}, chainOf(name))
      const { request } = rawClient(node)
      // The task schedules another, whose block shows when it ran.
      const call = chain.tx.System.remark({ remark: "0x" })
      const bytes = chain.encodeCall(
        chain.tx.Scheduler.schedule_after({ after: LATER - 1, priority: 0, call }),
      )
      const [hash, len] = [blake2_256(bytes), bytes.length / 2 - 1]
      const when = Number((await request("chain_getHeader")).number) + delay
      await request("dev_setStorage", {
        Preimage: { PreimageFor: [[[[hash, len]], Array.from(Buffer.from(bytes.slice(2), "hex"))]] },
        Scheduler: {
          Agenda: [
            [
              [when],
              [
                {
                  call: delay === 2 ? { Lookup: { hash, len } } : { Inline: bytes },
                  origin: { system: "Root" },
                },
              ],
            ],
          ],
          ...(since !== "left" && { IncompleteSince: since === "set" ? when : null }),
        },
      })
      await request("dev_newBlock", { count })

      expect([...chain.query.Scheduler.Agenda.iterKeys()]).toEqual([when + LATER])
    },
  )
})
