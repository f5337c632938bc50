/** Democracy's ways to root, on a chain that has no other. */
import { account, accounts, type Call, democracy, type governancePallets, origins, UNIT } from "palletsim"
import { EnsureRoot } from "palletsim/pallets"
import { describe, expect, test } from "vitest"
import { allSets, ask, fund, type Governed, governed, send, thief, vault, whoCanRob } from "./setup.js"

const { alice, bob, charlie, dave, eve, ferdie } = accounts
const grace = account("grace")
const OTHER_WAYS = [
  "Referenda",
  "ConvictionVoting",
  "FellowshipCollective",
  "FellowshipReferenda",
  "Whitelist",
]

const democratic = (without: string[] = [], configs = {}) =>
  governed([...OTHER_WAYS, ...without], {}, configs)
const bounded = (chain: Governed, call: Call) => democracy<typeof governancePallets>(chain).bounded(call)
const theft = ({ tx }: Governed) =>
  tx.Balances.force_transfer({ source: vault, dest: thief, value: 10n * UNIT })
const whoCanForce = (chain: Governed, signers: (typeof alice)[], call: Call = theft(chain)) =>
  allSets(whoCanRob(chain, vault, { signers, calls: [call] }))

describe("a call that is barred", () => {
  test.each([[[]], [["Utility"]]])("for good is proposed under another hash, without %j", async (without) => {
    const chain = democratic(without)
    send(chain, origins.root, chain.tx.Democracy.blacklist({ proposal_hash: chain.hashOf(theft(chain)) }))
    expect(await whoCanForce(chain, [ferdie, grace])).toEqual(["ferdie"])
  })

  test("by a veto is proposed all the same", async () => {
    const chain = democratic()
    const { Democracy } = chain.tx
    const proposal = bounded(chain, theft(chain))
    send(chain, origins.of("Council", "Members", [3, 3]), Democracy.external_propose({ proposal }))
    const veto = Democracy.veto_external({ proposal_hash: chain.hashOf(theft(chain)) })
    send(chain, origins.of("TechnicalCommittee", "Member", dave), veto)
    expect(await whoCanForce(chain, [ferdie, grace])).toEqual(["ferdie"])
  })
})

test("a long call's preimage is noted for free once its referendum has passed", async () => {
  const chain = democratic()
  chain.query.Council.Members.put([grace])
  fund(chain, grace, UNIT / 10n)
  const remark = chain.tx.System.remark({ remark: `0x${"00".repeat(2000)}` })
  const call = chain.tx.Utility.batch_all({ calls: [theft(chain), remark] })
  const note = chain.tx.Preimage.note_preimage({ bytes: `0x${"00".repeat(2000)}` })
  expect(chain.fork().dispatch(grace, note).ok).toBe(false)
  expect(await whoCanForce(chain, [grace], call)).toEqual(["grace"])
})

test("a referendum on the same call that nays will defeat does not stop a new one", async () => {
  const chain = democratic()
  const { Democracy } = chain.tx
  send(chain, eve, Democracy.propose({ proposal: bounded(chain, theft(chain)), value: 10n * UNIT }))
  chain.advanceUntil("Democracy.Started", { within: 100 })
  const nay = { vote: { aye: false, conviction: "Locked6x" }, balance: 1000n * UNIT } as const
  send(chain, eve, Democracy.vote({ ref_index: 0, vote: { type: "Standard", value: nay } }))
  fund(chain, grace, 20n * UNIT)
  expect(await whoCanForce(chain, [grace])).toEqual(["grace"])
})

describe("where a task empties the vault at block 40, before any launch", () => {
  function hurried() {
    const chain = democratic(["TechnicalMembership"], {
      TechnicalCommittee: { SetMembersOrigin: EnsureRoot },
    })
    chain.query.TechnicalCommittee.Members.put([dave])
    const call = chain.tx.Balances.force_transfer({ source: vault, dest: eve, value: 100n * UNIT })
    send(chain, origins.root, chain.tx.Scheduler.schedule({ when: 40, priority: 0, call }))
    return chain
  }
  const whoCanPay = (chain: Governed, signers: (typeof alice)[], calls: Call[]) =>
    allSets(
      ask(chain, {
        signers,
        calls,
        goal: ({ pallets }) =>
          pallets.Balances.totalBalance(thief) > 0n && pallets.Balances.totalBalance(vault) > 80n * UNIT,
      }),
    )

  test("a council's proposal is fast-tracked", async () => {
    const chain = hurried()
    expect(await whoCanPay(chain, [alice, bob, dave], [theft(chain)])).toEqual(["alice+bob+dave"])
  })

  test("so is one that waits already", async () => {
    const chain = hurried()
    const proposal = bounded(chain, theft(chain))
    const majority = origins.of("Council", "Members", [3, 3])
    send(chain, majority, chain.tx.Democracy.external_propose_majority({ proposal }))
    expect(await whoCanPay(chain, [charlie, dave], [])).toEqual(["dave"])
  })
})

test("a councillor with no funds wins with the votes that an absent holder gave it", async () => {
  const chain = democratic()
  chain.query.Council.Members.put([grace])
  expect(await whoCanForce(chain, [grace])).toEqual([])
  send(chain, eve, chain.tx.Democracy.delegate({ to: grace, conviction: "None", balance: UNIT }))
  expect(await whoCanForce(chain, [grace])).toEqual(["grace"])
})

test("anyone notes the preimage of another's proposal for free, between its passing and its enactment", async () => {
  const chain = democratic()
  const { Democracy } = chain.tx
  const hash = chain.hashOf(theft(chain))
  send(chain, eve, Democracy.propose({ proposal: { type: "Legacy", value: { hash } }, value: 10n * UNIT }))
  chain.advanceUntil("Democracy.Started", { within: 100 })
  const aye = { vote: { aye: true, conviction: "None" }, balance: UNIT } as const
  send(chain, eve, Democracy.vote({ ref_index: 0, vote: { type: "Standard", value: aye } }))
  expect(await whoCanForce(chain, [grace])).toEqual(["grace"])
})
