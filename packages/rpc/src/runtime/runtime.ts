/** What a node would ask of the runtime's Wasm. */
import type { SystemContext } from "@palletsim/pallets"
import { apiVersions, metadataOf, metadataVersions, type RuntimeDefinition } from "@palletsim/runtime"
import {
  checkValue,
  decodeAll,
  encoderOf,
  type Hex,
  messageOf,
  quote,
  Struct,
  suggest,
} from "@palletsim/storage"
import type { Backend } from "../backend.js"
import type { Block } from "../blocks/block.js"
import { CODES, RpcError } from "../protocol/errors.js"
import { type ApiMethod, type ServedApi, servedApis } from "./apis.js"

/** A node for each test would otherwise spend most of its time on the same metadata. */
const generated = new WeakMap<RuntimeDefinition, Map<number, Hex>>()

export class RuntimeApis {
  readonly version: SystemContext["constants"]["Version"]
  readonly metadataVersions: readonly number[]
  readonly #runtime: RuntimeDefinition
  readonly #apis: readonly ServedApi[]
  readonly #methods: ReadonlyMap<string, ApiMethod>
  readonly #reword: (message: string) => string

  constructor(backend: Backend) {
    const { runtime, system } = backend.instance
    this.#runtime = runtime
    this.#reword = backend.settings.reword
    this.#apis = servedApis(backend)
    this.#methods = new Map(
      this.#apis.flatMap(({ name, methods }) =>
        Object.entries(methods).map(([method, run]) => [`${name}_${method}`, run] as const),
      ),
    )
    const { Version } = system.constants
    this.version = runtime.shape ? Version : { ...Version, apis: apiVersions(this.#apis) }
    this.metadataVersions = metadataVersions(runtime)
  }

  /** The version as JSON, with `apis` as the legacy methods list them. */
  get versionJson() {
    const { version } = this
    return {
      specName: version.spec_name,
      implName: version.impl_name,
      authoringVersion: version.authoring_version,
      specVersion: version.spec_version,
      implVersion: version.impl_version,
      apis: version.apis,
      transactionVersion: version.transaction_version,
      stateVersion: version.system_version,
      systemVersion: version.system_version,
    }
  }

  metadata(version = 15): Hex {
    const known = generated.get(this.#runtime) ?? new Map<number, Hex>()
    const bytes = known.get(version) ?? metadataOf(this.#runtime, version, this.#apis)
    generated.set(this.#runtime, known.set(version, bytes))
    return bytes
  }

  /** Calls a method such as `Core_version`. Whatever goes wrong is one kind of error, as a trap in Wasm would be. */
  call(name: string, args: Hex, block: () => Block): Hex {
    const method = this.#methods.get(name)
    if (method === undefined) {
      const hint = suggest(name, this.#methods.keys())
      throw new RpcError(CODES.client, `The runtime API ${quote(name)} is not emulated; ${hint}`)
    }
    const { resolve } = this.#runtime.system
    try {
      const result = method.run(decodeAll(resolve(Struct(method.inputs)), args) as never, block)
      const output = resolve(method.output)
      return `0x${encoderOf(output)(checkValue(output, result))}`
    } catch (thrown) {
      throw thrown instanceof RpcError
        ? thrown
        : new RpcError(CODES.client, `${name} failed: ${this.#reword(messageOf(thrown))}`)
    }
  }
}
