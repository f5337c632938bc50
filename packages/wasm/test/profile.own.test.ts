/** The expected rules are those in the Rust of tests/reference/wasm. */
import { readFileSync } from "node:fs"
import { formatProfile, type Profile } from "@palletsim/runtime"
import { accounts, createRuntime, origins, UNIT } from "palletsim"
import { loadRuntime, type WasmRuntime } from "palletsim/wasm"
import { beforeAll, describe, expect, test } from "vitest"
import { WasmChain } from "../src/internal.js"
import { hasOwnRuntime, ownRuntime, ownRuntimePath } from "./own-runtime.js"

const SLOW = 120_000

describe.skipIf(!hasOwnRuntime)("the profile of our own runtime", () => {
  const progress = []
  let runtime: WasmRuntime
  let profile: Profile
  let options: Profile["options"]
  beforeAll(async () => {
    runtime = await ownRuntime()
    profile = await runtime.profile({ onProgress: (stage) => progress.push(stage) })
    options = profile.options
  }, SLOW)

  test("is the same plain JSON each time", { timeout: SLOW }, async () => {
    const again = await (await loadRuntime(readFileSync(ownRuntimePath))).profile()
    expect(JSON.stringify(again)).toBe(JSON.stringify(profile))
    expect(JSON.parse(formatProfile(profile))).toStrictEqual(profile)
  })

  test("tells of each stage, and of how many there are", () => {
    expect(progress.map(({ done }) => done)).toEqual([...Array(progress[0].total).keys()])
  })

  test("has the weights that calls declare", () => {
    expect(options.weights.Utility).toMatchObject({
      batch: { ref_time: [11_000_000, 1_000_000], proof_size: [1000, 10] },
      force_batch: { ref_time: [13_000_000, 3_000_000], proof_size: [1000, 10] },
      if_else: { ref_time: 17_000_000, proof_size: 1700 },
    })
  })

  /** The crate's benchmark, with ParityDb's price of a read and of a write. */
  const onParityDb = (time, reads, writes) => time + 8_000_000 * reads + 50_000_000 * writes

  test("has the weights that show only after dispatch, for one variant of an argument, or in a hook", () => {
    const { Council, Referenda, Democracy, Scheduler, Treasury } = options.weights
    expect(Council.close_disapproved).toEqual({
      ref_time: [onParityDb(30_258_684, 4, 3), 41_737, 206_682],
      proof_size: [3838, 65, 36],
    })
    expect(Referenda.nudge_referendum_requeued_slide.ref_time).toBe(onParityDb(27_759_000, 3, 1))
    expect(Democracy.set_referendum_metadata.ref_time).toBe(onParityDb(12_001_000, 2, 1))
    expect(Scheduler.service_agendas_base.ref_time).toBe(onParityDb(1_335_000, 1, 1))
    expect(Scheduler.service_agenda_base.ref_time).toEqual([onParityDb(2_409_000, 1, 1), 486_046])
    expect(Scheduler.service_task_fetched).toEqual({
      ref_time: [onParityDb(16_792_000, 3, 2), 23_402],
      proof_size: [3556, 1],
    })
    expect(Treasury.on_initialize_proposals.ref_time).toEqual([onParityDb(11_324_784, 2, 2), 45_246])
  })

  test("has the fees", () => {
    expect(options.config.TransactionPayment).toMatchObject({
      WeightToFee: { ref_time: 3, proof_size: 0 },
      LengthToFee: 250_000,
      FeeDestination: {
        ResolveTo: createRuntime({ metadata: runtime.metadata }).constants.Treasury.pot_account,
      },
    })
  })

  test("has the origin rules, with their limits and ranks, and the tracks", () => {
    const { Treasury, Council, Democracy, Referenda, FellowshipCollective, FellowshipReferenda } =
      options.config
    expect(Treasury.RejectOrigin).toEqual([
      "root",
      { collective: "Council", moreThan: [1, 2] },
      "Origins.Treasurer",
    ])
    expect(Treasury.SpendOrigin).toContainEqual({
      collective: "Council",
      atLeast: [3, 5],
      yields: Number(1000n * UNIT),
    })
    expect(Council.DisapproveOrigin).toEqual(["root", { collective: "TechnicalCommittee", members: 2 }])
    expect(Democracy.VetoOrigin).toEqual(["TechnicalCommittee.Member"])
    expect(FellowshipCollective.PromoteOrigin).toContainEqual({ origin: "Origins.Fellows", yields: 2 })
    expect(FellowshipReferenda.SubmitOrigin).toEqual([{ ranked: "FellowshipCollective", minRank: 1 }])
    expect(Referenda.TrackFor["Origins.SmallSpender"]).toBe(Referenda.TrackFor["Origins.Treasurer"])
    expect(Referenda.TrackFor).not.toHaveProperty(["Origins.ReferendumKiller"])
  })

  test("has the filters, those of a pallet that is not emulated included", () => {
    const { calls, supersets } = options.proxy
    expect(options.config.System.BaseCallFilter).toEqual({
      refuses: ["Assets.block", "Guestbook.retired", "Vesting.merge_schedules"],
    })
    expect(calls).toMatchObject({
      "Assets.block": ["?"],
      "Balances.burn": ["Any"],
      "Guestbook.relay": ["Any", "Guest", "NonTransfer"],
      "Guestbook.tip": ["Any", "Guest"],
      "Proxy.reject_announcement": ["Any", "CancelProxy", "NonTransfer"],
      "Utility.batch_all": ["Any", "Governance", "NonTransfer"],
      "Vesting.vested_transfer": ["Any", "NonTransfer"],
    })
    expect(supersets.NonTransfer).toEqual(["Governance", "NonTransfer"])
  })

  test("has the constants that metadata omits", () => {
    expect(options.constants.Council).toEqual({ MaxMembers: 30, MaxProposals: 20, MotionDuration: 77 })
    expect(options.constants.Preimage).toEqual({ BaseDeposit: 3e12, ByteDeposit: 2e9 })
  })

  test("leaves assumed just what it lists", () => {
    const { compatibility } = createRuntime({ metadata: runtime.metadata, profile })
    const open = compatibility.flatMap(({ kind, option }) =>
      kind === "assumed" && option && option[0] !== "genesis" ? option.join(".") : [],
    )
    const listed = Object.keys(profile.assumed).filter((key) => !key.includes(" "))
    expect(new Set(listed.map((path) => path.replace(/^(weights\.\w+)\..*/, "$1")))).toEqual(new Set(open))
    expect(open.filter((path) => path.startsWith("weights") || path.endsWith("Origin"))).toEqual([
      "weights.Democracy",
    ])
  })

  test("makes a strict chain that charges what the runtime does", () => {
    const chain = createRuntime({ metadata: runtime.metadata, profile, strict: true })
    const pay = chain.tx.Balances.transfer_keep_alive({ dest: accounts.bob, value: UNIT })
    const call = chain.tx.Utility.batch({ calls: [pay, pay] })
    const wasm = new WasmChain(runtime, chain.fork())
    const [ours, theirs] = [chain.submit(accounts.alice, call), wasm.submit(accounts.alice, call)]
    expect([ours.fee, ours.events]).toEqual([theirs.fee, theirs.events])
    expect(
      chain.dispatch(origins.root, chain.tx.Council.set_members({ new_members: [], old_count: 3 })).assumed,
    ).toEqual([])
  })
})
