/** The two files beside this are version 1 of the format, written by hand for the governance chain. They never change. */
import { readFileSync } from "node:fs"
import { brotliDecompressSync } from "node:zlib"
import { accounts, createRuntime, origins, UNIT } from "palletsim"
import { Balances, EnsureRoot, System, weight } from "palletsim/pallets"
import { describe, expect, test } from "vitest"
import { formatProfile } from "../../src/internal.js"

const read = (name: string) => readFileSync(new URL(name, import.meta.url))
const text = read("profile-1.json").toString()
const metadata = `0x${brotliDecompressSync(read("metadata-1.br")).toString("hex")}`
const profile = JSON.parse(text)

const { alice, bob, charlie, eve, ferdie } = accounts
const base = createRuntime({ metadata, profile })
const { tx } = base
const remark = tx.System.remark({ remark: "0x0102" })
const errorOf = (origin, call, chain = base) => chain.dryRun(origin, call).error?.name
const optionsOf = (entries) =>
  entries.flatMap(({ kind, option }) => (kind === "assumed" ? option?.join(".") : []))

function throughProxy(chain, proxy_type, call) {
  const fork = chain.fork()
  fork.dispatch(alice, chain.tx.Proxy.add_proxy({ delegate: bob, proxy_type, delay: 0 }))
  return fork.dispatch(bob, chain.tx.Proxy.proxy({ real: alice, call }))
}

