/** Objects that cross into or out of a chain, and names that objects treat specially. */
import { account, accounts, createRuntime, devPallets, origins } from "palletsim"
import { constant, dbWeight, definePallet, ensure, genesisField, RuntimeCall } from "palletsim/pallets"
import {
  Bytes,
  Enum,
  StorageMap,
  StorageNMap,
  StorageValue,
  Struct,
  str,
  Twox64Concat,
  u32,
  Vec,
} from "palletsim/storage"
import { describe, expect, test } from "vitest"
import { createGenerator, runStep } from "../../packages/testing/src/generate/index.js"

const { alice, bob, charlie } = accounts
const changed = (name, options) => devPallets.map((each) => (each.name === name ? each.with(options) : each))

/** The path of the first object within `value` that is not frozen. */
function thawedIn(value, path = "") {
  if (typeof value !== "object" || value === null) return undefined
  if (!Object.isFrozen(value)) return path || "itself"
  return Object.entries(value)
    .map(([key, part]) => thawedIn(part, `${path}.${key}`))
    .find(Boolean)
}

describe("changing an object after passing it in changes nothing", () => {
  test("a call, though it is frozen on the surface", () => {
    const chain = createRuntime()
    const remark = new Uint8Array([1, 2])
    const inner = { type: "System", value: { type: "remark", value: { remark } } }
    const proposal = Object.freeze({
      type: "Utility",
      value: { type: "batch", value: { calls: Object.freeze([inner]) } },
    })
    const [hash, bytes] = [chain.hashOf(proposal), chain.encodeCall(proposal)]
    chain.dispatch(alice, chain.tx.Council.propose({ threshold: 2, proposal, length_bound: 100 }))
    remark[0] = 9
    inner.value.type = "remark_with_event"
    expect(chain.encodeCall(chain.query.Council.ProposalOf.get(hash))).toBe(bytes)
    expect(chain.hashOf(proposal)).not.toBe(hash)
  })

  test("a getter is read once", () => {
    const chain = createRuntime()
    let reads = 0
    const value = {
      dest: bob,
      get value() {
        return ++reads
      },
    }
    const { events } = chain.submit(alice, {
      type: "Balances",
      value: { type: "transfer_keep_alive", value },
    })
    expect(events).toContainEqual({
      type: "Balances",
      value: { type: "Transfer", value: { from: alice, to: bob, amount: 1n } },
    })
    expect(reads).toBe(1)
  })

  test("a stored value, raw bytes and an imported state", () => {
    const chain = createRuntime()
    const [members, bytes, state] = [[alice], new Uint8Array([1]), chain.exportState()]
    chain.importState(state)
    chain.query.Council.Members.put(members)
    chain.store.set(bytes, bytes)
    const expected = chain.fork().exportState()
    members.push(bob)
    bytes[0] = 2
    for (const key in state) state[key] = "0x"
    expect(chain.exportState()).toEqual(expected)
  })

  test("genesis and constants, given to createRuntime or to with", () => {
    const [members, constants] = [[alice], { MotionDuration: 3 }]
    const pallets = changed("Council", { genesis: { members }, constants })
    const direct = createRuntime({ genesis: { Council: { members } }, constants: { Council: constants } })
    members.push(bob)
    constants.MotionDuration = 4
    for (const chain of [direct, createRuntime({ pallets })]) {
      const proposal = chain.tx.System.remark({ remark: "0x" })
      chain.dispatch(alice, chain.tx.Council.propose({ threshold: 2, proposal, length_bound: 3 }))
      expect(chain.query.Council.Members.get()).toEqual([alice])
      expect(chain.query.Council.Voting.get(chain.hashOf(proposal)).end).toBe(4)
    }
  })

  test("metadata as bytes, and the list of pallets", () => {
    const hex = createRuntime().metadata()
    const [metadata, pallets] = [Buffer.from(hex.slice(2), "hex"), [...devPallets]]
    const chains = [createRuntime({ metadata }), createRuntime({ pallets })]
    metadata.fill(0)
    pallets.length = 0
    expect(chains.map((chain) => chain.fork().metadata() === hex)).toEqual([true, true])
  })

  test("a config, and a weight that a function gave", () => {
    const [CallbackHandle, weight] = [{ created: () => true }, { ref_time: 5n, proof_size: 0n }]
    const chain = createRuntime({
      pallets: changed("Assets", { config: { CallbackHandle }, weights: { create: () => weight } }),
    })
    const create = chain.tx.Assets.create({ id: 1, admin: alice, min_balance: 1 })
    const declared = chain.weightOf(create)
    CallbackHandle.created = () => false
    weight.ref_time = 6n
    expect(declared.ref_time).toBe(5n)
    expect(chain.dispatch(alice, create).ok).toBe(true)
  })

  test("every part of a pallet's definition", () => {
    const [list, bytes, keys] = [[1], new Uint8Array([1]), [[Twox64Concat, u32]]]
    const header = { index: 0, args: { n: u32 }, weight: { ref_time: 1n, proof_size: 1n } }
    const definition = {
      name: "Probe",
      index: 60,
      config: { limits: { most: 1 } },
      constants: { Key: constant(Bytes, bytes) },
      genesis: { list: genesisField(Vec(u32), list) },
      storage: { List: StorageValue(Vec(u32), { default: list }), Deep: StorageNMap(keys, u32) },
      events: { Ran: { most: u32 } },
      errors: { Bad: "it is bad" },
      hooks: { onGenesis: ({ storage }, genesis) => storage.Deep.insert(genesis.list, 1) },
      calls: (call) => ({ run: call(header, ({ emit, config }) => emit.Ran(config.limits)) }),
    }
    const Probe = definePallet(definition)
    const observe = () => {
      const chain = createRuntime({ pallets: [...devPallets, Probe] })
      const { weight } = chain.dispatch(alice, chain.tx.Probe.run({ n: 1 }))
      return [weight, chain.metadata(), chain.exportState()]
    }
    const before = observe()
    for (const each of [list, keys]) each.push(each[0])
    bytes[0] = header.index = definition.config.limits.most = 2
    header.weight.ref_time = 2n
    header.args.m = definition.events.Ran.least = u32
    definition.errors.Worse = "it is worse"
    definition.storage.More = StorageValue(u32)
    definition.hooks.onGenesis = () => {}
    expect(observe()).toEqual(before)
  })
})

