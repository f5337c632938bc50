import { accounts, createRuntime, devPallets, governancePallets, UNIT } from "palletsim"
import { Balances, dbWeight, definePallet, ensureSigned } from "palletsim/pallets"
import { AccountId, StorageMap, Twox64Concat, u128 } from "palletsim/storage"
import { expect, test } from "vitest"

const { alice, bob, dave } = accounts

/** `leave` forgets to release the bond. */
function bonded(
  claims = ({ storage, holdReasons }, claim) => claim.holds(holdReasons.Bond, storage.Bonds.iter()),
) {
  const Club = definePallet({
    name: "Club",
    index: 60,
    holdReasons: ["Bond"],
    storage: { Bonds: StorageMap(Twox64Concat, AccountId, u128) },
    calls: (call) => ({
      join: call({ index: 0, weight: dbWeight(1, 1) }, ({ storage, holdReasons, use }, origin) => {
        use(Balances).hold(holdReasons.Bond, ensureSigned(origin), 5n)
        storage.Bonds.insert(ensureSigned(origin), 5n)
      }),
      leave: call({ index: 1, weight: dbWeight(1, 1) }, ({ storage }, origin) =>
        storage.Bonds.remove(ensureSigned(origin)),
      ),
    }),
    hooks: { claims },
  })
  const chain = createRuntime({ pallets: [...devPallets, Club] })
  for (const who of [alice, bob]) chain.dispatch(who, chain.tx.Club.join())
  return chain
}

test("a hold that its pallet no longer claims is a leak", () => {
  const chain = bonded()
  chain.checkInvariants({ exact: true })
  chain.dispatch(bob, chain.tx.Club.leave())
  expect(() => chain.checkInvariants()).toThrow(
    "holds: the Club.Bond hold of bob is 5, but its pallet claims 0",
  )
  chain.checkInvariants({ skip: ["holds"] })
  chain.checkInvariants({ since: chain.snapshot() })
})

test("a claim that nothing is on hold for is a fault", () => {
  const chain = bonded()
  chain.query.Club.Bonds.insert(dave, 7n)
  expect(() => chain.checkInvariants()).toThrow("the Club.Bond hold of dave is 0, but its pallet claims 7")
})

test("an account's amounts add up", () => {
  const pairs = [alice, bob].flatMap((who) => [2n, 3n].map((amount) => [who, amount]))
  const chain = bonded(({ holdReasons }, claim) => claim.holds(holdReasons.Bond, pairs))
  chain.checkInvariants()
  pairs.pop()
  expect(() => chain.checkInvariants()).toThrow("hold of bob is 5, but its pallet claims 2")
})

test("atLeast allows a greater hold, and not a smaller one", () => {
  const chain = bonded(({ storage, holdReasons }, claim) =>
    claim.holds(holdReasons.Bond, storage.Bonds.iter(), { atLeast: true }),
  )
  chain.dispatch(bob, chain.tx.Club.leave())
  chain.query.Club.Bonds.insert(alice, 4n)
  chain.checkInvariants({ exact: true })
  chain.query.Club.Bonds.insert(alice, 6n)
  expect(() => chain.checkInvariants()).toThrow("hold of alice is 5, but its pallet claims 6")
})

test.each([
  [(_, claim) => claim.holds("Bond", []), /claim.holds: the reason/],
  [({ holdReasons }, claim) => claim.holds(holdReasons.Bond, alice, 5n), /claim.holds/],
  [({ holdReasons }, claim) => claim.holds(holdReasons.Bond, [alice, 5n]), /a list of \[who, amount\]/],
  [
    ({ holdReasons }, claim) => [1, 2].map(() => claim.holds(holdReasons.Bond, [])),
    /all the holds for Club.Bond at once/,
  ],
])("a wrong claim names its cause (%#)", (claims, message) => {
  expect(() => bonded(claims).checkInvariants()).toThrow(message)
})

test("Collective and Preimage claim their deposits", () => {
  const chain = createRuntime({ pallets: governancePallets })
  const { tx } = chain
  const proposal = tx.System.remark({ remark: "0x" })
  chain.dispatch(dave, tx.TechnicalCommittee.propose({ threshold: 2, proposal, length_bound: 99 }))
  chain.dispatch(alice, tx.Preimage.note_preimage({ bytes: "0x01" }))
  chain.checkInvariants({ exact: true })
  for (const [who, type, name] of [
    [dave, "TechnicalCommittee", "ProposalSubmission"],
    [alice, "Preimage", "Preimage"],
  ]) {
    const fork = chain.fork()
    fork.pallets.Balances.release({ type, value: { type: name } }, who, 1_000n * UNIT, "BestEffort")
    expect(() => fork.checkInvariants()).toThrow(`holds: the ${type}.${name} hold of`)
  }
})
