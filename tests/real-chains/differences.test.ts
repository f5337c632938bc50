import { inspect } from "node:util"
import { u8aToHex } from "@polkadot/util"
import { BitSeq } from "@polkadot-api/substrate-bindings"
import { accounts, createRuntime } from "palletsim"
import { describe, expect, test } from "vitest"
import { altered } from "./altered.js"

const { alice, bob } = accounts
const chainWith = (change) => createRuntime({ metadata: altered(change) })
const messages = ({ compatibility }) =>
  compatibility.filter(({ kind }) => kind !== "assumed").map(({ message }) => message)
const remove = (list, name: string) =>
  list.splice(
    list.findIndex((item) => item.name === name),
    1,
  )

test("the dev chain's own metadata differs in nothing but its proxy filters", () => {
  expect(messages(chainWith(() => {})).filter((message) => !message.includes("has no filter"))).toEqual([])
})

test("a pallet is found by its crate, under any name, and its calls, events and errors take the chain's indices", () => {
  const chain = chainWith(({ pallet, variant, lookup, outerEnums }) => {
    variant("Sudo", "calls", "remove_key").index = 0x70
    variant("Sudo", "events", "KeyRemoved").index = 0x71
    variant("Sudo", "errors", "RequireSudo").index = 0x72
    const listed = Object.values(outerEnums).map((id) =>
      lookup[id].def.value.find(({ name }) => name === "Sudo"),
    )
    for (const entry of [pallet("Sudo"), ...listed]) Object.assign(entry, { name: "Admin", index: 0x66 })
  })
  const call = chain.tx.Admin.remove_key()
  expect(chain.encodeCall(call)).toBe("0x6670")
  expect(chain.dispatch(bob, call).error).toMatchObject({
    name: "Admin.RequireSudo",
    bytes: "0x036672000000",
  })
  chain.dispatch(alice, call)
  expect(chain.exportState()[chain.query.System.Events.hashedKeyFor()]).toMatch(/667100$/)
  expect(chain.query.Admin.Key.hashedKeyFor()).toBe(createRuntime().query.Sudo.Key.hashedKeyFor())
  expect(messages(chain)).toContain("The call Admin.remove_key has the index 112, not 4")
})

test("an event that the chain lacks is left out, and so is a field", () => {
  const chain = chainWith(({ variants, variant }) => {
    remove(variants("System", "events"), "Remarked")
    remove(variant("Balances", "events", "Transfer").fields, "to")
  })
  expect(chain.dispatch(alice, chain.tx.System.remark_with_event({ remark: "0x" })).events).toEqual([])
  const sent = chain.dispatch(alice, chain.tx.Balances.transfer_keep_alive({ dest: bob, value: 5n }))
  expect(sent.events[0].value.value).toEqual({ from: alice, amount: 5n })
})

test("an event with a field that we cannot fill throws, and keeps nothing", () => {
  const chain = chainWith(({ variant, field, primitive }) =>
    variant("Balances", "events", "Transfer").fields.push(field(primitive("u8"), "memo")),
  )
  const before = chain.exportState()
  expect(() =>
    chain.dispatch(alice, chain.tx.Balances.transfer_keep_alive({ dest: bob, value: 5n })),
  ).toThrow("The event Balances.Transfer is not emulated: Transfer has the field memo on this chain")
  expect(chain.exportState()).toEqual(before)
})

test("an error that the chain lacks throws only when a call fails with it", () => {
  const chain = chainWith(({ variants }) => remove(variants("Sudo", "errors"), "RequireSudo"))
  const call = chain.tx.Sudo.set_key({ new: alice })
  expect(chain.dispatch(alice, call).ok).toBe(true)
  expect(() => chain.dispatch(bob, call)).toThrow("here it fails with Sudo.RequireSudo")
})

