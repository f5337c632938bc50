import { type Call, minWeight, System, subWeights, type Weight, ZERO_WEIGHT } from "@palletsim/pallets"
import { extrinsicFormat } from "@palletsim/runtime"
import { decoderOf, encoderOf, type Hex, Reader, readLength, withLength } from "@palletsim/storage"
import { leastCount } from "../bisect.js"
import { unsettled } from "../findings.js"
import { defineProbe } from "../lab.js"
import type { Rig } from "../rig.js"
import { weightJson } from "../solve.js"

const MOST_CONSUMERS = 1 << 16

const EXTENSIONS = [
  "check_genesis",
  "check_mortality_immortal_transaction",
  "check_mortality_mortal_transaction",
  "check_non_zero_sender",
  "check_nonce",
  "check_spec_version",
  "check_tx_version",
  "check_weight",
  "weight_reclaim",
]

/** A call that reserves funds, and so adds a consumer to its signer. */
function reservingCall(rig: Rig): Call {
  const [proxy] = rig.palletsOf("pallet_proxy")
  if (proxy) return rig.call(proxy.name, "add_proxy")
  const args = { threshold: 2, other_signatories: [rig.people.other] }
  return rig.call(rig.needs("pallet_multisig").name, "approve_as_multi", args)
}

/** A period of 64 blocks, from block 0. */
const MORTAL_ERA = "0500"

/** The same extrinsic with an end to its life. Its era is the first extension that carries anything. */
function madeMortal(rig: Rig, extrinsic: Hex): Hex {
  const { address, signature } = extrinsicFormat(rig.instance.runtime)
  const reader = new Reader(extrinsic)
  readLength(reader)
  const head =
    reader.take(1) + [address, signature].map((type) => encoderOf(type)(decoderOf(type)(reader))).join("")
  reader.take(1)
  return `0x${withLength(head + MORTAL_ERA + reader.take(reader.remaining))}`
}

export const system = defineProbe(System, {
  rules(lab) {
    const { rig, storage, people } = lab
    lab.learn("constants", "MaxConsumers", () => {
      const call = reservingCall(rig)
      const most = leastCount(0, MOST_CONSUMERS, (consumers) => {
        storage.Account.insert(people.signer, { ...storage.Account.get(people.signer), consumers })
        return lab.errorOf(people.signer, call) === "TooManyConsumers"
      })
      return most <= MOST_CONSUMERS ? most : unsettled(`an account may have over ${MOST_CONSUMERS}`)
    })
  },

  outsideCalls: EXTENSIONS,

  /** Only their sum shows. What both kinds of extrinsic have in common stands under `check_nonce`. */
  weighOutsideCalls({ rig, name, people, study: { findings } }) {
    const { wasm } = rig
    const call = rig.remark()
    const immortal = wasm.extrinsic(people.signer, call)
    const [ofImmortal, ofMortal] = [immortal, madeMortal(rig, immortal)].map((extrinsic) =>
      subWeights(wasm.queryInfo(extrinsic).weight, wasm.infoOf(call).weight),
    ) as [Weight, Weight]
    const shared = minWeight(ofImmortal, ofMortal)
    const shares: Record<string, Weight> = {
      check_nonce: shared,
      check_mortality_immortal_transaction: subWeights(ofImmortal, shared),
      check_mortality_mortal_transaction: subWeights(ofMortal, shared),
    }
    const payments = rig
      .palletsOf("pallet_transaction_payment")
      .map((payment) => [payment.name, "charge_transaction_payment"])
    for (const [pallet = "", each = ""] of [...EXTENSIONS.map((each) => [name, each]), ...payments]) {
      const { ref_time, proof_size } = shares[each] ?? ZERO_WEIGHT
      findings.settle(["weights", pallet, each], weightJson([ref_time], [proof_size]))
    }
  },
})
