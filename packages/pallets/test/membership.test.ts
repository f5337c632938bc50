import "palletsim/vitest"
import { accounts, collective, createRuntime, devPallets, governancePallets, origins } from "palletsim"
import { definePallet, Membership, System } from "palletsim/pallets"
import { AccountId, Option, Vec } from "palletsim/storage"
import { expect, test } from "vitest"

const { alice, bob, charlie, dave, eve, ferdie } = accounts
const { root } = origins

function setUp(options = {}) {
  const chain = createRuntime({ pallets: governancePallets, ...options })
  const { Members, Prime } = chain.query.TechnicalCommittee
  return { chain, calls: chain.tx.TechnicalMembership, seats: () => Members.get(), prime: () => Prime.get() }
}

test("genesis seats the collective, and each change follows", () => {
  const { chain, calls, seats } = setUp()
  expect(seats()).toEqual([dave, eve, ferdie].sort())
  expect(chain.dispatch(origins.of("Origins", "GeneralAdmin"), calls.add_member({ who: alice }))).toEmit(
    "TechnicalMembership.MemberAdded",
  )
  chain.dispatch(root, calls.remove_member({ who: dave }))
  chain.dispatch(root, calls.swap_member({ remove: eve, add: bob }))
  expect(seats()).toEqual([alice, bob, ferdie].sort())
  expect(chain.pallets.TechnicalMembership.sortedMembers()).toEqual(seats())
  expect(chain.pallets.TechnicalMembership.contains(dave)).toBe(false)
})

test("each refusal names the account or the count", () => {
  const { chain, calls } = setUp({ constants: { TechnicalMembership: { MaxMembers: 3 } } })
  expect(chain.dispatch(dave, calls.add_member({ who: alice }))).toFailWith("BadOrigin")
  expect(chain.dispatch(root, calls.add_member({ who: dave }))).toFailWith(
    "TechnicalMembership.AlreadyMember",
  )
  expect(chain.dispatch(root, calls.add_member({ who: bob }))).toFailWith(
    "TechnicalMembership.TooManyMembers",
    "4 members, but MaxMembers is 3",
  )
  expect(chain.dispatch(bob, calls.change_key({ new: alice }))).toFailWith("TechnicalMembership.NotMember")
  expect(chain.dispatch(root, calls.swap_member({ remove: bob, add: bob })).events).toEqual([])
})

test("add_member unseats whoever was seated directly, but leaves their votes", () => {
  const { chain, calls, seats } = setUp()
  const committee = collective(chain, "TechnicalCommittee")
  const motion = chain.tx.System.remark({ remark: "0x" })
  chain.dispatch(root, chain.tx.TechnicalCommittee.set_members({ new_members: [bob, dave], old_count: 3 }))
  chain.dispatch(bob, committee.propose(motion, { threshold: 2 }))
  for (const who of [bob, dave]) chain.dispatch(who, committee.vote(motion))
  chain.dispatch(root, calls.add_member({ who: alice }))
  expect(seats()).not.toContain(bob)
  chain.dispatch(root, calls.reset_members({ members: [eve, eve] }))
  expect(chain.query.TechnicalCommittee.Voting.get(chain.hashOf(motion))?.ayes).toEqual([bob])
  expect(seats()).toEqual([eve, eve])
})

test("the prime follows change_key, is lost to the collective by add_member, and goes with its member", () => {
  const { chain, calls, prime } = setUp()
  chain.dispatch(root, calls.set_prime({ who: dave }))
  chain.dispatch(dave, calls.change_key({ new: charlie }))
  expect(prime()).toBe(charlie)
  chain.dispatch(root, calls.add_member({ who: alice }))
  expect(prime()).toBeUndefined()
  chain.dispatch(root, calls.remove_member({ who: alice }))
  expect(prime()).toBe(charlie)
  chain.dispatch(root, calls.swap_member({ remove: charlie, add: bob }))
  expect([prime(), chain.query.TechnicalMembership.Prime.get()]).toEqual([undefined, undefined])
})

test("a pallet of one's own hears who comes and who goes", () => {
  const Accounts = Vec(AccountId)
  const Oracle = definePallet({
    name: "Oracle",
    index: 60,
    events: { Changed: { incoming: Accounts, outgoing: Accounts } },
    api: (method) => ({
      changeMembersSorted: method([Accounts, Accounts, Accounts], ({ emit }, incoming, outgoing, _all) =>
        emit.Changed({ incoming, outgoing }),
      ),
      setPrime: method([Option(AccountId)], (_, _prime) => {}),
    }),
  })
  const Operators = Membership.with({
    config: { MembershipChanged: "Oracle" },
    genesis: { members: [alice, bob] },
  })
  const chain = createRuntime({ pallets: [System, Oracle, Operators] })
  const reset = chain.dispatch(root, chain.tx.Membership.reset_members({ members: [dave, bob] }))
  expect(reset).toEmit("Oracle.Changed", { incoming: [dave], outgoing: [alice] })
})

test.each([
  [
    { config: { MembershipChanged: "Board" } },
    "MembershipChanged names Board, but this runtime has no pallet",
  ],
  [{ config: { MembershipInitialized: "Sudo" } }, "Sudo, which has no initializeMembers"],
  [
    { config: { MembershipInitialized: "Council" }, genesis: { members: [dave] } },
    "Council cannot be seated",
  ],
  [{ genesis: { members: [bob, bob] } }, "is listed twice"],
  [{ genesis: { members: [alice, bob] }, constants: { MaxMembers: 1 } }, "MaxMembers is 1"],
])("a membership that cannot work says why (%#)", (options, message) => {
  expect(() => createRuntime({ pallets: [...devPallets, Membership.with(options)] })).toThrow(message)
})

test("the invariants notice a prime who is no member", () => {
  const { chain } = setUp()
  chain.query.TechnicalMembership.Prime.put(alice)
  expect(() => chain.checkInvariants()).toThrow("is not a member")
})