test("a call with other arguments builds as the chain's, and asks for a handler", () => {
  const chain = chainWith(({ variant, primitive }) => {
    variant("Balances", "calls", "burn").fields[0].type = primitive("u16")
  })
  const call = chain.tx.Balances.burn({ value: 5, keep_alive: true })
  expect(chain.encodeCall(call)).toBe("0x0a0a050001")
  expect(() => chain.dispatch(alice, call)).toThrow(
    "Balances.burn is not emulated: burn.value is u16 on this chain, but u128 here",
  )
})

test("an address that is a bare account encodes as one", () => {
  const chain = chainWith(({ variant, lookup }) => {
    variant("Sudo", "calls", "set_key").fields[0].type = lookup.findIndex(
      ({ path }) => path.at(-1) === "AccountId32",
    )
  })
  const call = chain.tx.Sudo.set_key({ new: bob })
  expect(chain.encodeCall(call)).toBe(`0xff02${bob.slice(2)}`)
  chain.dispatch(alice, chain.encodeCall(call))
  expect(chain.query.Sudo.Key.get()).toBe(bob)
})

test("an item of another type costs only what uses it", () => {
  const chain = chainWith(({ lookup, primitive }) => {
    lookup.find(({ path }) => path.at(-1) === "ReserveData").def.value[0].type = primitive("u8")
  })
  const why = "Reserves[].id is u8 on this chain, but [u8; 8] here"
  expect(messages(chain)).toContain(
    `The item Balances.Reserves can be queried, but a call that uses it throws: ${why}`,
  )
  expect(
    chain.dispatch(alice, chain.tx.Proxy.add_proxy({ delegate: bob, proxy_type: "Any", delay: 0 })).ok,
  ).toBe(true)
  expect(() => chain.pallets.Balances.reserveNamed("0x0000000000000000", alice, 5n)).toThrow(
    `This needs the item Balances.Reserves, which is not emulated: ${why}`,
  )
  chain.checkInvariants()
  chain.query.Balances.Reserves.insert(bob, [{ id: 3, amount: 5n }])
  expect(() => chain.checkInvariants()).toThrow(/^reserves: /)
})

test("a constant of another type costs only what uses it", () => {
  const chain = chainWith(({ pallet, primitive }) => {
    const constant = pallet("Proxy").constants.find(({ name }) => name === "AnnouncementDepositBase")
    Object.assign(constant, { type: primitive("bool"), value: "0x01" })
  })
  const { Proxy: proxy } = chain.tx
  expect(chain.constants.Proxy.AnnouncementDepositBase).toBe(true)
  expect(chain.dispatch(alice, proxy.add_proxy({ delegate: bob, proxy_type: "Any", delay: 0 })).ok).toBe(true)
  expect(() => chain.dispatch(bob, proxy.announce({ real: alice, call_hash: alice }))).toThrow(
    "This needs the constant Proxy.AnnouncementDepositBase",
  )
})

test("a pallet whose genesis needs an item of another type is not emulated, nor are those that need it", () => {
  const chain = chainWith(({ pallet, primitive }) => {
    Object.assign(pallet("Balances").storage.items[0], {
      type: { tag: "plain", value: primitive("u8") },
      fallback: "0x00",
    })
  })
  expect(messages(chain)).toEqual(
    expect.arrayContaining([
      "Balances is not emulated: TotalIssuance is u8 on this chain, but u128 here",
      "Proxy is not emulated: it needs an emulated Balances",
    ]),
  )
  const proposal = chain.tx.System.remark({ remark: "0x" })
  const motion = { threshold: 2, proposal, length_bound: 100 }
  expect(chain.dispatch(alice, chain.tx.Council.propose(motion)).ok).toBe(true)
  expect(() => chain.dispatch(accounts.dave, chain.tx.TechnicalCommittee.propose(motion))).toThrow(
    "TechnicalCommittee.propose is not emulated",
  )
})

test("a chain with block numbers of a size that is not known is refused", () => {
  const change = ({ pallet, primitive }) => {
    const number = pallet("System").storage.items.find(({ name }) => name === "Number")
    number.type.value = primitive("u128")
    number.fallback = `0x${"00".repeat(16)}`
  }
  expect(() => chainWith(change)).toThrow(
    "This chain's System cannot be emulated: Number is u128 on this chain, but u32 here",
  )
})

