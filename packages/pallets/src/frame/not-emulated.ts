/** Thrown where a real chain would do something that no code here can. It is no fault of the pallet that throws it. */
export class NotEmulated extends Error {
  /** `subject` names what is lacking, in a few words. `message` also says what the user can do about it. */
  constructor(
    readonly subject: string,
    message: string,
    options?: ErrorOptions,
  ) {
    super(message, options)
  }
}

/** The `NotEmulated` that `thrown` is, or that caused it, as when a hook's error is given the hook's name. */
export function notEmulatedIn(thrown: unknown): NotEmulated | undefined {
  const met = new Set<unknown>()
  for (let error = thrown; error instanceof Error && !met.has(error); error = error.cause) {
    if (error instanceof NotEmulated) return error
    met.add(error)
  }
  return undefined
}

/** What `action` gives, or `undefined` if it comes to something that is not emulated. */
export function ifEmulated<T>(action: () => T): T | undefined {
  try {
    return action()
  } catch (thrown) {
    if (notEmulatedIn(thrown)) return undefined
    throw thrown
  }
}
