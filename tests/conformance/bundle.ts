/** Builds the conformance command as one file, with a fault planted in it if one is given. No source file changes. */
import { readFileSync } from "node:fs"
import { fileURLToPath, pathToFileURL } from "node:url"
import { build } from "esbuild"

export const ROOT = fileURLToPath(new URL("../../", import.meta.url))

/** `edit` gets each source file's path and text, and gives the text to use. */
export async function bundle(entry: string, outfile: string, edit = (_path: string, text: string) => text) {
  await build({
    entryPoints: [fileURLToPath(new URL(entry, import.meta.url))],
    outfile,
    bundle: true,
    format: "esm",
    platform: "node",
    tsconfig: `${ROOT}tsconfig.json`,
    logLevel: "error",
    external: ["esbuild"],
    plugins: [
      {
        name: "edit",
        setup: ({ onLoad }) =>
          onLoad({ filter: /\.ts$/ }, ({ path }) => ({
            loader: "ts",
            // Files find the traces and the reference from where they lie, not from where the bundle does.
            contents: edit(path, readFileSync(path, "utf8")).replaceAll(
              "import.meta.url",
              JSON.stringify(pathToFileURL(path).href),
            ),
          })),
      },
    ],
  })
}
