import {
  account,
  accounts,
  type Chain,
  createRuntime,
  derivativeAccount,
  devPallets,
  multisig,
  multisigAccount,
  origins,
  pureAccountOf,
  UNIT,
} from "palletsim"
import { type Call, defineProxy, EnsureSigned, Preimage, Scheduler } from "palletsim/pallets"
import { describe, expect, test } from "vitest"
import { addProxy, allSets, ask, fund, payment, send, thief, vault, whoCanRob } from "./setup.js"

const { alice, bob, charlie, dave, eve } = accounts
const [grace, heidi] = [account("grace"), account("heidi")]
const noSudo = { Sudo: { key: undefined } }
const newChain = () => createRuntime({ genesis: noSudo })
const team = { signatories: [alice, bob, charlie], threshold: 2 }
const teamAccount = multisigAccount(team.signatories, 2)

/** A chain whose only proxy types are Any and Narrow. */
function chainWithFilter(filter: (call: Call) => boolean, { isSuperset = false, more = [] as never[] } = {}) {
  const types = { Any: { filter: () => true }, Narrow: { filter } }
  const Proxies = defineProxy({ types, ...(isSuperset && { isSuperset: () => true }) }).with({ index: 42 })
  const pallets = [...devPallets.filter(({ name }) => name !== "Proxy"), Proxies, ...more]
  return createRuntime({
    pallets,
    genesis: { Sudo: { key: account("keeper") } } as never,
  }) as unknown as Chain
}