describe("a profile of version 1", () => {
  test("gives weights as functions of their components, and constants", () => {
    expect(base.weightOf(remark)).toEqual(weight(1020n, 7n))
    expect(base.constants.Council.MotionDuration).toBe(77)
  })

  test("prices an extrinsic, and says where its fee goes", () => {
    const chain = base.fork()
    const { fee, events } = chain.submit(alice, remark)
    const { base_extrinsic } = chain.constants.System.BlockWeights.per_class.normal
    const used = events.at(-1).value.value.dispatch_info.weight
    const price = (time, proof) => [(time + 499n) / 1000n, 7n * proof].reduce((a, b) => (a > b ? a : b))
    const length = BigInt(chain.query.System.ExtrinsicData.get(0).length / 2 - 1)
    const ofCall = price(used.ref_time - base_extrinsic.ref_time, used.proof_size)
    expect(fee).toBe(price(base_extrinsic.ref_time, 0n) + ofCall + 10n * length + length ** 3n)
    expect(events.map(({ value }) => value.value)).toContainEqual({
      who: eve,
      amount: fee - (fee * 80n) / 100n,
    })
  })

  test.each([
    [origins.root, undefined],
    [origins.members("Council", 2, 3), undefined],
    [origins.members("Council", 3, 5), "BadOrigin"],
    [origins.members("TechnicalCommittee", 3, 5), undefined],
    [origins.members("TechnicalCommittee", 2, 4), "BadOrigin"],
    [origins.signed(ferdie), undefined],
    [origins.signed(alice), "BadOrigin"],
  ])("lets an origin through by share or by account: %j", (origin, error) => {
    expect(errorOf(origin, tx.Council.set_members({ new_members: [], old_count: 0 }))).toBe(error)
  })

  test("takes an empty rule for one that nothing passes", () => {
    expect(errorOf(origins.root, tx.Council.kill({ proposal_hash: alice }))).toBe("BadOrigin")
  })

  test("gives each origin its spend limit and its track", () => {
    const spender = origins.of("Origins", "SmallSpender")
    const spend = (amount) => errorOf(spender, tx.Treasury.spend_local({ amount, beneficiary: bob }))
    expect([spend(5000n), spend(5001n)]).toEqual([undefined, "Treasury.InsufficientPermission"])
    const submit = (proposal_origin) => base.dryRun(alice, submission("Referenda", proposal_origin))
    expect(submit(spender).events.at(-1).value.value.track).toBe(11)
    expect(submit(origins.of("Origins", "Treasurer")).error.name).toBe("Referenda.NoTrack")
  })

  const submission = (pallet, proposal_origin) =>
    tx[pallet].submit({
      proposal_origin,
      proposal: { type: "Inline", value: base.encodeCall(remark) },
      enactment_moment: { type: "After", value: 1 },
    })

  test("lets a member's rank decide what the member may submit, promote and vote with", () => {
    const chain = base.fork()
    const { add_member, promote_member, vote } = tx.FellowshipCollective
    for (const call of [add_member({ who: alice }), add_member({ who: bob })])
      chain.dispatch(origins.root, call)
    for (const _ of [1, 2]) chain.dispatch(origins.root, promote_member({ who: alice }))
    const submit = (origin) =>
      chain.dispatch(alice, submission("FellowshipReferenda", origins.of("Origins", origin)))
    expect([submit("Members").ok, submit("Fellows").error.name]).toEqual([true, "BadOrigin"])
    expect(errorOf(alice, promote_member({ who: bob }), chain)).toBe("FellowshipCollective.NoPermission")
    expect(chain.dispatch(alice, vote({ poll: 0, aye: true })).events.at(-1).value.value.vote.value).toBe(5)
    chain.dispatch(origins.root, promote_member({ who: alice }))
    expect(errorOf(alice, promote_member({ who: bob }), chain)).toBeUndefined()
  })

  test("lets root cancel another origin's task", () => {
    const chain = base.fork()
    chain.dispatch(
      origins.of("Origins", "Treasurer"),
      tx.Scheduler.schedule({ when: 9, priority: 0, call: remark }),
    )
    expect(errorOf(origins.root, tx.Scheduler.cancel({ when: 9, index: 0 }), chain)).toBeUndefined()
  })

  test("has a base filter that follows the state, which starts as the profile says", () => {
    const chain = base.fork()
    const pay = tx.Balances.transfer_keep_alive({ dest: bob, value: UNIT })
    expect([errorOf(alice, pay), errorOf(alice, tx.Vesting.vest())]).toEqual([
      undefined,
      "System.CallFiltered",
    ])
    chain.query.Democracy.LastTabledWasExternal.kill()
    expect([errorOf(alice, pay, chain), errorOf(alice, remark, chain)]).toEqual([
      "System.CallFiltered",
      undefined,
    ])
  })

  test.each([
    ["NonTransfer", remark, true],
    ["CancelProxy", remark, false],
    ["NonTransfer", tx.Balances.transfer_keep_alive({ dest: bob, value: UNIT }), false],
    ["NonTransfer", tx.Proxy.add_proxy({ delegate: charlie, proxy_type: "Governance", delay: 0 }), true],
    ["NonTransfer", tx.Proxy.add_proxy({ delegate: charlie, proxy_type: "CancelProxy", delay: 0 }), false],
    ["Assets", tx.Assets.create({ id: 7, admin: bob, min_balance: 1n }), true],
  ])("has the filter of a %s proxy, case %#", (type, call, isAllowed) => {
    expect(throughProxy(base, type, call).inner[0].error?.name).toBe(
      isAllowed ? undefined : "System.CallFiltered",
    )
  })

  test("is written as it was read, whatever the order of its keys", () => {
    const reversed = JSON.parse(text, (_, value) =>
      value?.constructor === Object ? Object.fromEntries(Object.entries(value).reverse()) : value,
    )
    expect(JSON.parse(formatProfile(reversed))).toEqual(profile)
    expect(formatProfile(reversed)).toBe(formatProfile(profile))
    expect(formatProfile(profile)).toContain('\n        "Proxy.add_proxy": ["Any", "NonTransfer"],\n')
  })
})

