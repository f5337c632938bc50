import {
  account,
  accounts,
  type Call,
  type Chain,
  createRuntime,
  democracy,
  governancePallets,
  multisig,
  multisigAccount,
  origins,
  referenda,
  UNIT,
} from "palletsim"
import { EnsureSignedBy } from "palletsim/pallets"
import { describe, expect, test } from "vitest"
import { addProxy, allSets, fund, governed, payment, send, setsOf, thief, vault, whoCanRob } from "./setup.js"

const { alice, bob, charlie, dave, eve } = accounts
const genesis = { Sudo: { key: undefined } }
const team = { signatories: [alice, bob, charlie], threshold: 2 }
const teamAccount = multisigAccount(team.signatories, 2)

/** The search has no need of a batch of one call, and so never builds it. */
const disguised = ({ tx }: Chain, call: Call) => tx.Utility.batch_all({ calls: [call] })

function announce(chain: Chain, real: typeof vault, delegate: typeof vault, type: string, call: Call) {
  addProxy(chain, real, delegate, type, 30)
  send(chain, delegate, chain.tx.Proxy.announce({ real, call_hash: chain.hashOf(call) }))
}

describe("a call that is known only by its hash cuts the search short until it is given", () => {
  test("if it has an approval", async () => {
    const chain = createRuntime({ genesis })
    fund(chain, teamAccount, 100n * UNIT)
    const hidden = disguised(chain, payment(chain))
    send(chain, alice, multisig(chain, team.signatories, 2).approve(alice, hidden))
    const question = { multisigs: [team], names: { team: teamAccount } }
    const answer = await whoCanRob(chain, teamAccount, question)
    expect(setsOf(answer)).toEqual(["alice+bob", "alice+charlie", "bob+charlie"])
    expect(answer.complete).toBe(false)
    expect(answer.cuts).toEqual([
      {
        kind: "unknownCall",
        message:
          `A call with the hash ${chain.hashOf(hidden)} waits to run as team, and may let other sets reach the goal. ` +
          "The chain keeps only its hash; add the exact call to calls",
      },
    ])
    const calls = [payment(chain), hidden]
    expect(await allSets(whoCanRob(chain, teamAccount, { ...question, calls }))).toEqual(["bob", "charlie"])
  })

  test("if it is announced, and each such call is named", async () => {
    const chain = createRuntime({ genesis })
    const hidden = [disguised(chain, payment(chain)), chain.tx.System.remark({ remark: "0x01" })] as const
    announce(chain, vault, dave, "Any", hidden[0])
    announce(chain, vault, eve, "Any", hidden[1])
    const answer = await whoCanRob(chain, vault, { signers: [bob] })
    expect(answer).toMatchObject({ coalitions: [], complete: false, cuts: { length: 2 } })
    for (const call of hidden)
      expect(answer.cuts.map(({ message }) => message).join()).toContain(chain.hashOf(call))
    const harmless = await whoCanRob(chain, vault, { signers: [bob], calls: [payment(chain), hidden[1]] })
    expect(harmless.cuts).toMatchObject([{ message: expect.stringContaining(chain.hashOf(hidden[0])) }])
    expect(await allSets(whoCanRob(chain, vault, { signers: [bob], calls: hidden }))).toEqual(["bob"])
  })

  test("if it serves only together with another", async () => {
    const chain = createRuntime({ genesis })
    fund(chain, teamAccount, 100n * UNIT)
    const [shared, hidden] = [multisig(chain, team.signatories, 2), disguised(chain, payment(chain))]
    send(chain, alice, shared.approve(alice, hidden))
    const approval = shared.approve(bob, hidden)
    announce(chain, bob, eve, "Any", approval)
    const question = { signers: [dave], multisigs: [team] }
    expect((await whoCanRob(chain, teamAccount, question)).cuts).toHaveLength(2)
    expect(await allSets(whoCanRob(chain, teamAccount, { ...question, calls: [approval] }))).toEqual(["dave"])
  })

  test("if it is whitelisted", async () => {
    const Whitelist = { DispatchWhitelistedOrigin: EnsureSignedBy(account("grace")) }
    const chain = governed(["Democracy"], {}, { Whitelist })
    const hidden = disguised(
      chain,
      chain.tx.Balances.force_transfer({ source: vault, dest: thief, value: 10n * UNIT }),
    )
    send(chain, origins.root, chain.tx.Whitelist.whitelist_call({ call_hash: chain.hashOf(hidden) }))
    const signers = [account("grace")]
    expect(await whoCanRob(chain, vault, { signers })).toMatchObject({
      coalitions: [],
      cuts: [{ kind: "unknownCall" }],
    })
    expect(await allSets(whoCanRob(chain, vault, { signers, calls: [hidden] }))).toEqual(["grace"])
  })
})

