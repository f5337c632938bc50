/** The playground as one HTML file, which runs from a disk and may load nothing else. */
import { createHash } from "node:crypto"
import { build } from "esbuild"
import { readLessons } from "../packages/cli/src/lessons.js"
import { ownPackage } from "../packages/cli/src/package-root.js"
import { licencesOf } from "./licences.js"

const { folder: root, version } = ownPackage()

const ICON = `<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 16 16"><path fill="#7a66e8" d="M1 2h6v6H1zm8 0h6v6H9zM0 10h16v5h-3v-2H9.5v2h-3v-2H3v2H0z"/></svg>`

const escapeHtml = (text: string): string => text.replaceAll("&", "&amp;").replaceAll("<", "&lt;")

const hashSource = (text: string): string => `'sha256-${createHash("sha256").update(text).digest("base64")}'`

export async function buildPlayground(): Promise<string> {
  const { outputFiles, metafile } = await build({
    absWorkingDir: root,
    entryPoints: ["packages/playground/src/main.tsx", "packages/playground/src/styles/index.css"],
    outdir: "dist/playground",
    write: false,
    metafile: true,
    bundle: true,
    minify: true,
    format: "esm",
    target: "es2023",
    legalComments: "none",
    define: { BUNDLED_LESSONS: JSON.stringify(readLessons()), "process.env.NODE_ENV": '"production"' },
    logLevel: "warning",
  })
  const [script = "", style = ""] = [".js", ".css"].map(
    (ending) => outputFiles.find(({ path }) => path.endsWith(ending))?.text,
  )
  // esbuild escapes `</script`, but not this, which also changes where an inline script ends.
  if (script.includes("<!--")) throw new Error('The playground\'s script must not contain "<!--"')
  const policy = [
    "default-src 'none'",
    // The faster hashers are WebAssembly.
    `script-src ${hashSource(script)} 'wasm-unsafe-eval'`,
    `style-src ${hashSource(style)}`,
    "img-src data:",
    "base-uri 'none'",
    "form-action 'none'",
    "require-trusted-types-for 'script'",
    "trusted-types 'none'",
  ]
  return `<!doctype html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy.join("; ")}">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta name="description" content="Step through Substrate's FRAME pallets in the browser: calls, events and storage keys.">
<title>palletsim playground</title>
<link rel="icon" href="data:image/svg+xml,${encodeURIComponent(ICON)}">
<style>${style}</style>
</head>
<body>
<div id="app"><main><p class="lede">The playground needs a current browser, with JavaScript.</p></main></div>
<footer><details><summary>palletsim ${version} and its licences</summary><pre>${escapeHtml(licencesOf(metafile))}</pre></details></footer>
<script type="module">${script}</script>
</body>
</html>
`
}
