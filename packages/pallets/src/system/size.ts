/** How many bytes the open block has. An older System counts only its extrinsics, under another name. */
import type { SystemContext } from "./definition.js"

type Storage = SystemContext["storage"]
type EitherStorage = Storage & { readonly AllExtrinsicsLen?: Storage["BlockSize"] }

export const sizeItem = (storage: EitherStorage): Storage["BlockSize"] =>
  storage.AllExtrinsicsLen ?? storage.BlockSize

export function countHeaderBytes(storage: EitherStorage, size: (before: number) => number): void {
  if (!storage.AllExtrinsicsLen) storage.BlockSize.put(size(storage.BlockSize.get() ?? 0))
}