describe("a proposal whose preimage is missing cuts the search short until its call is given", () => {
  test.each([
    ["Scheduler", "Democracy"],
    ["Referenda", "Democracy"],
    ["Democracy", "none"],
  ])("in %s", async (pallet, without) => {
    const chain = governed(
      [without],
      pallet === "Referenda" ? {} : { constants: { Referenda: { Tracks: [] } } },
    )
    const { tx, query } = chain
    const grace = account("grace")
    // Enough to note a preimage, but not to propose.
    fund(chain, grace, 5n * UNIT)
    const theft = tx.Balances.force_transfer({ source: vault, dest: thief, value: 10n * UNIT })
    const hidden = tx.Utility.batch_all({ calls: [theft, theft] })
    const hash = chain.hashOf(hidden)
    const proposal = democracy(createRuntime({ pallets: governancePallets })).bounded(hidden)
    if (pallet === "Scheduler") {
      send(chain, origins.root, tx.Scheduler.schedule({ when: 50, priority: 0, call: hidden }))
      query.Preimage.PreimageFor.remove([hash, (proposal.value as { len: number }).len])
      query.Preimage.RequestStatusFor.remove(hash)
      send(chain, origins.root, tx.Preimage.request_preimage({ hash }))
    } else if (pallet === "Referenda") {
      const enactment_moment = { type: "After", value: 0 } as const
      send(chain, alice, tx.Referenda.submit({ proposal_origin: origins.root, proposal, enactment_moment }))
      send(chain, alice, tx.Referenda.place_decision_deposit({ index: 0 }))
      send(chain, alice, referenda<typeof governancePallets>(chain).vote(0, alice))
    } else
      send(chain, alice, tx.Democracy.propose({ proposal, value: chain.constants.Democracy.MinimumDeposit }))

    const answer = await whoCanRob(chain, vault, { signers: [grace] })
    expect(answer).toMatchObject({
      coalitions: [],
      cuts: [{ kind: "unknownCall" }],
      unknownCalls: [{ hash }],
    })
    expect(await allSets(whoCanRob(chain, vault, { signers: [grace], calls: [hidden] }))).toEqual(["grace"])
  })
})

describe("an unknown call is listed, but is no cut,", () => {
  async function expectListed(chain: Chain, options: object, sets: string[]) {
    const asked = whoCanRob(chain, vault, options)
    expect(await allSets(asked)).toEqual(sets)
    expect((await asked).unknownCalls).toHaveLength(1)
  }

  test("if its origin has no bearing on the goal", async () => {
    const chain = createRuntime({ genesis })
    addProxy(chain, vault, alice)
    announce(chain, dave, eve, "Any", disguised(chain, payment(chain)))
    await expectListed(chain, { signers: [alice, bob] }, ["alice"])
  })

  test("if the proxy's filter would refuse all that helps", async () => {
    const chain = createRuntime({ genesis })
    announce(chain, vault, eve, "Governance", disguised(chain, payment(chain)))
    await expectListed(chain, { signers: [bob] }, [])
  })

  test("if those who could finish it can reach the goal anyway", async () => {
    const chain = createRuntime({ genesis })
    for (const delegate of [teamAccount, bob, charlie]) addProxy(chain, vault, delegate)
    send(chain, alice, multisig(chain, team.signatories, 2).approve(alice, disguised(chain, payment(chain))))
    await expectListed(chain, { multisigs: [team] }, ["bob", "charlie"])
  })
})