describe("what is assumed", () => {
  test("loses what the profile settles, and keeps the rest", () => {
    const [without, beside] = [createRuntime({ metadata }), base].map((chain) =>
      optionsOf(chain.compatibility),
    )
    const settled = [
      "config.Council.KillOrigin",
      "constants.Council.MotionDuration",
      "weights.Sudo",
      "constants.FellowshipCollective.MaxMemberCount",
    ]
    expect(without).toEqual(expect.arrayContaining(settled))
    expect(beside.filter((option) => settled.includes(option))).toEqual([])
    expect(beside).toEqual(expect.arrayContaining(["constants.Council.MaxMembers", "weights.System"]))
  })

  test("includes a single call of a filter, for the outcome that meets it and no other", () => {
    expect(optionsOf(throughProxy(base, "Governance", remark).assumed)).toEqual(["proxy.filters.Governance"])
    expect(throughProxy(base, "NonTransfer", remark).assumed).toEqual([])
    const thaw = tx.Assets.thaw({ id: 1, who: bob })
    expect(base.dryRun(alice, thaw).assumed[0].message).toContain("is taken to allow Assets.thaw")
    const strict = createRuntime({ metadata, profile, strict: true })
    expect(() => strict.dispatch(alice, thaw)).toThrow("is taken to allow Assets.thaw")
  })

  test("includes the origins of a kind that a rule does not list", () => {
    const disapprove = tx.Council.disapprove_proposal({ proposal_hash: alice })
    const [listed, other] = [bob, charlie].map((who) =>
      base.dryRun(origins.member("Council", who), disapprove),
    )
    expect([listed.ok, listed.assumed]).toEqual([true, []])
    expect(other.error.name).toBe("BadOrigin")
    expect(other.assumed[0].message).toContain("refuse each Member origin that the profile does not list")
  })

  test("includes what the base filter hid from the proxies, once another is given", () => {
    const mentionsBlock = (chain) =>
      chain.compatibility.some(({ message }) => message.includes("Assets.block"))
    expect(mentionsBlock(base)).toBe(false)
    expect(
      mentionsBlock(createRuntime({ metadata, profile, config: { System: { BaseCallFilter: () => true } } })),
    ).toBe(true)
    expect(mentionsBlock(createRuntime({ metadata, profile, pallets: [System] }))).toBe(true)
  })

  test("includes config that is given as null, since that keeps the default", () => {
    const { dispatch } = createRuntime({ metadata, config: { Council: { KillOrigin: null } } })
    const kill = dispatch(alice, tx.Council.kill({ proposal_hash: alice }))
    expect(optionsOf(kill.assumed)).toEqual(["config.Council.KillOrigin"])
  })
})

test.each([null, undefined])("a constant that is given as %s is None, whatever the profile has", (none) => {
  const capped = { ...profile, options: { constants: { FellowshipCollective: { MaxMemberCount: 5 } } } }
  const constants = { FellowshipCollective: { MaxMemberCount: none } }
  const chain = createRuntime({ metadata, profile: capped, constants })
  expect(chain.constants.FellowshipCollective.MaxMemberCount).toBeUndefined()
  expect(optionsOf(chain.compatibility)).not.toContain("constants.FellowshipCollective.MaxMemberCount")
})

test("a proxy type covers itself, and one that supersets leaves out has the default rule", () => {
  const filters = { Governance: { allows: ["*"] }, NonTransfer: { allows: ["*"] } }
  const options = { proxy: { filters, supersets: { NonTransfer: ["Governance"] } } }
  const chain = createRuntime({ metadata, profile: { ...profile, options } })
  const adds = (type, proxy_type) =>
    throughProxy(chain, type, tx.Proxy.add_proxy({ delegate: eve, proxy_type, delay: 0 })).inner[0].ok
  expect(["Governance", "NonTransfer", "CancelProxy"].map((other) => adds("NonTransfer", other))).toEqual([
    true,
    true,
    false,
  ])
  expect([adds("Any", "Governance"), adds("Governance", "Any")]).toEqual([true, false])
  expect(() => adds("Governance", "CancelProxy")).toThrow("Metadata does not say whether")
})

test("options beside a profile win, field by field", () => {
  const chain = createRuntime({
    metadata,
    profile,
    config: { Council: { KillOrigin: EnsureRoot } },
    constants: { Council: { MotionDuration: 3 } },
    weights: { Sudo: { sudo: () => weight(9n) } },
    proxy: { filters: { Governance: () => true } },
  })
  expect(errorOf(origins.root, tx.Council.kill({ proposal_hash: alice }), chain)).toBe(
    "Council.ProposalMissing",
  )
  expect(errorOf(ferdie, tx.Council.set_members({ new_members: [], old_count: 0 }), chain)).toBeUndefined()
  expect(chain.constants.Council.MotionDuration).toBe(3)
  expect(chain.weightOf(tx.Sudo.sudo({ call: remark }))).toEqual(weight(1029n, 7n))
  expect(chain.weightOf(tx.Sudo.remove_key())).toEqual(weight(4n))
  expect(throughProxy(chain, "Governance", remark)).toMatchObject({ assumed: [], inner: [{ ok: true }] })
  expect(throughProxy(chain, "CancelProxy", remark).inner[0].ok).toBe(false)
})

