import { accounts, createRuntime, multisigAccount, origins, UNIT } from "palletsim"
import { describe, expect, test } from "vitest"
import { type Blob, blobs, chainOf } from "./blobs.js"

const { alice, bob, charlie, dave, eve } = accounts
const { root } = origins
const names = ({ events }) => events.map(({ type, value }) => `${type}.${value.type}`)
const enrich = ({ tx }) => tx.Balances.force_set_balance({ who: bob, new_free: 7_700n * UNIT })

describe.each(Object.keys(blobs).filter((name) => name !== "contracts") as Blob[])("%s", (name) => {
  test("a scheduled call that needs a preimage runs in its block, weeks later", () => {
    const chain = chainOf(name)
    const { tx } = chain
    const call = tx.Utility.batch_all({ calls: Array(4).fill(enrich(chain)) })
    chain.dispatch(root, tx.Scheduler.schedule({ when: 300_000, priority: 0, call }))
    expect(chain.pallets.Preimage.len(chain.hashOf(call))).toBe(chain.lengthOf(call))
    expect(chain.advance(403_200).inner.map(({ block, ok }) => [block, ok])).toEqual([[300_000, true]])
    expect(chain.pallets.Balances.balance(bob)).toBe(7_700n * UNIT)
  })

  test("a preimage's deposit is held under the chain's own reason", () => {
    const chain = chainOf(name)
    chain.dispatch(alice, chain.tx.Preimage.note_preimage({ bytes: "0x01" }))
    expect(chain.query.Balances.Holds.get(alice)).toMatchObject([{ id: { type: "Preimage" } }])
    chain.checkInvariants()
  })

  test("without deferrals, a call must be whitelisted before it is dispatched", () => {
    const chain = chainOf(name)
    const call = enrich(chain)
    const run = chain.tx.Whitelist.dispatch_whitelisted_call_with_preimage({ call })
    expect(chain.dispatch(root, run).error?.name).toBe("Whitelist.CallIsNotWhitelisted")
    chain.dispatch(root, chain.tx.Whitelist.whitelist_call({ call_hash: chain.hashOf(call) }))
    expect(chain.dispatch(alice, run).error?.name).toBe("BadOrigin")
    expect(names(chain.dispatch(root, run))).toContain("Whitelist.WhitelistedCallDispatched")
  })
})

test("only a scheduler with AgendaIncomplete keeps IncompleteSince while it is not behind", () => {
  expect(chainOf("polkadot").query.Scheduler.IncompleteSince.get()).toBe(2)
  expect(chainOf("kusama14").query.Scheduler.IncompleteSince.get()).toBeUndefined()
})

test("a scheduler from before retries keeps its request for a call that is unavailable", () => {
  const isRequestedAfter = (name: Blob) => {
    const chain = chainOf(name)
    const hash = chain.hashOf(enrich(chain))
    const call = { type: "Lookup", value: { hash, len: 9 } } as const
    chain.pallets.Scheduler.schedule({ type: "At", value: 2 }, undefined, 0, root, call)
    expect(names(chain.advance())).toContain("Scheduler.CallUnavailable")
    return chain.pallets.Preimage.isRequested(hash)
  }
  expect([isRequestedAfter("polkadot14"), isRequestedAfter("kusama14")]).toEqual([true, false])
})

test("the technical committee whitelists a call by a motion", () => {
  const { dispatch, hashOf, lengthOf, query, tx, weightOf } = chainOf("kitchensink")
  const call_hash = hashOf(enrich({ tx }))
  const proposal = tx.Whitelist.whitelist_call({ call_hash })
  const [proposal_hash, length_bound] = [hashOf(proposal), lengthOf(proposal)]
  const committee = tx.TechnicalCommittee
  dispatch(dave, committee.propose({ threshold: 2, proposal, length_bound }))
  for (const who of [dave, eve])
    dispatch(who, committee.vote({ proposal: proposal_hash, index: 0, approve: true }))
  dispatch(
    dave,
    committee.close({ proposal_hash, index: 0, proposal_weight_bound: weightOf(proposal), length_bound }),
  )
  expect(query.Whitelist.WhitelistedCall.containsKey(call_hash)).toBe(true)
})

test("a multisig that holds the sudo key schedules a call", () => {
  const key = multisigAccount([alice, bob, charlie], 2)
  const chain = createRuntime({ metadata: blobs.kitchensink, genesis: { Sudo: { key } } })
  const { tx } = chain
  const call = tx.Sudo.sudo({
    call: tx.Scheduler.schedule_after({ after: 100, priority: 0, call: enrich(chain) }),
  })
  const shared = { threshold: 2, call, max_weight: chain.weightOf(call) }
  chain.dispatch(alice, tx.Multisig.as_multi({ ...shared, other_signatories: [bob, charlie].sort() }))
  const maybe_timepoint = chain.query.Multisig.Multisigs.get(key, chain.hashOf(call))?.when
  const last = tx.Multisig.as_multi({ ...shared, other_signatories: [alice, bob].sort(), maybe_timepoint })
  expect(names(chain.dispatch(charlie, last))).toContain("Scheduler.Scheduled")
  chain.advanceUntil("Scheduler.Dispatched")
  expect([chain.blockNumber, chain.pallets.Balances.balance(bob)]).toEqual([102, 7_700n * UNIT])
})

test("a scheduler from before AgendaIncomplete loses a task that it has no weight left to fetch", () => {
  const agendaAfter = (name: Blob) => {
    // Enough to fetch one Legacy call.
    const MaximumWeight = { ref_time: 30_000_000_000n, proof_size: 10_000_000n }
    const chain = createRuntime({ metadata: blobs[name], constants: { Scheduler: { MaximumWeight } } })
    const call = { type: "Legacy", value: { hash: chain.hashOf(enrich(chain)) } } as const
    chain.query.Scheduler.Agenda.insert(2, Array(2).fill({ priority: 0, origin: root, call }))
    chain.advance()
    expect(chain.query.Scheduler.IncompleteSince.get()).toBe(2)
    return chain.query.Scheduler.Agenda.get(2).map((task) => task !== undefined)
  }
  expect(agendaAfter("kusama14")).toEqual([true, false])
  expect(agendaAfter("kusama")).toEqual([true, true])
})
