/** Reshaping the core's bundle for V8, so that it loads sooner and runs faster. */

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
  const [, list] = /\{([^}]*)\}/.exec(code.slice(start)) ?? []
  const [comment, encodedMap] = MAP_COMMENT.exec(code) ?? []
  if (start < 0 || !list || !comment || !encodedMap)
    throw new Error("The bundle has no exports or no source map")
  const names = list.split(",").map((each) => each.trim().split(" ")[0])
  const map = JSON.parse(Buffer.from(encodedMap, "base64").toString())
  // One line comes before the code, and no column moves.
  map.mappings = `;${map.mappings}`
  return [
    `const [${names}] = await (async function () {`,
    `${code.slice(0, start).replace(/^var /gm, "let ")}`,
    `return [${names}] })(); ${code.slice(start + 1, -comment.length)}`,
    `//# sourceMappingURL=data:application/json;base64,${Buffer.from(JSON.stringify(map)).toString("base64")}`,
  ].join("\n")
}
