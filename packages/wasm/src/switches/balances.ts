import { ZERO_WEIGHT } from "@palletsim/pallets"
import { accounts, origins } from "@palletsim/runtime"
import { blake2_256 } from "@palletsim/storage"
import { type Bench, either, ifOk, type Probes } from "./bench.js"

const { alice, bob, dave } = accounts

const accountOfDave = ({ chain }: Bench) => chain.query.System.Account.get(dave)

function freezeDave(bench: Bench, providers: number): void {
  const account = accountOfDave(bench)
  const data = { ...account.data, frozen: account.data.free }
  bench.chain.query.System.Account.insert(dave, { ...account, providers, consumers: 1, data })
}

const setBalance = (bench: Bench, new_free: bigint) =>
  bench.send(origins.root, bench.call("force_set_balance", { who: dave, new_free }))

export const balances: Probes = {
  removesEmptyHolds(bench) {
    const preimage = bench.find("pallet_preimage")
    if (!preimage) return undefined
    const bytes = "0x01"
    bench.send(dave, bench.call("note_preimage", { bytes }, preimage))
    if (!bench.item("Holds").containsKey(dave)) return undefined
    const answer = bench.send(dave, bench.call("unnote_preimage", { hash: blake2_256(bytes) }, preimage))
    return ifOk(answer, !bench.item("Holds").containsKey(dave))
  },
  freezeKeepsAlive(bench) {
    freezeDave(bench, 2)
    return ifOk(setBalance(bench, 0n), accountOfDave(bench).data.frozen > 0n)
  },
  reservesFrozenFunds(bench) {
    const multisig = bench.find("pallet_multisig")
    if (!multisig) return undefined
    const group = { threshold: 2, other_signatories: [bob] }
    const call_hash = blake2_256("0x")
    const approve = bench.call("approve_as_multi", { ...group, call_hash, max_weight: ZERO_WEIGHT }, multisig)
    // All that dave has is frozen, so where calls must come as extrinsics, the sudo key pays the fee.
    freezeDave(bench, 1)
    if (bench.wasm.canDispatch) return either(bench.send(dave, approve), "ok", "LiquidityRestrictions")
    const as_origin = origins.signed(dave)
    const answer = bench.send(
      origins.root,
      bench.chain.tx.Utility.dispatch_as({ as_origin, call: approve } as never),
    )
    return either(answer, "ok", "LiquidityRestrictions")
  },
  reportsImbalances(bench) {
    const answer = setBalance(bench, accountOfDave(bench).data.free + 1n)
    return ifOk(answer, answer.emitted("Issued"))
  },
  skipsSelfTransfer(bench) {
    const answer = bench.send(dave, bench.call("transfer_keep_alive", { dest: dave, value: 1n }))
    return ifOk(answer, !answer.emitted("Transfer"))
  },
  locksShareConsumer(bench) {
    const vesting = bench.find("pallet_vesting")
    if (!vesting) return undefined
    const { consumers, data } = accountOfDave(bench)
    const schedule = { locked: data.free / 2n, per_block: 1n, starting_block: 1_000_000_000 }
    const answer = bench.send(alice, bench.call("vested_transfer", { target: dave, schedule }, vesting))
    return ifOk(answer, accountOfDave(bench).consumers === consumers + 1)
  },
}