describe("nothing that comes out can be changed", () => {
  test("outcomes, traces, constants and stored values are frozen throughout", () => {
    const chain = createRuntime()
    const steps = createGenerator(chain, 1, { submits: 0.3 })
    for (let i = 0; i < 600; i++) {
      const step = steps.next()
      if (step.op === "dispatch" && i % 10 === 0) {
        const { reads, writes, events } = chain.fork().trace(step.origin, step.call)
        expect([reads, writes, events].map((part) => thawedIn(part)).find(Boolean)).toBeUndefined()
      }
      const outcome = runStep(chain, step)
      steps.observe(outcome)
      for (const part of [
        "origin",
        "call",
        "events",
        "weight",
        "error",
        "changes",
        "result",
        "reportedWeight",
      ])
        expect(thawedIn(outcome?.[part], part)).toBeUndefined()
      if (i % 50 !== 49) continue
      for (const [pallet, items] of Object.entries(chain.query)) {
        for (const [name, item] of Object.entries(items)) {
          const values = "iterValues" in item ? [...item.iterValues()] : [item.get()]
          for (const value of values) expect(thawedIn(value, `${pallet}.${name}`)).toBeUndefined()
        }
      }
    }
    expect(thawedIn(chain.constants)).toBeUndefined()
  })

  test("so is all that a pallet's code is handed", () => {
    const seen = []
    const Probe = definePallet({
      name: "Probe",
      index: 60,
      config: { limits: { most: 1 } },
      errors: { Bad: "it is bad" },
      calls: (call) => ({
        run: call(
          { index: 0, args: { call: RuntimeCall }, weight: dbWeight(0, 0) },
          (pallet, origin, args) => {
            const { config, constants, errors, weights } = pallet
            seen.push(origin, args, config, constants, errors, weights, pallet.infoOf(args.call))
          },
        ),
      }),
    })
    const chain = createRuntime({ pallets: [...devPallets, Probe] })
    const call = chain.tx.Probe.run({ call: chain.tx.System.remark({ remark: "0x" }) })
    chain.dispatch(bob, chain.tx.Proxy.add_proxy({ delegate: alice, proxy_type: "Any", delay: 0 }))
    chain.dispatch(alice, chain.tx.Proxy.proxy({ real: bob, call }))
    expect(seen.map((each) => thawedIn(each))).toEqual(new Array(7).fill(undefined))
  })

  test("a config's function cannot change what a built-in pallet hands it", () => {
    const attempts = [
      [
        "Assets",
        {
          ForceOrigin: {
            wanted: "sly",
            match: (origin) => void Object.assign(origin, { caller: origins.root }),
          },
        },
      ],
      ["Proxy", { BlockNumberProvider: ({ storage }) => storage.Proxies.get(alice)[0].push(bob) }],
    ]
    for (const [name, config] of attempts) {
      const { tx, dispatch } = createRuntime({ pallets: changed(name, { config }) })
      const calls = [
        tx.Proxy.add_proxy({ delegate: charlie, proxy_type: "Any", delay: 0 }),
        tx.Proxy.create_pure({ proxy_type: "Any", delay: 0, index: 0 }),
        tx.Assets.force_clear_metadata({ id: 1 }),
      ]
      expect(() => dispatch(alice, tx.Utility.batch({ calls }))).toThrow(/read only|not extensible/)
    }
  })

  test("WeightToFee cannot change the weight that is booked", () => {
    const booked = (WeightToFee) => {
      const chain = createRuntime({ pallets: changed("TransactionPayment", { config: { WeightToFee } }) })
      chain.submit(alice, chain.tx.System.remark({ remark: "0x" }))
      return chain.exportState()
    }
    expect(booked((weight) => Object.assign(weight, { ref_time: 1n }).ref_time)).toEqual(booked(() => 1n))
  })

  test("a method may return bytes, or a value that contains itself", () => {
    const result = { bytes: new Uint8Array(1) }
    result.self = result
    const Probe = definePallet({
      name: "Probe",
      index: 60,
      api: (method) => ({ get: method([], () => result) }),
    })
    expect(createRuntime({ pallets: [...devPallets, Probe] }).pallets.Probe.get()).toBe(result)
  })
})