describe("proxies", () => {
  test("a pure account is open to its multisig's pairs and to its Any proxy, but not to a filtered one", async () => {
    const chain = newChain()
    fund(chain, teamAccount, 10n * UNIT)
    const pure = pureAccountOf(
      chain.dispatch(teamAccount, chain.tx.Proxy.create_pure({ proxy_type: "Any", delay: 0, index: 0 })),
    )
    addProxy(chain, pure, dave, "Any", 20)
    addProxy(chain, pure, eve, "NonTransfer")
    const answer = await whoCanRob(chain, pure, { multisigs: [team], names: { pure, team: teamAccount } })
    expect(String(answer).split("\n").slice(0, 13).join("\n")).toBe(`\
4 least sets of signers can reach the goal, and no other can.

dave (2 calls over 20 blocks)
└─ Balances.transfer_keep_alive({ dest: thief, value: 10 UNIT })
   └─ pure, through a proxy of type Any with a delay of 20
      └─ dave, with its key

alice + bob (2 calls)
└─ Balances.transfer_keep_alive({ dest: thief, value: 10 UNIT })
   └─ pure, through a proxy of type Any
      └─ team, as a multisig of 2 in 3
         ├─ alice, with its key
         └─ bob, with its key`)
    expect(answer.coalitions.map(({ signers }) => signers)).toEqual([
      [dave],
      [alice, bob],
      [alice, charlie],
      [bob, charlie],
    ])
  })

  test("a filter does not follow a second hop, unless it refuses Proxy too", async () => {
    const chain = newChain()
    addProxy(chain, vault, alice)
    addProxy(chain, alice, bob, "NonTransfer")
    addProxy(chain, alice, charlie, "Governance")
    expect(await allSets(whoCanRob(chain, vault))).toEqual(["alice", "bob"])
  })

  test("a route may leave an account and come back to it, to shed a filter", async () => {
    const chain = newChain()
    addProxy(chain, vault, bob, "NonTransfer")
    addProxy(chain, vault, grace)
    addProxy(chain, grace, vault)
    expect(await allSets(whoCanRob(chain, vault))).toEqual(["bob"])
  })

  test("a delegate's second proxy is used when its first refuses the call", async () => {
    const chain = newChain()
    addProxy(chain, vault, bob, "Any", 1_000)
    addProxy(chain, vault, bob, "NonTransfer")
    fund(chain, thief, UNIT)
    addProxy(chain, grace, charlie, "Governance")
    addProxy(chain, grace, charlie, "Assets")
    send(chain, grace, chain.tx.Assets.create({ id: 1, admin: grace, min_balance: 1n }))
    expect(await allSets(whoCanRob(chain, vault))).toEqual(["bob"])
    const calls = [chain.tx.Assets.mint({ id: 1, beneficiary: thief, amount: 5n })]
    const goal = ({ pallets }: Chain) => pallets.Assets.balance(1, thief) > 0n
    expect(await allSets(ask(chain, { signers: [bob, charlie], calls, goal }))).toEqual(["charlie"])
  })

  test("anyone can redeem what an absent delegate has announced, once its delay is over", async () => {
    const chain = newChain()
    fund(chain, grace, 10n * UNIT)
    addProxy(chain, vault, grace, "Any", 30)
    send(chain, grace, chain.tx.Proxy.announce({ real: vault, call_hash: chain.hashOf(payment(chain)) }))
    chain.advance(10)
    const answer = await whoCanRob(chain, vault, { signers: [bob] })
    expect(answer.coalitions[0]?.steps).toMatchObject([{ op: "advance", blocks: 20 }, { op: "dispatch" }])

    const other = await whoCanRob(chain, vault, { signers: [bob], calls: [payment(chain, 11n * UNIT)] })
    expect(other).toMatchObject({ coalitions: [], unknownCalls: [{ hash: chain.hashOf(payment(chain)) }] })
  })

  test("a delegate with no room for another announcement cuts the search short", async () => {
    const chain = createRuntime({ genesis: noSudo, constants: { Proxy: { MaxPending: 1 } } })
    addProxy(chain, vault, bob, "Any", 30)
    send(chain, bob, chain.tx.Proxy.announce({ real: vault, call_hash: chain.hashOf(payment(chain, 1n)) }))
    const { complete, cuts } = await whoCanRob(chain, vault, { signers: [bob] })
    expect([complete, cuts[0]?.message]).toEqual([
      false,
      expect.stringContaining("Proxy.announce failed with Proxy.TooMany"),
    ])
  })

  test("a proxy that may add a wider one has the wider one's power", async () => {
    for (const isSuperset of [true, false]) {
      const chain = chainWithFilter(({ type }) => type === "Proxy", { isSuperset })
      addProxy(chain, vault, bob, "Narrow")
      expect(await allSets(whoCanRob(chain, vault))).toEqual(isSuperset ? ["bob"] : [])
    }
  })

  test("a filter that looks at arguments is asked of the real call", async () => {
    const chain = chainWithFilter(
      ({ value: { value } }) => ((value as { value?: bigint }).value ?? 0n) <= 10n * UNIT,
    )
    addProxy(chain, vault, bob, "Narrow")
    expect(await allSets(whoCanRob(chain, vault))).toEqual(["bob"])
    expect(await allSets(whoCanRob(chain, vault, { calls: [payment(chain, 11n * UNIT)] }))).toEqual([])
  })

  test("a scheduled call sheds the filter of the proxy that scheduled it", async () => {
    const more = [Preimage, Scheduler.with({ config: { ScheduleOrigin: EnsureSigned } })] as never[]
    const chain = chainWithFilter(({ type }) => type === "Scheduler", { more })
    addProxy(chain, vault, bob, "Narrow")
    expect(await allSets(whoCanRob(chain, vault))).toEqual(["bob"])
  })

  test("a web of proxies that leads nowhere is searched to its end", async () => {
    const chain = newChain()
    const web = [vault, ...["a", "b", "c", "d"].map((name) => account(name))]
    for (const real of web) for (const delegate of web) if (real !== delegate) addProxy(chain, real, delegate)
    addProxy(chain, account("d"), bob, "Governance")
    expect(await allSets(whoCanRob(chain, vault, { signers: [bob] }))).toEqual([])
  })
})

