/** Source code as a tree, whose line breaks `layOut` chooses: a bracketed list stays on one line if it fits. */
export type Code = string | { readonly open: string; readonly items: readonly Code[]; readonly close: string }

const WIDTH = 100

export const around = (before: string, code: Code, after = ""): Code =>
  typeof code === "string"
    ? before + code + after
    : { ...code, open: before + code.open, close: code.close + after }

export const list = (items: readonly Code[]): Code => ({ open: "[", items, close: "]" })

export const object = (fields: readonly (readonly [string, Code])[]): Code => ({
  open: "{",
  items: fields.map(([name, value]) => (value === name ? name : around(`${name}: `, value))),
  close: "}",
})

/** A last argument that is a bracket opens on the call's own line. */
export function invoke(name: string, ...args: readonly Code[]): Code {
  const last = args.at(-1) ?? ""
  const leading = args
    .slice(0, -1)
    .map((arg) => `${flat(arg)}, `)
    .join("")
  const opensOnSameLine = typeof last !== "string" && leading.length < WIDTH / 3
  return opensOnSameLine
    ? around(`${name}(${leading}`, last, ")")
    : { open: `${name}(`, items: args, close: ")" }
}

export function flat(code: Code): string {
  if (typeof code === "string") return code
  const pad = code.open.endsWith("{") && code.items.length > 0 ? " " : ""
  return code.open + pad + code.items.map(flat).join(", ") + pad + code.close
}

export function layOut(code: Code, indent: string): string {
  const line = indent + flat(code)
  if (typeof code === "string" || line.length <= WIDTH || code.items.length === 0) return line
  const items = code.items.map((item) => `${layOut(item, `${indent}  `)},`)
  return [indent + code.open, ...items, indent + code.close].join("\n")
}

/** Any text as comment lines. No line end survives in it, so none of it can become code. */
export function comment(text: string): string[] {
  const words = text.replace(/[\s\p{Cc}]+/gu, " ").trim()
  return (words.match(/\S.{0,93}(?= |$)|\S+/g) ?? []).map((line) => `// ${line}`)
}
