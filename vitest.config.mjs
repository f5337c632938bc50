import { readFileSync } from "node:fs"
import { fileURLToPath } from "node:url"

const here = (path) => fileURLToPath(new URL(path, import.meta.url))
const { paths } = JSON.parse(readFileSync(here("tsconfig.base.json"), "utf8")).compilerOptions

export default {
  resolve: {
    alias: Object.entries(paths).map(([name, [path]]) => ({
      find: new RegExp(`^${name}$`),
      replacement: here(path),
    })),
  },
  test: {
    exclude: ["**/node_modules/**", "tests/reference/**"],
    testTimeout: 120_000,
    // No module holds chain state, so test files can share a worker and load the sources once.
    isolate: false,
    projects: [
      { extends: true, test: { name: "plain", include: ["{packages,tests,examples}/**/*.test.ts"] } },
      // The built-in pallets are trusted, so their tests and recorded traces run again with every check on.
      {
        extends: true,
        test: {
          name: "audit",
          include: ["packages/pallets/test/**/*.test.ts", "tests/conformance/replay.test.ts"],
          setupFiles: ["tests/audit.ts"],
        },
      },
    ],
  },
}
