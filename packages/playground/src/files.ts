import { parseScenario, type Scenario } from "@palletsim/scenario"

const MAX_FILE_BYTES = 4_000_000

export async function readScenarioFile(file: File): Promise<Scenario> {
  if (file.size > MAX_FILE_BYTES) throw new RangeError(`${file.name} is over 4 MB, too large for a scenario`)
  const bytes = new Uint8Array(await file.arrayBuffer())
  // Windows PowerShell saves UTF-16.
  const encoding = bytes[0] === 0xff ? "utf-16le" : bytes[0] === 0xfe ? "utf-16be" : "utf-8"
  return parseScenario(new TextDecoder(encoding).decode(bytes), file.name)
}

export function download(name: string, text: string): void {
  const href = URL.createObjectURL(new Blob([text], { type: "application/octet-stream" }))
  Object.assign(document.createElement("a"), { href, download: name }).click()
  setTimeout(() => URL.revokeObjectURL(href), 60_000)
}
