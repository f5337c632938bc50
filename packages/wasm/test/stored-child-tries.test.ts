/** `child-tries-1.json` stands for the states with child tries that users have stored, so it is never edited. */
import { readFileSync } from "node:fs"
import { createStore } from "@palletsim/storage"
import { expect, test } from "vitest"
import { smallHost } from "./small-runtime.js"

const STATE = JSON.parse(readFileSync(new URL("child-tries-1.json", import.meta.url), "utf8"))
/** Each trie's name, a key and its value. The last name is long enough for its length to take two bytes. */
const ENTRIES = [
  ["0xc0", "0x", "0x"],
  ["0xc0", "0x0102", "0xaa"],
  ["0xc001", "0x02", "0xbb"],
  [`0x${"ab".repeat(64)}`, "0x07", "0xdd"],
]

test("a runtime finds the child tries of a stored state", async () => {
  const host = await smallHost(({ host }) =>
    Object.fromEntries(
      ENTRIES.map(([name, key], i) => [
        `get${i}`,
        host("default_child_storage_get_version_1", "s", name, key),
      ]),
    ),
  )
  const store = createStore()
  store.importState(STATE)
  expect(ENTRIES.map((_, i) => host.call(store, `get${i}`))).toEqual([
    "0x0100",
    "0x0104aa",
    "0x0104bb",
    "0x0104dd",
  ])
})

test("writing the same child tries gives that state again", async () => {
  const host = await smallHost(({ host }) => ({
    fill: [
      host("storage_set_version_1", "", "0x01", "0x11"),
      ...ENTRIES.map((entry) => host("default_child_storage_set_version_1", "", ...entry)),
      "(i64.const 0)",
    ],
  }))
  const store = createStore()
  host.call(store, "fill")
  expect(store.exportState()).toEqual(STATE)
})
