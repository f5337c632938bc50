/** New code, whose version is read from a blob that these tests put together. */
import { accounts, createRuntime, origins } from "palletsim"
import { blake2_256, str, u32 } from "palletsim/storage"
import { describe, expect, test } from "vitest"
import { blobs, chainOf } from "./blobs.js"

const CODE = "0x3a636f6465"
const bytes = (hex) => Buffer.from(hex.replace("0x", ""), "hex")
const hex = (data) => `0x${data.toString("hex")}`
const names = ({ events }) => events.map(({ type, value }) => `${type}.${value.type}`)

const leb128 = (n) => (n < 128 ? [n] : [(n % 128) + 128, ...leb128(n >> 7)])
const sized = (data) => Buffer.concat([Buffer.from(leb128(data.length)), data])
const custom = (name, data) =>
  Buffer.concat([bytes("00"), sized(Buffer.concat([sized(Buffer.from(name)), data]))])
const wasm = (...sections) => Buffer.concat([bytes("0061736d01000000"), ...sections])

function runtime(name, version) {
  const fields = [
    str.encode(name),
    str.encode("test"),
    ...[1, version, 0].map((n) => u32.encode(n)),
    "0x000100000001",
  ]
  return wasm(
    custom("filler", Buffer.alloc(300)),
    custom("runtime_version", Buffer.concat(fields.map(bytes))),
  )
}

/** A zstd block that is stored as it is (0), or is one byte repeated (1). */
function block(kind, size, content, isLast = false) {
  const header = Buffer.alloc(3)
  header.writeUIntLE(size * 8 + kind * 2 + Number(isLast), 0, 3)
  return Buffer.concat([header, content])
}
/** Its frame asks for a window of 128 MiB, as release builds do. */
const compressed = (...blocks) => Buffer.concat([bytes("52bc537646db8e0528b52ffd0088"), ...blocks])
const stored = (data) => block(0, data.length, data, true)
const ZEROS = block(1, 128 << 10, bytes("00"))

describe("set_code", () => {
  const setCode = (code, chain = createRuntime()) =>
    chain.dispatch(origins.root, chain.tx.System.set_code({ code }))
  const newer = runtime("palletsim", 2)

  test.each([
    ["plain", newer],
    ["compressed", compressed(stored(newer))],
  ])("stores %s code of a later version as it was given", (_, code) => {
    const chain = createRuntime()
    const outcome = setCode(code, chain)
    expect(outcome.events).toEqual([
      { type: "System", value: { type: "CodeUpdated", value: { hash: blake2_256(code) } } },
    ])
    expect(chain.store.get(CODE)).toBe(hex(code))
  })

  test.each([
    ["the same version", runtime("palletsim", 1), "SpecVersionNeedsToIncrease", "spec version 1"],
    ["another runtime, whatever its version", runtime("other", 0), "InvalidSpecName", '"other"'],
    ["what is not Wasm", bytes("0102"), "FailedToExtractRuntimeVersion", "not Wasm"],
    ["Wasm without a version", wasm(), "FailedToExtractRuntimeVersion", "runtime_version section"],
    ["Wasm that is cut short", newer.subarray(0, -1), "FailedToExtractRuntimeVersion", "cut short"],
    [
      "half a version",
      wasm(custom("runtime_version", bytes("0461"))),
      "FailedToExtractRuntimeVersion",
      "cut short",
    ],
    [
      "a frame that is cut short",
      compressed(stored(newer)).subarray(0, -1),
      "FailedToExtractRuntimeVersion",
      "cut short",
    ],
    [
      "a damaged frame",
      compressed(block(3, 1, bytes("00"), true)),
      "FailedToExtractRuntimeVersion",
      "damaged",
    ],
    [
      "a frame of endless empty blocks",
      compressed(Buffer.alloc(30_000)),
      "FailedToExtractRuntimeVersion",
      "4096 blocks",
    ],
    [
      "more than a node unpacks",
      compressed(...Array(400).fill(ZEROS), stored(newer)),
      "FailedToExtractRuntimeVersion",
      "over 50 MiB",
    ],
  ])("refuses %s", (_, code, error, reason) => {
    const { error: failure } = setCode(code)
    expect(failure?.name).toBe(`System.${error}`)
    expect(failure?.message).toContain(reason)
  })
})

