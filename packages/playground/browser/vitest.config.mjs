import base from "../../../vitest.config.mjs"

export default {
  ...base,
  test: {
    ...base.test,
    projects: undefined,
    include: ["packages/playground/browser/*.check.ts"],
    hookTimeout: 60_000,
    expect: { poll: { timeout: 10_000 } },
  },
}
