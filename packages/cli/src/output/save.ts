import {
  accessSync,
  constants,
  existsSync,
  mkdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs"
import { dirname } from "node:path"
import { messageOf } from "@palletsim/storage"

type Content = string | Uint8Array

function naming(path: string, action: () => void): void {
  try {
    action()
  } catch (cause) {
    throw new Error(`${path}: ${messageOf(cause)}`, { cause })
  }
}

/** For before long work: whether files can be saved in this folder, which need not be there yet. */
export function checkWritable(folder: string): void {
  if (!existsSync(folder) && dirname(folder) !== folder) return checkWritable(dirname(folder))
  if (!statSync(folder).isDirectory()) throw new Error(`${folder}: this is a file, not a folder`)
  naming(folder, () => accessSync(folder, constants.W_OK))
}

/** Where a file goes: through a link, and never in the place of a folder or a device, which renaming would replace. */
function placeOf(path: string): string {
  if (!existsSync(path)) return path
  if (!statSync(path).isFile()) throw new Error(`${path}: this is not a file; give a file's name`)
  return realpathSync(path)
}

/** For before long work: whether a file can be saved here. It may replace only one of its kind, which has `mark`. */
export function checkReplaceable(path: string, mark: string, kind: string): void {
  checkWritable(dirname(placeOf(path)))
  if (!existsSync(path)) return
  naming(path, () => {
    // A shell may have saved the earlier one as UTF-16.
    const text = readFileSync(path, "latin1").replaceAll("\0", "")
    if (text !== "" && !text.includes(mark))
      throw new Error(`a file is there already that is no ${kind}; move it, or pick another name`)
  })
}

/** Writes each beside its place, and renames them once all are whole. A file without content is removed. */
export function saveFiles(files: readonly (readonly [path: string, content: Content | undefined])[]): void {
  const drafts = new Map<string, { readonly draft: string; readonly place: string }>()
  try {
    for (const [path, content] of files) {
      if (content === undefined) continue
      const place = placeOf(path)
      const draft = `${place}.${process.pid}.tmp`
      naming(path, () => {
        mkdirSync(dirname(place), { recursive: true })
        drafts.set(path, { draft, place })
        writeFileSync(draft, content)
      })
    }
    for (const [path] of files) {
      const made = drafts.get(path)
      naming(path, () => (made ? renameSync(made.draft, made.place) : rmSync(path, { force: true })))
    }
  } finally {
    for (const { draft } of drafts.values()) rmSync(draft, { force: true })
  }
}

export const saveFile = (path: string, content: Content): void => saveFiles([[path, content]])
