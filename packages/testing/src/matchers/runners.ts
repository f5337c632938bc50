/** Adds the matchers to the types of each runner's `expect`. A runner that is not installed is passed over. */
import type { OutcomeMatchers, received, receivedByVitest5 } from "./types.js"

// @types/jest, which vitest 3 and 4 build on too.
declare global {
  namespace jest {
    interface Matchers<R, T> extends OutcomeMatchers {
      readonly [received]: T
    }
  }
}

// @ts-expect-error This package, which is behind @jest/globals, is not installed in the workspace.
declare module "expect" {
  interface Matchers<R, T> extends OutcomeMatchers {
    readonly [received]: T
  }
}

// `Assertion` has one type parameter before vitest 5 and two from then on, so this can name neither.
declare module "vitest" {
  interface Assertion extends OutcomeMatchers {
    // biome-ignore lint/suspicious/noTsIgnore: it is an error in some versions only
    /** @ts-ignore With `object` beside it, `T` is inferred without comparing every matcher. */
    readonly [receivedByVitest5]: this extends Assertion<infer _R, infer T> | object ? T : never
  }
}
