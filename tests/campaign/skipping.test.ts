/** `advance(n)` leaves out idle blocks, and must end as `n` calls of `advance(1)` do. */
import { createRuntime, governancePallets, origins, UNIT } from "palletsim"
import { definePallet, RelaychainDataProvider } from "palletsim/pallets"
import { StorageValue, u32 } from "palletsim/storage"
import { expect, test } from "vitest"
import { createGenerator } from "../../packages/testing/src/generate/index.js"
import { Random } from "../../packages/testing/src/generate/random.js"
import { runStep } from "../../packages/testing/src/generate/steps.js"
import { altered } from "../real-chains/altered.js"

const SEEDS = Number(process.env.SKIPPING_SEEDS ?? 2)

/** A relay chain's number as a parachain keeps it: in storage, moving on by two a block. */
const Relay = definePallet({
  name: "Relay",
  index: 200,
  storage: { Now: StorageValue(u32, { default: 5000 }) },
  hooks: {
    onInitialize: ({ storage }) => void storage.Now.mutate((now) => now + 2),
    nextWork: () => undefined,
    onSkip: ({ storage }, first, last) => void storage.Now.mutate((now) => now + 2 * (last - first + 1)),
  },
})

const storedRelay = (pallet) => pallet.use(Relay).storage.Now.get()

const counting = (BlockNumberProvider) =>
  governancePallets.map((pallet) =>
    "BlockNumberProvider" in pallet.definition.config
      ? pallet.with({ config: { BlockNumberProvider } })
      : pallet,
  )

const PALLETS = {
  "its own blocks": governancePallets,
  "a relay chain that runs ahead": counting(({ blockNumber }) => 1000 + 2 * blockNumber()),
  "a slower chain": counting(({ blockNumber }) => 1 + Math.floor(blockNumber() / 3)),
  "a chain that stalls and jumps": counting(({ blockNumber }) => 1 + 170 * Math.floor(blockNumber() / 90)),
  "a stored number that moves before the other hooks": [Relay, ...counting(storedRelay)],
  "a stored number that moves after them": [...counting(storedRelay), Relay],
}

/** The governance chain's metadata, with the items in which a parachain keeps its relay chain's number. */
const parachainMetadata = altered(({ pallets, primitive, add, field }) => {
  const number = primitive("u32")
  const item = (name, value, fallback = undefined) => ({
    name,
    modifier: fallback ? 1 : 0,
    type: { tag: "plain", value },
    fallback: fallback ?? "0x00",
    docs: [],
  })
  const unused = [
    "HostConfiguration",
    "UpgradeRestrictionSignal",
    "PendingValidationCode",
    "NewValidationCode",
    "DidSetValidationCode",
  ]
  const items = [
    item("ValidationData", add("composite", [field(number, "relay_parent_number")])),
    item("LastRelayChainBlockNumber", number, "0x88130000"),
    ...unused.map((name) => item(name, number)),
  ]
  pallets.push({
    name: "ParachainSystem",
    index: 200,
    storage: { prefix: "ParachainSystem", items },
    constants: [],
    docs: [],
  })
}, createRuntime({ pallets: governancePallets }).metadata())

function parachain(BlockTime) {
  const counters = governancePallets.filter(({ definition }) => "BlockNumberProvider" in definition.config)
  const onRelay = counters.map(({ name }) => [name, { BlockNumberProvider: RelaychainDataProvider }])
  const pallets = governancePallets.filter(({ name }) => name === "Proxy")
  return {
    metadata: parachainMetadata,
    pallets,
    config: { ...Object.fromEntries(onRelay), System: { BlockTime } },
  }
}

const CHAINS = [
  ...Object.entries(PALLETS).map(([name, pallets]) => [name, { pallets }]),
  ...[2_000, 6_000, 12_000].map((time) => [
    `the relay chain of a parachain with blocks of ${time} ms`,
    parachain(time),
  ]),
]

/** Writes what no call would, around the provider's present count. */
function writeRaw(chain, random) {
  const { Scheduler, Treasury, Democracy, System } = chain.query
  const now = Scheduler.IncompleteSince.get() ?? chain.blockNumber
  const near = () => Math.max(0, now + random.oneOf(-120, -3, -1, 0, 1, 2, 40, 150))
  const bytes = chain.encodeCall(chain.tx.System.remark_with_event({ remark: "0x01" }))
  const task = { priority: 0, call: { type: "Inline", value: bytes }, origin: origins.root }
  random.oneOf(
    () => Scheduler.Agenda.insert(near(), [task]),
    () => Scheduler.Agenda.insert(near(), [undefined, { ...task, maybe_periodic: [7, 3] }]),
    () => Scheduler.IncompleteSince.put(near()),
    () => Scheduler.IncompleteSince.kill(),
    () => Treasury.LastSpendPeriod.put(near()),
    () => Treasury.LastSpendPeriod.kill(),
    () => Treasury.Deactivated.put(UNIT),
    () => Democracy.LastTabledWasExternal.put(true),
    () => Democracy.LowestUnbaked.put(0),
    () => System.LastRuntimeUpgrade.kill(),
  )()
}

/** Without the block hashes, and the entropy that comes from them. */
function stateOf(chain) {
  const { BlockHash, ParentHash, IntrablockEntropy } = chain.query.System
  const hashes = [BlockHash.finalPrefix(), ParentHash.hashedKeyFor(), IntrablockEntropy.hashedKeyFor()]
  return Object.entries(chain.exportState()).filter(
    ([key]) => !hashes.some((prefix) => key.startsWith(prefix)),
  )
}

const story = (passed) => ({
  blocks: passed.flatMap(({ blocks }) => blocks),
  calls: passed.flatMap(({ inner }) => inner.map(({ block, call, result }) => ({ block, call, result }))),
})

test.each(CHAINS)("skipping equals opening every block, counting %s", (_, options) => {
  let [opened, skipped, calls] = [0, 0, 0]
  for (let seed = 1; seed <= SEEDS; seed++) {
    const chain = createRuntime(options)
    const random = new Random(seed)
    const steps = createGenerator(chain, seed, { advances: 0 })
    for (let round = 0; round < 12; round++) {
      for (let left = random.oneOf(0, 3, 40); left > 0; left--) steps.observe(runStep(chain, steps.next()))
      if (random.chance(0.5)) writeRaw(chain, random)
      const blocks = random.oneOf(2, 3, 4, 49, 101, 320)
      const slow = chain.fork()
      const oneByOne = Array.from({ length: blocks }, () => slow.advance())
      const [start, atOnce] = [chain.blockNumber, chain.advance(blocks)]
      const where = `seed ${seed}, round ${round}: ${blocks} blocks from ${start}`
      expect(story([atOnce]), where).toEqual(story(oneByOne))
      expect(stateOf(chain), where).toEqual(stateOf(slow))
      opened += blocks
      skipped += oneByOne.filter((_, i) => !chain.query.System.BlockHash.containsKey(start + i)).length
      calls += atOnce.inner.length
    }
  }
  expect(skipped / opened).toBeGreaterThan(0.4)
  expect(calls).toBeGreaterThan(10)
})
