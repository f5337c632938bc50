import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs"
import { dirname } from "node:path"

type Content = string | Uint8Array

function naming(path: string, action: () => void): void {
  try {
    action()
  } catch (cause) {
    throw new Error(`${path}: ${(cause as Error).message}`, { cause })
  }
}

/** Writes each beside its place, and renames them once all are whole. A file without content is removed. */
export function saveFiles(files: readonly (readonly [path: string, content: Content | undefined])[]): void {
  const drafts = new Map<string, string>()
  try {
    for (const [path, content] of files) {
      if (content === undefined) continue
      const draft = `${path}.${process.pid}.tmp`
      naming(path, () => {
        mkdirSync(dirname(path), { recursive: true })
        drafts.set(path, draft)
        writeFileSync(draft, content)
      })
    }
    for (const [path] of files) {
      const draft = drafts.get(path)
      naming(path, () => (draft ? renameSync(draft, path) : rmSync(path, { force: true })))
    }
  } finally {
    for (const draft of drafts.values()) rmSync(draft, { force: true })
  }
}

export const saveFile = (path: string, content: Content): void => saveFiles([[path, content]])
