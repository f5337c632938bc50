import { accounts, createRuntime } from "palletsim"
import { expect, test } from "vitest"

const { alice, bob } = accounts
const chain = createRuntime()
const { tx } = chain
const empty = tx.System.remark({ remark: "0x" })
const many = tx.Utility.batch({ calls: new Array(87_000).fill(empty) })

// Each number is the longest remark that the reference still decodes beside that call and the 87,000.
test.each([
  ["a plain call", empty, 72_640],
  ["boxed calls", tx.Utility.if_else({ main: empty, fallback: empty }), 72_256],
  ["a boxed origin", tx.Utility.dispatch_as({ as_origin: bob, call: empty }), 72_408],
  ["accounts", tx.Council.set_members({ new_members: [alice, bob], prime: bob, old_count: 1 }), 72_576],
  [
    "pairs of bytes",
    tx.System.set_storage({
      items: [
        ["0x01", "0x0203"],
        ["0x", "0x04"],
      ],
    }),
    72_540,
  ],
  [
    "a raw address",
    tx.Balances.transfer_all({ dest: { type: "Raw", value: "0x010203" }, keep_alive: true }),
    72_637,
  ],
])(
  "an extrinsic with %s is invalid from the byte at which Rust would take over 16 MiB",
  (_, call, longest) => {
    const submit = (length) =>
      chain
        .fork()
        .submit(
          alice,
          tx.Utility.batch({ calls: [many, call, tx.System.remark({ remark: new Uint8Array(length) })] }),
        )
    expect(submit(longest).included).toBe(true)
    const { error, included, changes } = submit(longest + 1)
    expect([error.name, included, changes]).toEqual(["InvalidTransaction.Call", false, []])
    expect(error.message).toContain("takes 16777217 bytes of memory")
  },
)
