import type { Plugin } from "esbuild"

/**
 * Has every entry reach the runtime, so that storage, the pallets and the runtime land in one file. That loads
 * sooner than three, and calls within a file are quicker than calls across.
 */
export const oneCore: Plugin = {
  name: "one-core",
  setup(build) {
    build.onResolve({ filter: /packages\/(storage|pallets)\/src\/index\.ts$/ }, ({ kind, path }) =>
      kind === "entry-point" ? { namespace: "entry", path } : undefined,
    )
    build.onLoad({ namespace: "entry", filter: /./ }, ({ path }) => ({
      contents: `import "./packages/runtime/src/index.ts"; export * from ${JSON.stringify(path)}`,
      resolveDir: ".",
    }))
  },
}
