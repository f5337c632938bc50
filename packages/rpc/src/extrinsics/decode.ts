/** An extrinsic's bytes, taken apart by the runtime's own format. */
import type { Call } from "@palletsim/pallets"
import {
  type ExtrinsicFormat,
  extrinsicFormat,
  type Mortality,
  type RuntimeDefinition,
  type TransactionExtension,
} from "@palletsim/runtime"
import {
  type AccountId,
  type AnyType,
  blake2_256,
  decoderOf,
  type Hash,
  type Hex,
  maxEncodedLength,
  Reader,
  readLength,
} from "@palletsim/storage"

/** What the extensions carry. */
interface Carried {
  nonce: number
  tip: bigint
  mortality?: Mortality | undefined
  paysInAsset?: boolean
  signsMetadataHash?: boolean
}

export interface Signed extends Readonly<Carried> {
  /** `undefined` for an address that is not an account's own id. */
  readonly signer: AccountId | undefined
  readonly signature: { readonly type: string; readonly value: Hex }
  /** The digits of the call and the extensions, with which the signed payload starts. */
  readonly covered: string
}

export interface Extrinsic {
  /** With the length prefix. */
  readonly bytes: Hex
  readonly hash: Hash
  readonly call: Call
  readonly signed: Signed | undefined
}

/** What a signature covers without the extrinsic carrying it, as digits. */
export type Implicits = Readonly<Record<"specVersion" | "txVersion" | "genesis" | "birth", string>>

interface Meaning {
  read?(value: never, reader: Reader): Partial<Carried>
  implicit?(implicits: Implicits): string
}

function readEra({ type, value }: { type: string; value: number }, reader: Reader): Partial<Carried> {
  if (type === "Immortal") return {}
  const encoded = Number(type.slice("Mortal".length)) + (value << 8)
  const period = 2 << (encoded % 16)
  const phase = (encoded >> 4) * Math.max(period >> 12, 1)
  if (period < 4 || phase >= period) reader.refuse(`no era has the period ${period} and the phase ${phase}`)
  return { mortality: { period, phase } }
}

const MORTALITY: Meaning = { read: readEra, implicit: ({ birth }) => birth }

const MEANINGS = new Map<string, Meaning>(
  Object.entries<Meaning>({
    CheckSpecVersion: { implicit: ({ specVersion }) => specVersion },
    CheckTxVersion: { implicit: ({ txVersion }) => txVersion },
    CheckGenesis: { implicit: ({ genesis }) => genesis },
    CheckMortality: MORTALITY,
    CheckEra: MORTALITY,
    CheckNonce: { read: (nonce: number | bigint) => ({ nonce: Number(nonce) }) },
    ChargeTransactionPayment: { read: (tip: bigint) => ({ tip }) },
    ChargeAssetTxPayment: {
      read: ({ tip, asset_id }: { tip: bigint; asset_id: unknown }) => ({
        tip,
        paysInAsset: asset_id !== undefined,
      }),
    },
    CheckMetadataHash: {
      read: ({ type }: { type: string }) => ({ signsMetadataHash: type !== "Disabled" }),
      implicit: () => "00",
    },
  }),
)

const isEmpty = (type: AnyType) => maxEncodedLength(type) === 0

const isUnderstood = ({ identifier, explicit, implicit }: TransactionExtension) =>
  MEANINGS.has(identifier) || (isEmpty(explicit) && isEmpty(implicit))

/** The part of a real chain's format that stops its signed extrinsics from being read, if any does. */
function obstacleIn({ signature, extensions }: ExtrinsicFormat): string | undefined {
  if (!/^sp_runtime::MultiSignature$|::EthereumSignature$/.test(signature.traits.path ?? ""))
    return "signature type"
  const unknown = extensions.find((extension) => !isUnderstood(extension))
  return unknown && `${unknown.identifier} extension`
}

const SIGNED_V4 = 0x84
const BARE = [0x04, 0x05]

export class ExtrinsicReader {
  readonly format: ExtrinsicFormat
  readonly #runtime: RuntimeDefinition

  constructor(runtime: RuntimeDefinition) {
    this.#runtime = runtime
    this.format = extrinsicFormat(runtime)
  }

  /** Throws unless `bytes` are exactly one extrinsic. */
  decode(bytes: Hex): Extrinsic {
    const reader = new Reader(bytes)
    const length = readLength(reader)
    if (length !== reader.remaining)
      reader.refuse(`the length says ${length} bytes, but ${reader.remaining} follow`)
    const version = reader.byte()
    if (version !== SIGNED_V4 && !BARE.includes(version))
      reader.refuse(
        `only signed extrinsics of version 4 are emulated, and 0x${version.toString(16)} is not one`,
      )
    const signed = version === SIGNED_V4 ? this.#readSigned(reader, bytes) : undefined
    const call = decoderOf(this.format.call)(reader)
    if (reader.remaining > 0) reader.refuse(`${reader.remaining} bytes are left over`)
    return { bytes, hash: blake2_256(bytes), call: this.#runtime.calls.check(call), signed }
  }

  implicitDigits(implicits: Implicits): string {
    return this.format.extensions
      .map(({ identifier }) => MEANINGS.get(identifier)?.implicit?.(implicits))
      .join("")
  }

  #readSigned(reader: Reader, bytes: Hex): Signed {
    const { format } = this
    const obstacle = obstacleIn(format)
    if (obstacle)
      throw new Error(`This chain's ${obstacle} is not emulated, so it takes no signed extrinsics`)
    const read = (type: AnyType) => decoderOf(this.#runtime.system.resolve(type))(reader)
    const position = () => "0x".length + 2 * reader.offset
    const address = read(format.address) as AccountId | { type: string; value: AccountId }
    const signer = typeof address === "string" ? address : address.type === "Id" ? address.value : undefined
    const given = read(format.signature) as Signed["signature"] | Hex
    const signature = typeof given === "string" ? { type: "EthereumSignature", value: given } : given
    const start = position()
    const carried: Carried = { nonce: 0, tip: 0n }
    for (const { identifier, explicit } of format.extensions) {
      const value = read(explicit) as never
      Object.assign(carried, MEANINGS.get(identifier)?.read?.(value, reader))
    }
    return {
      ...carried,
      signer,
      signature,
      covered: bytes.slice(position()) + bytes.slice(start, position()),
    }
  }
}