test("an authorized upgrade that fails the version check succeeds, and uses the authorization up", () => {
  const { dispatch, tx, query } = createRuntime()
  const apply = (code) => {
    dispatch(origins.root, tx.System.authorize_upgrade({ code_hash: blake2_256(code) }))
    return dispatch(accounts.bob, tx.System.apply_authorized_upgrade({ code }))
  }
  const stale = apply(runtime("palletsim", 1))
  expect(stale).toMatchObject({ ok: true, paysFee: false })
  expect(names(stale)).toEqual(["System.RejectedInvalidAuthorizedUpgrade"])
  expect(stale.events[0].value.value.error.value.value.type).toBe("SpecVersionNeedsToIncrease")
  expect(query.System.AuthorizedUpgrade.exists()).toBe(false)
  expect(names(apply(runtime("palletsim", 2)))).toEqual(["System.CodeUpdated"])
})

describe("on a parachain", () => {
  function upgrade(chain) {
    const { spec_name, spec_version } = chain.constants.System.Version
    const code = hex(runtime(spec_name, spec_version + 1))
    return { code, outcome: chain.dispatch(origins.root, chain.tx.System.set_code({ code })) }
  }

  test("new code waits for the next block, and no other is taken meanwhile", () => {
    const chain = chainOf("polkadotHub")
    const { code, outcome } = upgrade(chain)
    expect(names(outcome)).toEqual(["ParachainSystem.ValidationFunctionStored"])
    expect(chain.store.get(CODE)).toBeUndefined()
    expect(upgrade(chain).outcome.error?.name).toBe("ParachainSystem.OverlappingUpgrades")

    const passed = chain.advance(100)
    expect(names(passed)).toEqual(["System.CodeUpdated", "ParachainSystem.ValidationFunctionApplied"])
    expect(passed.blocks[0].block).toBe(2)
    expect(chain.store.get(CODE)).toBe(code)
    expect(chain.query.ParachainSystem.PendingValidationCode.exists()).toBe(false)
  })

  test("a scheduled call cannot bring new code, since the block has no validation data yet", () => {
    const { dispatch, advance, tx } = chainOf("polkadotHub")
    const call = tx.System.set_code_without_checks({ code: "0x00" })
    dispatch(origins.root, tx.Scheduler.schedule_after({ after: 0, priority: 0, call }))
    expect(advance(3).inner[0].error?.name).toBe("ParachainSystem.ValidationDataNotAvailable")
  })

  test("the relay chain's restriction and its limit on size hold", () => {
    const [restricted, small] = [chainOf("polkadotHub"), chainOf("polkadotHub")]
    restricted.query.ParachainSystem.UpgradeRestrictionSignal.put("Present")
    expect(upgrade(restricted).outcome.error?.name).toBe("ParachainSystem.ProhibitedByPolkadot")
    small.store.set(small.query.ParachainSystem.HostConfiguration.hashedKeyFor(), `0x64${"00".repeat(43)}`)
    expect(upgrade(small).outcome.error?.name).toBe("ParachainSystem.TooBig")
  })

  test("OnSetCode can have System take it at once, and only a parachain can wait", () => {
    const config = (OnSetCode) => ({ System: { OnSetCode } })
    const chain = createRuntime({ metadata: blobs.polkadotHub, config: config("System") })
    expect(names(upgrade(chain).outcome)).toEqual(["System.CodeUpdated"])
    expect(() => createRuntime({ metadata: blobs.polkadot, config: config("ParachainSystem") })).toThrow(
      "OnSetCode needs the ParachainSystem pallet",
    )
  })
})