describe("multisigs", () => {
  test("a multisig may be a signatory, and one of threshold 1 needs one key", async () => {
    const chain = newChain()
    const either = { signatories: [dave, eve], threshold: 1 }
    const outer = { signatories: [teamAccount, multisigAccount([dave, eve], 1)], threshold: 2 }
    const top = multisigAccount(outer.signatories, 2)
    fund(chain, top, 100n * UNIT)
    const sets = await allSets(whoCanRob(chain, top, { multisigs: [outer, team, either] }))
    const pairs = ["alice+bob", "alice+charlie", "bob+charlie"]
    expect(sets).toEqual(pairs.flatMap((pair) => [`${pair}+dave`, `${pair}+eve`]))
  })

  test("an approval that is there already counts, for that call alone", async () => {
    const chain = newChain()
    addProxy(chain, vault, teamAccount)
    const call = chain.tx.Proxy.proxy({ real: vault, force_proxy_type: "Any", call: payment(chain) })
    send(chain, alice, multisig(chain, team.signatories, 2).approve(alice, call))
    expect(await allSets(whoCanRob(chain, vault, { multisigs: [team] }))).toEqual(["bob", "charlie"])
    const calls = [payment(chain, 11n * UNIT)]
    const other = await whoCanRob(chain, vault, { multisigs: [team], calls })
    expect(other).toMatchObject({ coalitions: { length: 3 }, cuts: [{ kind: "unknownCall" }] })
  })

  test("a filter that allows Multisig lets a proxy sign, and is shed there", async () => {
    const chain = newChain()
    fund(chain, teamAccount, 100n * UNIT)
    addProxy(chain, alice, dave, "CancelProxy")
    expect(await allSets(whoCanRob(chain, teamAccount, { signers: [bob, dave], multisigs: [team] }))).toEqual(
      ["bob+dave"],
    )
  })

  test("signatories who cannot pay the deposit need a payer, or must pool what they have", async () => {
    const chain = newChain()
    const poor = { signatories: [grace, heidi], threshold: 2 }
    const shared = multisigAccount(poor.signatories, 2)
    fund(chain, shared, 100n * UNIT)
    const question = { signers: [bob, grace, heidi], multisigs: [poor] }
    for (const who of poor.signatories) fund(chain, who, UNIT / 2n)
    expect(await allSets(whoCanRob(chain, shared, question))).toEqual(["bob+grace+heidi"])
    for (const who of poor.signatories) fund(chain, who, UNIT)
    expect(await allSets(whoCanRob(chain, shared, question))).toEqual(["grace+heidi"])
  })

  test("a batch is what an approval may be for", async () => {
    const chain = newChain()
    fund(chain, teamAccount, 100n * UNIT)
    const calls = [payment(chain, 4n * UNIT), payment(chain, 6n * UNIT)]
    const batch = chain.tx.Utility.batch({ calls: calls.toReversed() })
    send(chain, alice, multisig(chain, team.signatories, 2).approve(alice, batch))
    expect(
      await allSets(whoCanRob(chain, teamAccount, { signers: [bob], multisigs: [team], calls })),
    ).toEqual(["bob"])
  })
})

describe("derivative accounts", () => {
  test("the owner and its Any proxy can spend from one, and a filter follows into it", async () => {
    const chain = newChain()
    const savings = derivativeAccount(alice, 7)
    fund(chain, savings, 100n * UNIT)
    addProxy(chain, alice, bob)
    addProxy(chain, alice, charlie, "NonTransfer")
    expect(await allSets(whoCanRob(chain, savings))).toEqual(["alice", "bob"])
  })

  test("one that is only a proxy is found, up to the index asked for", async () => {
    const chain = newChain()
    addProxy(chain, vault, derivativeAccount(bob, 300))
    expect(await allSets(whoCanRob(chain, vault, { signers: [bob], derivatives: 301 }))).toEqual(["bob"])
  })
})

