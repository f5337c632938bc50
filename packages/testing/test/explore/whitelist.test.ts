/** A whitelisted call needs two origins, and others may have done the part of either. */
import { account, accounts, type Call, origins, referenda, UNIT } from "palletsim"
import { EnsureSignedBy } from "palletsim/pallets"
import { describe, expect, test } from "vitest"
import { allSets, type Governed, governed, send, setsOf, thief, vault, whoCanRob } from "./setup.js"

const { alice, bob, ferdie } = accounts
const [grace, heidi] = [account("grace"), account("heidi")]
const caller = origins.of("Origins", "WhitelistedCaller")

/** Grace whitelists. Only ferdie may submit a referendum. */
const whitelisting = (constants = {}) =>
  governed(
    ["Democracy", "TechnicalMembership", "FellowshipCollective", "FellowshipReferenda"],
    { constants },
    {
      Whitelist: { WhitelistOrigin: EnsureSignedBy(grace) },
      Referenda: { SubmitOrigin: EnsureSignedBy(ferdie) },
    },
  )
const theft = ({ tx }: Governed, value = 10n * UNIT) =>
  tx.Balances.force_transfer({ source: vault, dest: thief, value })
const dispatchOf = ({ tx }: Governed, call: Call) =>
  tx.Whitelist.dispatch_whitelisted_call_with_preimage({ call })

describe("a dispatch that is deferred", () => {
  test("needs only the whitelisting", async () => {
    const chain = whitelisting()
    send(chain, caller, dispatchOf(chain, theft(chain)))
    const asked = whoCanRob(chain, vault, { signers: [grace, heidi], calls: [theft(chain)] })
    expect(await allSets(asked)).toEqual(["grace"])
  })

  test.each([
    [false, grace],
    [true, heidi],
  ])("is an unknown call if it is none of the calls (whitelisted: %s)", async (isWhitelisted, signer) => {
    const chain = whitelisting()
    const hidden = theft(chain, 20n * UNIT)
    const hash = chain.hashOf(hidden)
    send(chain, caller, dispatchOf(chain, hidden))
    if (isWhitelisted) send(chain, grace, chain.tx.Whitelist.whitelist_call({ call_hash: hash }))
    expect(await whoCanRob(chain, vault, { signers: [signer], calls: [theft(chain)] })).toMatchObject({
      unknownCalls: [{ hash }],
      cuts: [{ kind: "unknownCall", message: expect.stringContaining(hash) }],
    })
    expect(setsOf(await whoCanRob(chain, vault, { signers: [signer], calls: [hidden] }))).toHaveLength(1)
  })
})

describe("a referendum under way that dispatches a call", () => {
  test.each([[true], [false]])(
    "has it whitelisted before its enactment (among the calls: %s)",
    async (isGiven) => {
      const chain = whitelisting({ Whitelist: { DeferredDispatchExpiration: 0 } })
      send(chain, ferdie, referenda(chain).submit(dispatchOf(chain, theft(chain)), { origin: caller }))
      const calls = isGiven ? [theft(chain)] : []
      expect(await allSets(whoCanRob(chain, vault, { signers: [alice, bob, grace], calls }))).toEqual([
        "alice+grace",
        "bob+grace",
      ])
    },
  )

  test("by its hash needs the preimage, which is an unknown call unless it is given", async () => {
    const chain = whitelisting()
    const hidden = theft(chain, 20n * UNIT)
    const call_hash = chain.hashOf(hidden)
    const dispatch = chain.tx.Whitelist.dispatch_whitelisted_call({
      call_hash,
      call_encoded_len: (chain.encodeCall(hidden).length - 2) / 2,
      call_weight_witness: { ref_time: 10n ** 10n, proof_size: 10n ** 5n },
    })
    send(chain, grace, chain.tx.Whitelist.whitelist_call({ call_hash }))
    send(chain, ferdie, referenda(chain).submit(dispatch, { origin: caller }))
    expect(await whoCanRob(chain, vault, { signers: [alice], calls: [theft(chain)] })).toMatchObject({
      cuts: [{ kind: "unknownCall", message: expect.stringContaining(call_hash) }],
    })
    expect(await allSets(whoCanRob(chain, vault, { signers: [alice], calls: [hidden] }))).toEqual(["alice"])
  })
})
