/** Handlers and pallets that stand in for the governance pallets. */
import { accounts, createRuntime, origins } from "palletsim"
import { definePallet, Preimage, ZERO_WEIGHT } from "palletsim/pallets"
import { AccountId, Bytes, Hash, Identity, StorageMap } from "palletsim/storage"
import { expect, test } from "vitest"
import { blobs } from "./blobs.js"

const { alice } = accounts
const metadata = blobs.kitchensink
const hash = `0x${"11".repeat(32)}` as const
const whyNot = ({ compatibility }, name: string) =>
  compatibility.find(({ pallet, part }) => pallet === name && part === "pallet")?.message

test("a handler runs beside the pallet's other calls, and the storage that it keeps breaks no invariant", () => {
  const chain = createRuntime({
    metadata,
    handlers: {
      Scheduler: { cancel_named: ({ storage }, _, { id }) => storage.Lookup?.insert(id, [9, 9]) },
    },
  })
  expect(chain.dispatch(alice, chain.tx.Scheduler.cancel_named({ id: hash })).ok).toBe(true)
  expect(chain.query.Scheduler.Lookup.get(hash)).toEqual([9, 9])
  chain.checkInvariants()
  const call = chain.tx.System.remark({ remark: "0x" })
  expect(chain.dispatch(origins.root, chain.tx.Scheduler.schedule({ when: 5, priority: 0, call })).ok).toBe(
    true,
  )
})

test("handlers keep the values that metadata gives, until config asks for our pallet", () => {
  function voteWith(options) {
    let given: unknown
    const vote = ({ emit }, _, { ref_index, vote }) => {
      given = vote.value.vote
      emit.Voted({ voter: alice, ref_index, vote })
    }
    const chain = createRuntime({ metadata, handlers: { Democracy: { vote } }, ...options })
    const standard = { type: "Standard", value: { vote: 0x81, balance: 5n } } as const
    const { events } = chain.dispatch(alice, chain.tx.Democracy.vote({ ref_index: 0, vote: standard }))
    expect(events).toMatchObject([{ value: { value: { vote: { value: { vote: given } } } } }])
    return { given, why: whyNot(chain, "Democracy") }
  }
  expect(voteWith({})).toEqual({
    given: 0x81,
    why: "Democracy is not emulated: it has handlers, and palletsim's pallet would change the shape of the arguments of vote; to have both, give config: { Democracy: {} }",
  })
  expect(voteWith({ config: { Democracy: {} } })).toMatchObject({ given: { aye: true }, why: undefined })
})

test.each([undefined, "pallet_preimage"])(
  "a Preimage of the user's own, of the crate %s, keeps its config and leaves those that need ours to handlers",
  (crate) => {
    const Mine = definePallet({
      name: "Preimage",
      index: 0,
      ...(crate && { crate }),
      config: { Keeper: accounts.bob },
      storage: { Keepers: StorageMap(Identity, Hash, AccountId) },
      calls: (call) => ({
        note_preimage: call(
          { index: 0, args: { bytes: Bytes }, weight: ZERO_WEIGHT },
          ({ storage, config }) => storage.Keepers.insert(hash, config.Keeper),
        ),
      }),
    })
    const chain = createRuntime({ metadata, pallets: [Mine], config: { Preimage: { Keeper: alice } } })
    chain.dispatch(alice, chain.tx.Preimage.note_preimage({ bytes: "0x01" }))
    expect(chain.query.Preimage.Keepers.get(hash)).toBe(alice)
    for (const name of ["Scheduler", "Whitelist", "Democracy", "Referenda"])
      expect(whyNot(chain, name)).toContain(`${name} is not emulated`)
    expect(chain.advance(1_000_000).inner).toEqual([])
    chain.checkInvariants()
  },
)

test("our own Preimage under other settings serves the pallets that need one", () => {
  const chain = createRuntime({ metadata, pallets: [Preimage.with({ constants: { BaseDeposit: 0n } })] })
  expect(whyNot(chain, "Scheduler")).toBeUndefined()
})
