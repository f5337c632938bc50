/** Checks the links of the pages among some files, as a reader who has only those files would follow them. */
import { readFileSync } from "node:fs"
import { join, posix } from "node:path"

const withoutCode = (text: string) => text.replace(/^ *```.*?^ *```/gms, "")

/** A heading's anchor, as GitHub makes it. */
const anchorOf = (heading: string) =>
  heading
    .toLowerCase()
    .replace(/[^\w -]/g, "")
    .replaceAll(" ", "-")

/** `files` are paths from `folder`, with forward slashes. */
export function brokenLinks(folder: string, files: readonly string[]): string[] {
  const pages = new Map(
    files
      .filter((path) => path.endsWith(".md"))
      .map((path) => [path, withoutCode(readFileSync(join(folder, path), "utf8"))]),
  )
  const anchorsIn = (path: string) =>
    Array.from(pages.get(path)?.matchAll(/^#+ (.*?)\r?$/gm) ?? [], ([, heading]) => anchorOf(heading))

  function leadsSomewhere(page: string, link: string): boolean {
    const [path, anchor] = link.split("#")
    const target = path ? posix.join(posix.dirname(page), path).replace(/\/$/, "") : page
    const exists = files.some((file) => file === target || file.startsWith(`${target}/`))
    return exists && (anchor === undefined || anchorsIn(target).includes(anchor))
  }

  return [...pages].flatMap(([page, text]) =>
    Array.from(text.replace(/`[^`\n]*`/g, "").matchAll(/\]\((?!https?:)([^)]+)\)/g), ([, link]) => link)
      .filter((link) => !leadsSomewhere(page, link))
      .map((link) => `${page}: ${link}`),
  )
}
