import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs"
import { dirname } from "node:path"

type Content = string | Uint8Array

function naming(path: string, action: () => void): void {
  try {
    action()
  } catch (cause) {
    throw new Error(`${path}: ${(cause as Error).message}`, { cause })
  }
}

/** For before long work: whether files can be saved in this folder, which need not be there yet. */
export function checkWritable(folder: string): void {
  if (!existsSync(folder) && dirname(folder) !== folder) return checkWritable(dirname(folder))
  if (!statSync(folder).isDirectory()) throw new Error(`${folder}: this is a file, not a folder`)
  naming(folder, () => accessSync(folder, constants.W_OK))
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
