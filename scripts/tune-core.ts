/** Reshaping the core's bundle for V8, so that it loads sooner and runs faster. */

/** What follows the exports is the licence comments. */
const EXPORTS = /^\nexport \{([^}]*)\};(.*)\n\/\/# sourceMappingURL/s
const MAP_COMMENT = /\n\/\/# sourceMappingURL=data:application\/json;base64,(.*)\n$/

/** In a module, V8 parses every arrow function in full at once, but only skims a `function`. */
export const WITHOUT_ARROWS = { supported: { arrow: false } }

/**
 * Moves the code into a function, whose `let`s V8 compiles in as constants. A module's own `var`s, functions and
 * exports are loaded and checked at every use. `code` must be esbuild's, unminified and with an inline source map,
 * and may not assign to an export after it has loaded.
 */
export function enclose(code: string): string {
  const start = code.lastIndexOf("\nexport {")
  const [, list, rest] = EXPORTS.exec(code.slice(start)) ?? []
  const [, encodedMap] = MAP_COMMENT.exec(code) ?? []
  if (start < 0 || !list || !encodedMap) throw new Error("The bundle has no exports or no source map")
  // The outer names are new, or esbuild would rename the functions that they shadow.
  const exported = list.split(",").map((item, i) => {
    const [inner, , shown = inner] = item.trim().split(" ")
    return { inner, outer: `$${i}`, shown }
  })
  const each = (show: (names: (typeof exported)[number]) => string | undefined) =>
    exported.map(show).join(",")
  const map = JSON.parse(Buffer.from(encodedMap, "base64").toString())
  // One line comes before the code, and no column moves.
  map.mappings = `;${map.mappings}`
  return [
    `const [${each(({ outer }) => outer)}] = await (async function () {`,
    code.slice(0, start).replace(/^var /gm, "let "),
    `return [${each(({ inner }) => inner)}] })();`,
    `export { ${each(({ outer, shown }) => `${outer} as ${shown}`)} };${rest}`,
    `//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`,
  ].join("\n")
}