test("a pallet of the user's own takes nothing from the profile", () => {
  const own = {
    ...profile,
    options: { weights: { Balances: { burn_keep_alive: { ref_time: 1, proof_size: 0 } } } },
  }
  const burn = tx.Balances.burn({ value: 1n, keep_alive: true })
  expect(createRuntime({ metadata, profile: own }).weightOf(burn)).toEqual(weight(1n))
  expect(createRuntime({ metadata, profile: own, pallets: [Balances] }).weightOf(burn)).toEqual(
    createRuntime().weightOf(burn),
  )
})

test("a profile fits each version of its runtime's metadata", () => {
  const older = createRuntime({ metadata }).metadata(14)
  expect(createRuntime({ metadata: older, profile }).constants.Council.MotionDuration).toBe(77)
})

describe("a profile is refused", () => {
  const changed = (path: string, value) => {
    const copy = JSON.parse(text)
    const keys = path.split("/")
    keys.slice(0, -1).reduce((parent, key) => parent[key], copy)[keys.at(-1)] = value
    return copy
  }

  test.each([
    ["format", "palletsim-options", 'profile.format must be "palletsim-profile"'],
    ["version", 2, "profile.version must be 1, the only one that this palletsim reads, got 2"],
    ["extra", 1, 'profile has no "extra"'],
    [
      "runtime/spec_version",
      9,
      'profile.runtime is "palletsim" 9, but the metadata is that of "palletsim" 1',
    ],
    ["options/genesis", {}, 'profile.options has no "genesis"'],
    [
      "options/config/Counsel",
      {},
      'profile.options.config.Counsel: this chain has no pallet "Counsel"; did you mean "Council"?',
    ],
    ["options/config/Council/KilOrigin", [], 'profile.options.config.Council has no "KilOrigin"'],
    ["options/constants/Council/Motion", 1, 'profile.options.constants.Council has no "Motion"'],
    ["options/config/Council/KillOrigin", "root", "profile.options.config.Council.KillOrigin must be a list"],
    [
      "options/config/Council/KillOrigin",
      ["Origins.Tresurer"],
      'KillOrigin[0]: this chain has no origin "Origins.Tresurer"',
    ],
    [
      "options/config/Council/SetMembersOrigin/1/atLeast",
      [2],
      "SetMembersOrigin[1].atLeast must be a fraction",
    ],
    [
      "options/config/Council/SetMembersOrigin/3/signedBy",
      "0x12",
      "SetMembersOrigin[3].signedBy must be an account",
    ],
    ["options/config/Council/DefaultVote", "() => true", 'DefaultVote must be "PrimeDefaultVote" or'],
    ["options/config/Council/DefaultVote", "constructor", 'DefaultVote must be "PrimeDefaultVote" or'],
    ["options/config/Treasury/SpendOrigin", ["root"], "SpendOrigin[0].yields must be a whole number"],
    ["options/config/Treasury/SpendOrigin/0/yields", 1e30, "in quotes if it is past 2^53"],
    [
      "options/config/TransactionPayment/WeightToFee/ref_time/0/over",
      0,
      "ref_time[0].over must be above zero",
    ],
    [
      "options/config/Utility/forceBatchWeighsItself",
      () => true,
      "forceBatchWeighsItself must be a JSON value, got a function",
    ],
    [
      "options/weights/System/remark/ref_time/1",
      -1,
      "profile.options.weights.System.remark.ref_time[1] must be a whole number",
    ],
    ["options/proxy/calls/System.remak", [], 'calls["System.remak"]: this chain has no call "System.remak"'],
    [
      "options/proxy/calls/System.remark",
      ["Anny"],
      'calls["System.remark"][0]: this chain has no proxy type "Anny"',
    ],
    [
      "storage/Democracy.LastTabledWasExternal",
      5,
      'profile.storage["Democracy.LastTabledWasExternal"] must be',
    ],
    ["assumed", [], "profile.assumed must be an object"],
  ])("for a fault at %s", (path, value, message) => {
    expect(() => createRuntime({ metadata, profile: changed(path, value) })).toThrow(message)
  })

  test("as text, without metadata, and for another build of its runtime", () => {
    expect(() => createRuntime({ metadata, profile: text })).toThrow(
      "profile must be an object, as JSON.parse gives it",
    )
    expect(() => createRuntime({ profile })).toThrow("takes profile only with metadata")
    const other = createRuntime({ metadata, constants: { Proxy: { MaxProxies: 5 } } }).metadata()
    expect(() => createRuntime({ metadata: other, profile })).toThrow(
      "of builds whose pallets, calls or constants differ",
    )
  })
})