test("submit refuses an extension whose data it does not know", () => {
  const chain = chainWith(({ extrinsic, option, primitive }) =>
    extrinsic.signedExtensions.push({
      identifier: "CheckAppId",
      type: option(primitive("u32")),
      additionalSigned: 0,
    }),
  )
  expect(() => chain.submit(alice, chain.tx.System.remark({ remark: "0x" }))).toThrow(
    "CheckAppId extension is not emulated",
  )
})

test("Some(None) prints as that", () => {
  const metadata = altered(({ probe, option, primitive }) => probe(option(option(primitive("u8")))))
  const chain = createRuntime({ metadata, handlers: { System: { probe: () => {} } } })
  expect(inspect(chain.dispatch(alice, "0x00c80100"))).toContain("x: Some(None)")
})

describe("a foreign argument", () => {
  /** Gives the bytes of values of a type, having seen them decode to the same value. */
  function encoder(describeType) {
    const chain = chainWith((edit) => edit.probe(describeType(edit)))
    return (x: unknown) => {
      const call = chain.tx.System.probe({ x })
      expect(chain.decodeCall(chain.encodeCall(call))).toEqual(call)
      return `0x${chain.encodeCall(call).slice(6)}`
    }
  }
  const bitsIn = (store: string, order: string) =>
    encoder(({ add, primitive }) =>
      add("bitSequence", {
        bitStoreType: primitive(store),
        bitOrderType: add("composite", [], ["bitvec", "order", order]),
      }),
    )
  const bits = [1, 1, 0, 0, 0, 0, 0, 0, 0, 1]

  test("may be a bit sequence, in either order and in words of any size", () => {
    expect(bitsIn("u8", "Lsb0")(bits)).toBe(u8aToHex(BitSeq(true).enc(bits)))
    expect(bitsIn("u8", "Msb0")(bits)).toBe(u8aToHex(BitSeq(false).enc(bits)))
    expect(bitsIn("u32", "Lsb0")(bits)).toBe("0x2803020000")
    expect(bitsIn("u16", "Msb0")(bits)).toBe("0x2840c0")
    expect(() => bitsIn("u8", "Lsb0")([2])).toThrow("x[0] must be 0 or 1, got 2")
  })

  test("may be an Option of an Option, all of whose values can be told apart", () => {
    const encode = encoder(({ option, primitive }) => option(option(option(primitive("u8")))))
    const some = (value?: unknown) => ({ type: "Some", value })
    expect([undefined, some(), some(some()), 7].map(encode)).toEqual([
      "0x00",
      "0x0100",
      "0x010100",
      "0x01010107",
    ])
  })

  test("may be an Option of (), a char or a signed integer", () => {
    expect([false, true].map(encoder(({ option, add }) => option(add("tuple", []))))).toEqual([
      "0x00",
      "0x01",
    ])
    expect(encoder(({ primitive }) => primitive("char"))("€")).toBe("0xac200000")
    expect(encoder(({ primitive }) => primitive("i16"))(-2)).toBe("0xfeff")
  })

  test("that is a map is sorted by its keys, and the last of two equal ones stays", () => {
    const encode = encoder(({ add, field, primitive }) =>
      add(
        "composite",
        [field(add("sequence", add("tuple", [primitive("u16"), primitive("bool")])))],
        ["BTreeMap"],
      ),
    )
    expect(
      encode([
        [256, true],
        [1, true],
        [256, false],
      ]),
    ).toBe("0x08010001000100")
  })

  test("may contain itself, up to the limit on nesting", () => {
    const encode = encoder(({ add, lookup }) => add("sequence", lookup.length))
    expect(encode([[], [[]]])).toBe("0x08000400")
    const cycle = []
    cycle.push(cycle)
    expect(() => encode(cycle)).toThrow("is nested more than 256 levels deep, or contains itself")
  })
})
