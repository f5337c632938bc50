/** What the reference's pages share. */

/** How the compiler spells `Hex`. */
export const HEX = /`0x\$\{string\}`/g

export const code = (text: string): string => (text.includes("`") ? `\`\` ${text} \`\`` : `\`${text}\``)

export const fenced = (language: string, text: string): string => `\`\`\`${language}\n${text}\n\`\`\``

/** Two spaces end the first line, so that the details start a line of their own when rendered. */
export function listItem(head: string, details: readonly (string | undefined)[]): string {
  const body = details.filter(Boolean).join("\n")
  return body ? `- ${head}  \n${body.replace(/^(?=.)/gm, "  ")}` : `- ${head}`
}

/** Blocks with an empty line between them. Empty ones are left out. */
export const blocks = (...parts: readonly (string | false | undefined)[]): string =>
  parts.filter(Boolean).join("\n\n")

export const page = (title: string, ...parts: readonly (string | false | undefined)[]): string =>
  `${blocks(`# ${title}`, "<!-- Generated from the source by `npm run reference`. Do not edit. -->", ...parts)}\n`
