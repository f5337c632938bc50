/** `sp_version::RuntimeVersion`. */
import { customSection } from "@palletsim/pallets"
import {
  bytesToBareHex,
  bytesToHex,
  compactBareHex,
  decoderOf,
  FixedBytes,
  type Hex,
  Reader,
  Struct,
  str,
  Tuple,
  u32,
  Vec,
} from "@palletsim/storage"

/** Which runtime this is, under FRAME's names. */
export interface RuntimeVersion {
  readonly spec_name: string
  readonly impl_name: string
  readonly authoring_version: number
  readonly spec_version: number
  readonly impl_version: number
  /** Each runtime API's id and version. */
  readonly apis: readonly (readonly [id: Hex, version: number])[]
  readonly transaction_version: number
  readonly system_version: number
}

const Names = Struct({
  spec_name: str,
  impl_name: str,
  authoring_version: u32,
  spec_version: u32,
  impl_version: u32,
})
const Apis = Vec(Tuple(FixedBytes(8), u32))
const API_BYTES = 12

/** Older runtimes end before the last two fields. */
export function decodeVersion(bytes: Hex): RuntimeVersion {
  const reader = new Reader(bytes)
  return {
    ...(decoderOf(Names)(reader) as object),
    apis: decoderOf(Apis)(reader),
    transaction_version: reader.remaining > 0 ? decoderOf(u32)(reader) : 1,
    system_version: reader.remaining > 0 ? reader.byte() : 0,
  } as RuntimeVersion
}

/** The encoded version that the build wrote into the Wasm, which has the list of APIs in a section of its own. */
export function versionInSections(wasm: Uint8Array): Hex | undefined {
  const version = customSection(wasm, "runtime_version")
  const apis = customSection(wasm, "runtime_apis")
  if (!version || !apis) return version && bytesToHex(version)
  const reader = new Reader(bytesToHex(version))
  decoderOf(Names)(reader)
  const names = bytesToHex(version, 0, reader.offset)
  decoderOf(Apis)(reader)
  const list = compactBareHex(Math.floor(apis.length / API_BYTES)) + bytesToBareHex(apis)
  return `${names}${list}${reader.take(reader.remaining)}`
}
