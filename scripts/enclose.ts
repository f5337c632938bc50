/** Turning a bundle's top-level names into a function's, whose values V8 can compile in as constants. */

const MAP_COMMENT = /\n\/\/# sourceMappingURL=data:application\/json;base64,(.*)\n$/

/**
 * esbuild declares everything at the top level with `var`, and V8 loads and checks those, a module's exports and its
 * functions at every use. `code` must be esbuild's, unminified and with an inline source map, and must not assign to
 * an export after it has loaded.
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
