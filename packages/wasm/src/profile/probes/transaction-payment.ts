import { max, TransactionPayment, Weight, weight } from "@palletsim/pallets"
import { type Json, JsonNode, readPrice } from "@palletsim/runtime"
import { type Hex, u32 } from "@palletsim/storage"
import { Random } from "@palletsim/testing"
import {
  type Deposit,
  depositsIn,
  destinationOf,
  learnDestination,
  prepareReceivers,
  type Release,
} from "../destinations.js"
import { unsettled } from "../findings.js"
import { defineProbe } from "../lab.js"
import { learnMultiplierUpdate } from "../multiplier.js"
import { learnPrice } from "../prices.js"
import type { Rig } from "../rig.js"

/** A remark this long costs enough that a share of its fee can create an account. */
const LONG_REMARK = 20_000
const MIXED_WEIGHTS = 100

/** The answer is a balance, of whatever width the chain's are. */
function askPrice({ runtime, chain }: Rig, of: "weight" | "length", input: Hex): bigint {
  const answer = runtime.host.call(chain.store, `TransactionPaymentApi_query_${of}_to_fee`, input)
  return BigInt(`0x${answer.slice(2).match(/../g)?.reverse().join("")}`)
}

function weightToFee(rig: Rig): Json {
  const most = rig.chain.constants.System.BlockWeights.max_block
  const ask = (ref_time: bigint, proof_size: bigint) =>
    askPrice(rig, "weight", Weight.encode(weight(ref_time, proof_size)))
  const ref_time = learnPrice((amount) => ask(amount, 0n), most.ref_time)
  const proof_size = learnPrice((amount) => ask(0n, amount), most.proof_size)
  const [ofTime, ofProof] = [readPrice(new JsonNode(ref_time, "")), readPrice(new JsonNode(proof_size, ""))]
  const random = new Random(1)
  const points = random.times(
    MIXED_WEIGHTS,
    () => [random.upTo(most.ref_time), random.upTo(most.proof_size)] as const,
  )
  const ways = Object.entries({ max, sum: (a: bigint, b: bigint) => a + b })
  const [combine] =
    ways.find(([, join]) =>
      points.every(([time, proof]) => ask(time, proof) === join(ofTime(time), ofProof(proof))),
    ) ?? unsettled("the price of a weight is neither the greater of its parts' prices nor their sum")
  return { ref_time, proof_size, combine }
}

function pay(rig: Rig, turn: number, tip = 0n) {
  const { fee, included, events } = rig.wasm.submit(rig.people.signer, rig.remark(LONG_REMARK + 37 * turn), {
    tip,
  })
  return included ? { amount: fee, events } : unsettled("the runtime does not take the probe's extrinsic")
}

/** A tip either swells the fee's own deposits, or is paid out after them. */
function tipDestination(rig: Rig): Json {
  prepareReceivers(rig, (turn) => pay(rig, turn))
  const plain = rig.scratch(() => pay(rig, 0))
  const tipOf = (turn: number) => 3n * plain.amount + 7n * BigInt(turn) + 1n
  const withTip = (turn: number) => rig.scratch(() => pay(rig, turn, tipOf(turn)))
  const tipped = withTip(0)
  const [before, after] = [depositsIn(rig, plain.events), depositsIn(rig, tipped.events)]
  if (tipped.events.length === plain.events.length) {
    const total = (deposits: readonly Deposit[]) => deposits.reduce((sum, { amount }) => sum + amount, 0n)
    const share = (deposits: readonly Deposit[], of: bigint) =>
      (total(deposits.slice(-1)) * 1000n + of / 2n) / of
    if (before.length === 0 || share(before, plain.amount) === share(after, tipped.amount)) {
      if (before.length === 0 || total(after) > total(before) + tipOf(0) / 1000n) return "WithFees"
    } else if (total(after.slice(-1)) - total(before.slice(-1)) >= tipOf(0)) return "WithLastShare"
  }
  const ofTip: Release = (turn) => {
    const { events } = pay(rig, turn, tipOf(turn))
    const isFeePaidOut = (at: number) => depositsIn(rig, events.slice(0, at)).length >= before.length
    return { amount: tipOf(turn), events: events.slice(events.findIndex((_, at) => isFeePaidOut(at))) }
  }
  prepareReceivers(rig, ofTip)
  return learnDestination(rig, ofTip)
}

/** The older adapter does not count reserved funds towards a freeze. */
function adapter(rig: Rig): Json {
  const { Account } = rig.instance.system.storage
  const { signer } = rig.people
  const account = Account.get(signer)
  const { free } = account.data
  Account.insert(signer, {
    ...account,
    consumers: 1,
    data: { ...account.data, reserved: free, frozen: free },
  })
  return rig.wasm.submit(signer, rig.remark()).included ? "FungibleAdapter" : "CurrencyAdapter"
}

export const transactionPayment = defineProbe(TransactionPayment, {
  rules(lab) {
    const { rig } = lab
    const longest = BigInt(rig.chain.constants.System.BlockLength.max.mandatory)
    lab.learn("config", "WeightToFee", () => weightToFee(rig))
    lab.learn("config", "LengthToFee", () =>
      learnPrice((bytes) => askPrice(rig, "length", u32.encode(Number(bytes))), longest),
    )
    lab.learn("config", "FeeDestination", () => destinationOf(rig, (turn) => pay(rig, turn)))
    lab.learn("config", "TipDestination", () => tipDestination(rig))
    lab.learn("config", "FeeMultiplierUpdate", () => {
      rig.seatAuthor()
      return learnMultiplierUpdate(rig.wasm, rig.chain, lab.name)
    })
    lab.learn("config", "OnChargeTransaction", () => {
      rig.overhead()
      return adapter(rig)
    })
  },

  /** System's probe learns it, with the other extensions. */
  outsideCalls: ["charge_transaction_payment"],
})
