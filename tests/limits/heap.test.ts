import { execFile } from "node:child_process"
import { fileURLToPath } from "node:url"
import { promisify } from "node:util"
import { beforeAll, expect, test } from "vitest"

const TOO_DEEP = "nested more than 256 levels deep"
const TOO_MANY_CALLS = "over the limit of 100000 calls within a call"
const TOO_MANY_ITEMS = "over the limit of 500000 list items"
const LONG_CALL = "over the limit of 8388608 bytes for a call"
const LONG_VALUE = "over the limit of 33554432"
const CUT_SHORT = "4294967295 more bytes are needed"

const REFUSED = {
  "257 levels": TOO_DEEP,
  "a million levels, as objects": TOO_DEEP,
  "a million levels, as bytes": TOO_DEEP,
  "a cycle": "or contains itself",
  "a checked call, doubled again and again": TOO_MANY_CALLS,
  "plain objects, doubled again and again": TOO_MANY_CALLS,
  "a value of another type, doubled again and again": TOO_MANY_ITEMS,
  "one megabyte, used a thousand times": LONG_CALL,
  "a sparse list in a call": TOO_MANY_ITEMS,
  "a sparse list of options": "[0] is a hole in the list",
  "a sparse list in a genesis": "genesis.Council.members: [0] is a hole in the list",
  "a prefix that claims 4 GB of bytes": CUT_SHORT,
  "a prefix that claims 4 billion calls": CUT_SHORT,
  "a byte over 8 MiB": `${LONG_CALL}: it encodes to 8388609`,
  "a gigabyte in a call": LONG_CALL,
  "a gigabyte as a call": LONG_CALL,
  "a gigabyte to decode": LONG_VALUE,
  "a gigabyte as a value": LONG_VALUE,
  "a gigabyte under a key": LONG_VALUE,
  "a gigabyte of metadata": "over the limit of 4194304",
  "100,001 calls": TOO_MANY_CALLS,
  "2 million tiny calls": TOO_MANY_CALLS,
  "8 million empty keys": TOO_MANY_ITEMS,
  "a state of 3 GB": "over the limit of 2147483648",
  "a block past u32": "block numbers end at 4294967295",
  "a block number past u32, written": "System.Number must be a u32, got 4294967296",
}

/** Where there are two endings, they are the innermost call's when dispatched, and the extrinsic's. */
const ALLOWED = {
  "256 levels of sudo": "Transactional.LimitReached, ok",
  "256 levels of batches": "Transactional.LimitReached, ok",
  "a call of 8 MiB": "ok, InvalidTransaction.ExhaustsResources",
  "a call that fills a block": "ok, ok",
  "a runtime of 5 MB": "ok, printed briefly",
  "a megabyte, hashed at each of 150 levels": "ok, ok",
  "100,000 calls": "ok, InvalidTransaction.Call",
  "100,000 transfers": "ok",
  "a full batch of transfers, traced": "ok, 10922 calls",
  "500,000 pairs": "BadOrigin, InvalidTransaction.Call",
  "a state of 100,000 accounts": "ok",
}

const endings = new Map()

beforeAll(async () => {
  const script = fileURLToPath(new URL("small-heap.ts", import.meta.url))
  const cwd = fileURLToPath(new URL("../..", import.meta.url))
  const flags = ["--max-old-space-size=256", "--import", "tsx"]
  const { stdout } = await promisify(execFile)(process.execPath, [...flags, script], { cwd })
  for (const line of stdout.trim().split("\n")) {
    const [name, ending, isUntouched] = JSON.parse(line)
    endings.set(name, { ending, isUntouched })
  }
}, 240_000)

test.each(Object.entries(REFUSED))("under a 256 MB heap, %s is refused with the cause", (name, cause) => {
  expect(endings.get(name)).toEqual({ ending: expect.stringContaining(cause), isUntouched: true })
})

test.each(Object.entries(ALLOWED))("under a 256 MB heap, there is room for %s", (name, ending) => {
  expect(endings.get(name)).toEqual({ ending, isUntouched: true })
})
