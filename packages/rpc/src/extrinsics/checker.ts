/** What FRAME checks before a transaction's extensions run: who signed it, and for which chain and era. */
import { attempt, type ErrorKind, ensure, type Failure, fail } from "@palletsim/pallets"
import {
  applyTransaction,
  birthBlock,
  InvalidTransaction,
  type RuntimeInstance,
  type SignedTransaction,
  type Validity,
  validateTransaction,
} from "@palletsim/runtime"
import { byteToBareHex, type Result, u32 } from "@palletsim/storage"
import type { History } from "../blocks/history.js"
import type { Extrinsic, ExtrinsicReader } from "./decode.js"
import { isSignedBy } from "./signature.js"

const unknown = (type: string, index: number, description: string): ErrorKind => ({
  name: `UnknownTransaction.${type}`,
  description,
  value: { type: "Unknown", value: { type, value: undefined } },
  bytes: `0x01${byteToBareHex(index)}`,
})

const CANNOT_LOOKUP = unknown("CannotLookup", 0, "only the Id form of a MultiAddress names an account")
const NOT_SIGNED = unknown("NoUnsignedValidator", 1, "no unsigned transaction is emulated")

export class Checker {
  readonly #reader: ExtrinsicReader
  readonly #verifies: boolean
  readonly #history: History
  /** The implicit digits with which each signature was found good, so that it is verified once. */
  readonly #verified = new WeakMap<Extrinsic, string>()

  constructor(reader: ExtrinsicReader, verifies: boolean, history: History) {
    this.#history = history
    this.#reader = reader
    this.#verifies = verifies
  }

  /** Whether the pool may take it, judged by the instance's open block. Nothing is kept. */
  validate(instance: RuntimeInstance, extrinsic: Extrinsic): Result<Validity, Failure> {
    const checked = attempt(() => this.#check(instance, extrinsic))
    return checked.success ? validateTransaction(instance, checked.value) : checked
  }

  /** Puts it into the instance's open block. If it gets in, the value is its call's error, if any. */
  apply(instance: RuntimeInstance, extrinsic: Extrinsic): Result<Failure | undefined, Failure> {
    return attempt(() => {
      const { included, error } = applyTransaction(instance, this.#check(instance, extrinsic))
      if (!included) throw error
      return error
    })
  }

  #check({ system }: RuntimeInstance, extrinsic: Extrinsic): SignedTransaction {
    const { bytes, call } = extrinsic
    const signed = extrinsic.signed ?? fail(NOT_SIGNED)
    const { nonce, tip, mortality } = signed
    const signer = signed.signer ?? fail(CANNOT_LOOKUP)
    const { BlockHash } = system.storage
    const birth = birthBlock(mortality, system.storage.Number.get())
    ensure(
      BlockHash.containsKey(birth),
      InvalidTransaction.AncientBirthBlock,
      () => `its era starts at block ${birth}, whose hash System.BlockHash does not have`,
    )
    ensure(!signed.paysInAsset, InvalidTransaction.Payment, () => "paying a fee in an asset is not emulated")
    if (this.#verifies) {
      ensure(!signed.signsMetadataHash, CANNOT_LOOKUP, () => "signing the metadata's hash is not emulated")
      const { spec_version, transaction_version } = system.constants.Version
      const bornIn = BlockHash.get(birth)
      // Rewriting the head changes its hash, which should not spoil what was signed before.
      const implicits = [bornIn, ...(this.#history.get(bornIn)?.formerHashes ?? [])].map((hash) =>
        this.#reader.implicitDigits({
          specVersion: u32.encode(spec_version).slice(2),
          txVersion: u32.encode(transaction_version).slice(2),
          genesis: BlockHash.get(0).slice(2),
          birth: hash.slice(2),
        }),
      )
      const implicit =
        implicits.find((each) => each === this.#verified.get(extrinsic)) ??
        implicits.find((each) => isSignedBy(signer, signed.signature, signed.covered + each)) ??
        fail(
          InvalidTransaction.BadProof,
          () => `another key signed it, or for another chain${mortality ? ", or its era has ended" : ""}`,
        )
      this.#verified.set(extrinsic, implicit)
    }
    return { bytes, signer, nonce, tip, call, mortality }
  }
}
