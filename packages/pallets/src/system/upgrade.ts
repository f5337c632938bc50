/** Checking new code's version, and handing the code to whoever takes it. */
import { bareHexToBytes, describeInput, type Hex } from "@palletsim/storage"
import { ensure, fail } from "../frame/failure.js"
import { PARACHAIN_SYSTEM, scheduleCodeUpgrade } from "../frame/parachain.js"
import { depositEvent } from "./block.js"
import { updateCode } from "./code.js"
import type { SystemContext } from "./definition.js"
import { embeddedVersion } from "./embedded-version.js"
import { InvalidCodeError, unpackCode } from "./unpack.js"

function versionOf({ errors }: SystemContext, code: Hex) {
  try {
    const version = embeddedVersion(unpackCode(bareHexToBytes(code.slice(2))))
    return version ?? fail(errors.FailedToExtractRuntimeVersion)
  } catch (error) {
    if (!(error instanceof InvalidCodeError)) throw error
    return fail(errors.FailedToExtractRuntimeVersion, () =>
      error.message.replace(/^./, (first) => first.toLowerCase()),
    )
  }
}

/** FRAME's `can_set_code`. */
export function ensureNewerVersion(system: SystemContext, code: Hex): void {
  const [next, present] = [versionOf(system, code), system.constants.Version]
  ensure(
    next.spec_name === present.spec_name,
    system.errors.InvalidSpecName,
    () =>
      `the code is of ${describeInput(next.spec_name)}, but this runtime is ${describeInput(present.spec_name)}`,
  )
  ensure(
    next.spec_version > present.spec_version,
    system.errors.SpecVersionNeedsToIncrease,
    () => `the code has spec version ${next.spec_version}, and this runtime has ${present.spec_version}`,
  )
}

/** FRAME's `OnSetCode`. */
export function setCode(system: SystemContext, code: Hex): void {
  if (system.config.OnSetCode === "System") return updateCode(system, code)
  const isOpening = system.storage.ExecutionPhase.get()?.type === "Initialization"
  scheduleCodeUpgrade(system, code, isOpening && !system.config.SchedulesFirst)
  depositEvent(system, {
    type: PARACHAIN_SYSTEM,
    value: { type: "ValidationFunctionStored", value: undefined },
  })
}