describe("sudo", () => {
  test("the key can act as an account that only the goal names, with or without Utility", async () => {
    for (const pallets of [devPallets, devPallets.filter(({ name }) => name !== "Utility")]) {
      const chain = createRuntime({ pallets }) as unknown as Chain
      fund(chain, vault, 100n * UNIT)
      expect(await allSets(whoCanRob(chain, vault))).toEqual(["alice"])
    }
  })

  test.each(["set_key", "sudo_as", "sudo_unchecked_weight", "remove_key"])(
    "a proxy that may only call %s",
    async (name) => {
      const chain = chainWithFilter(({ value }) => value.type === name)
      addProxy(chain, account("keeper"), bob, "Narrow")
      const calls = [chain.tx.Balances.force_set_balance({ who: thief, new_free: UNIT })]
      const goal = ({ pallets }: Chain) => pallets.Balances.balance(thief) === UNIT
      expect(await allSets(ask(chain, { signers: [bob], calls, goal }))).toEqual(
        name === "remove_key" ? [] : ["bob"],
      )
    },
  )
})

describe("several calls", () => {
  test("they are put in order, each with its own origin", async () => {
    const chain = newChain()
    const { Assets } = chain.tx
    const calls = [
      Assets.mint({ id: 1, beneficiary: thief, amount: 5n }),
      Assets.force_create({ id: 1, owner: dave, is_sufficient: true, min_balance: 1n }),
    ]
    const goal = ({ pallets }: Chain) => pallets.Assets.balance(1, thief) > 0n
    const sets = await allSets(ask(chain, { signers: [alice, bob, dave, eve], calls, goal }))
    expect(sets).toEqual(["alice+bob+dave"])
  })

  test("a call is repeated while it changes what the goal reads, and the limit on that is a cut", async () => {
    const chain = newChain()
    addProxy(chain, vault, bob)
    const calls = [payment(chain, UNIT)]
    const cutShort = await whoCanRob(chain, vault, { calls })
    expect(cutShort).toMatchObject({ coalitions: [], complete: false, cuts: [{ kind: "bound" }] })
    expect(cutShort.cuts[0]?.message).toContain("raise repeats")
    expect(await allSets(whoCanRob(chain, vault, { calls, repeats: 9 }))).toEqual(["bob"])
    expect(await allSets(whoCanRob(chain, vault, { calls, repeats: false }))).toEqual([])
  })

  test("funds that have yet to vest are waited for, and no longer than it takes", async () => {
    const chain = newChain()
    const schedule = { locked: 100n * UNIT, per_block: UNIT, starting_block: 1 }
    send(chain, alice, chain.tx.Vesting.vested_transfer({ target: grace, schedule }))
    const answer = await whoCanRob(chain, grace, {
      signers: [grace],
      calls: [payment(chain), chain.tx.Vesting.vest()],
    })
    expect(
      answer.coalitions[0]?.steps.map((step) => (step.op === "advance" ? step.blocks : step.call.value.type)),
    ).toEqual([10, "vest", "transfer_keep_alive"])
  })

  test("a goal that holds already needs nobody", async () => {
    const answer = await ask(newChain(), { signers: [alice], calls: [], goal: () => true })
    expect(answer).toMatchObject({ complete: true, coalitions: [{ signers: [], steps: [] }] })
    expect(String(answer)).toBe("The goal holds already.")
  })

  test("a goal may look at events, and may dispatch or fork without harm", async () => {
    const chain = newChain()
    addProxy(chain, vault, bob)
    const calls = [chain.tx.System.remark_with_event({ remark: "0x01" })]
    function goal(at: Chain) {
      const isSaid = at.query.System.Events.get().some(
        ({ event }) => (event.value.value as { sender?: string })?.sender === vault,
      )
      at.fork().advance()
      at.dispatch(origins.root, at.tx.Proxy.remove_proxies())
      at.dispatch(vault, at.tx.Proxy.remove_proxies())
      return isSaid
    }
    expect(await allSets(ask(chain, { signers: [alice, bob], calls, goal }))).toEqual(["bob"])
  })
})
