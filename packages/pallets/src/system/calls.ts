import { Bytes, blake2_256, byteLength, Hash, TextBytes, Tuple, u32, u64, Vec } from "@palletsim/storage"
import { saturateU32 } from "../frame/arithmetic.js"
import type { CallBuilder } from "../frame/call.js"
import { attempt, ensure, fail } from "../frame/failure.js"
import { EnsureRoot, EnsureSigned, ensureRoot, ensureSigned } from "../frame/origin.js"
import { HEAP_PAGES, noteEnvironmentUpdated } from "./code.js"
import type { Sections } from "./definition.js"
import { ensureNewerVersion, setCode } from "./upgrade.js"

export function calls(call: CallBuilder<Sections>) {
  const authorize = (index: number, check_version: boolean) =>
    call(
      {
        index,
        args: { code_hash: Hash },
        class: "Operational",
        weight: ({ weights }) => weights.authorize_upgrade(),
      },
      ({ storage, emit }, origin, { code_hash }) => {
        ensureRoot(origin)
        storage.AuthorizedUpgrade.put({ code_hash, check_version })
        emit.UpgradeAuthorized({ code_hash, check_version })
      },
    )

  return {
    /** Does nothing, from any origin. */
    remark: call(
      {
        index: 0,
        args: { remark: TextBytes },
        weight: ({ weights }, { remark }) => weights.remark(byteLength(remark)),
      },
      (system, origin) => {
        if (!EnsureSigned.match(origin) && !EnsureRoot.match(origin) && !system.config.anyOriginRemarks)
          ensureSigned(origin)
      },
    ),

    /** Records in `:heappages` how many pages the Wasm heap has. */
    set_heap_pages: call(
      {
        index: 1,
        args: { pages: u64 },
        class: "Operational",
        weight: ({ weights }) => weights.set_heap_pages(),
      },
      (system, origin, { pages }) => {
        ensureRoot(origin)
        system.store.set(HEAP_PAGES, u64.encode(pages))
        noteEnvironmentUpdated(system)
      },
    ),

    /** Stores new code, if it is a later version of this runtime. The emulated pallets stay as they are. */
    set_code: call(
      { index: 2, args: { code: Bytes }, class: "Operational", weight: ({ weights }) => weights.set_code() },
      (system, origin, { code }) => {
        ensureRoot(origin)
        ensureNewerVersion(system, code)
        setCode(system, code)
        return { weight: system.constants.BlockWeights.max_block }
      },
    ),

    /** `set_code`, for any bytes. */
    set_code_without_checks: call(
      { index: 3, args: { code: Bytes }, class: "Operational", weight: ({ weights }) => weights.set_code() },
      (system, origin, { code }) => {
        ensureRoot(origin)
        setCode(system, code)
        return { weight: system.constants.BlockWeights.max_block }
      },
    ),

    /** Writes raw keys and values. */
    set_storage: call(
      {
        index: 4,
        args: { items: Vec(Tuple(Bytes, Bytes)) },
        class: "Operational",
        weight: ({ weights }, { items }) => weights.set_storage(items.length),
      },
      ({ store }, origin, { items }) => {
        ensureRoot(origin)
        for (const [key, value] of items) store.set(key, value)
      },
    ),

    /** Removes raw keys. */
    kill_storage: call(
      {
        index: 5,
        args: { keys: Vec(Bytes) },
        class: "Operational",
        weight: ({ weights }, { keys }) => weights.kill_storage(keys.length),
      },
      ({ store }, origin, { keys }) => {
        ensureRoot(origin)
        for (const key of keys) store.remove(key)
      },
    ),

    /** Removes the keys under a prefix: all that this block wrote, and `subkeys` committed ones. */
    kill_prefix: call(
      {
        index: 6,
        args: { prefix: Bytes, subkeys: u32 },
        class: "Operational",
        weight: ({ weights }, { subkeys }) => weights.kill_prefix(saturateU32(subkeys + 1)),
      },
      ({ store, config }, origin, { prefix, subkeys }) => {
        ensureRoot(origin)
        const isCutShort = store.clearPrefix(prefix, subkeys).maybe_cursor !== undefined
        if (isCutShort && !config.limitsKillPrefix) store.clearPrefix(prefix)
      },
    ),

    /** Emits the remark's hash. */
    remark_with_event: call(
      {
        index: 7,
        args: { remark: TextBytes },
        weight: ({ weights }, { remark }) => weights.remark_with_event(byteLength(remark)),
      },
      ({ emit }, origin, { remark }) =>
        emit.Remarked({ sender: ensureSigned(origin), hash: blake2_256(remark) }),
    ),

    /** Lets anyone supply the code with this hash, whose version will be checked. */
    authorize_upgrade: authorize(9, true),

    /** Lets anyone supply the code with this hash. */
    authorize_upgrade_without_checks: authorize(10, false),

    /** Supplies authorized code, for free. Code that fails the version check still uses the authorization up. */
    apply_authorized_upgrade: call(
      {
        index: 11,
        args: { code: Bytes },
        class: "Operational",
        weight: ({ weights }) => weights.apply_authorized_upgrade(),
      },
      (system, _origin, { code }) => {
        const { storage, emit, errors } = system
        const { code_hash, check_version } =
          storage.AuthorizedUpgrade.take() ?? fail(errors.NothingAuthorized)
        const hash = blake2_256(code)
        ensure(
          hash === code_hash,
          errors.Unauthorized,
          () => `the code hashes to ${hash}, but ${code_hash} is authorized`,
        )
        const checked = attempt(() => check_version && ensureNewerVersion(system, code))
        if (!checked.success) {
          emit.RejectedInvalidAuthorizedUpgrade({ code_hash, error: checked.value.value })
          return { paysFee: false }
        }
        setCode(system, code)
        return { weight: system.constants.BlockWeights.max_block, paysFee: false }
      },
    ),
  }
}
