export type Attempt<T> =
  | { readonly value: T; readonly problem?: undefined }
  | { readonly value?: undefined; readonly problem: string }

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error))

/** The result of `action`, or the message of what it threw. */
export function attempt<T>(action: () => T): Attempt<T> {
  try {
    return { value: action() }
  } catch (error) {
    return { problem: messageOf(error) }
  }
}
