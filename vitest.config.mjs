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
    include: ["{packages,tests,examples}/**/*.test.ts"],
    exclude: ["**/node_modules/**", "tests/reference/**"],
    testTimeout: 120_000,
    // No module holds chain state, so test files can share a worker and load the sources once.
    isolate: false,
  },
}