describe.each(["__proto__", "constructor", "toString"])("%s is a name like any other", (name) => {
  const named = (value) => ({ [name]: value })
  const Record = Struct({ ...named(Enum(named(u32))), last: u32 })
  const record = (n) => ({ ...named({ type: name, value: n }), last: 0 })
  const Odd = definePallet({
    name,
    index: 60,
    config: named(1),
    constants: named(constant(u32, 1)),
    genesis: named(genesisField(u32, 1)),
    storage: { ...named(StorageMap(Twox64Concat, str, Record)), Start: StorageValue(u32) },
    events: named(named(u32)),
    errors: named("it is odd"),
    weights: named(() => dbWeight(1, 1)),
    hooks: { onGenesis: ({ storage }, genesis) => storage.Start.put(genesis[name]) },
    api: (method) => named(method([], ({ config, constants }) => config[name] + constants[name])),
    calls: (call) =>
      named(
        call({ index: 0, args: named(u32), weight: ({ weights }) => weights[name]() }, (pallet, _, args) => {
          ensure(args[name] > 0, pallet.errors[name])
          pallet.storage[name].insert(name, record(args[name]))
          pallet.emit[name](args)
        }),
      ),
  })
  const options = {
    pallets: [...devPallets, Odd.with({ config: named(10) })],
    constants: named(named(20)),
    genesis: named(named(30)),
  }

  test("for a pallet and each of its parts", () => {
    const chain = createRuntime(options)
    const call = chain.tx[name][name](named(7))
    expect(chain.encodeCall(chain.decodeCall(chain.encodeCall(call)))).toBe("0x3c0007000000")
    const trace = chain.trace(account(name), call)
    expect(JSON.stringify(trace.outcome.events)).toBe(
      JSON.stringify([{ type: name, value: { type: name, value: named(7) } }]),
    )
    expect(`${trace}`).toContain(`${name}.${name}({ ${name}: 7 })`)
    expect(chain.dispatch(alice, chain.tx[name][name](named(0))).error.name).toBe(`${name}.${name}`)
    expect([chain.constants[name][name], chain.query[name].Start.get(), chain.pallets[name][name]()]).toEqual(
      [20, 30, 30],
    )
    chain.importState(chain.exportState())
    chain.query[name][name].mutate(name, (draft) => void draft[name].value++)
    expect(JSON.stringify([...chain.query[name][name].iter()])).toBe(JSON.stringify([[name, record(8)]]))
    chain.checkInvariants()
  })

  test("in a real chain's metadata", () => {
    const handlers = named(named(({ storage }, _, args) => storage[name].insert(name, record(args[name]))))
    const chain = createRuntime({ metadata: createRuntime(options).metadata(), handlers })
    expect(chain.dispatch(alice, chain.tx[name][name](named(7))).ok).toBe(true)
    expect(JSON.stringify(chain.query[name][name].get(name))).toBe(JSON.stringify(record(7)))
    expect(chain.constants[name][name]).toBe(20)
  })

  test("where it is missing or out of place", () => {
    const chain = createRuntime()
    expect(() => Record.encode({})).toThrow(`${name} must be { type, value }, got undefined`)
    expect(() => chain.dispatch(alice, { type: name, value: {} })).toThrow(`has no "${name}"`)
    expect(() => chain.tx.System.remark({ remark: "0x", ...named(1) })).toThrow(`has no field "${name}"`)
    expect(() => createRuntime({ genesis: named({}) })).toThrow(`genesis has no "${name}"`)
    expect(() => createRuntime({ constants: { Council: named(1) } })).toThrow(`has no "${name}"`)
    expect(() => chain.importState({ ...chain.exportState(), ...named("0x") })).toThrow(
      `A key of the state must be whole bytes, as 0x hex or a Uint8Array, got "${name}"`,
    )
  })
})
