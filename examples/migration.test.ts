import { accounts, createRuntime, devPallets } from "palletsim"
import { dbWeight, definePallet, invariant } from "palletsim/pallets"
import { AccountId, Blake2_128Concat, StorageMap, Struct, u32, u64 } from "palletsim/storage"
import { expect, test } from "vitest"

const { alice, bob } = accounts

const OldScores = definePallet({
  name: "Scores",
  index: 60,
  storageVersion: 1,
  storage: { Of: StorageMap(Blake2_128Concat, AccountId, u32) },
})

const Scores = definePallet({
  name: "Scores",
  index: 60,
  storageVersion: 2,
  storage: { Of: StorageMap(Blake2_128Concat, AccountId, Struct({ points: u64, since: u32 })) },
  hooks: {
    preUpgrade: ({ storage }) => [...storage.Of.iterKeys()].length,
    onRuntimeUpgrade({ storage, blockNumber, onChainVersion, setOnChainVersion }) {
      if (onChainVersion() !== 1) return dbWeight(1, 0)
      let count = 0
      storage.Of.translateValues(u32, (points) => {
        count++
        return { points, since: blockNumber() }
      })
      setOnChainVersion(2)
      return dbWeight(count + 1, count + 1)
    },
    postUpgrade({ storage }, before) {
      const after = [...storage.Of.iterValues()].length
      invariant(after === before, () => `${before} scores went in, and ${after} came out`)
    },
  },
})

test("the migration carries every score over, and only once", () => {
  const old = createRuntime({ pallets: [...devPallets, OldScores] })
  old.query.Scores.Of.insert(alice, 3)
  old.query.Scores.Of.insert(bob, 5)
  old.advance(9)

  const chain = createRuntime({ pallets: [...devPallets, Scores] })
  chain.importState(old.exportState())
  expect(chain.query.Scores.Of.get(bob)).toBeUndefined() // the old bytes do not decode as the new type

  chain.runMigrations()
  expect(chain.query.Scores.Of.get(bob)).toEqual({ points: 5n, since: 10 })

  const root = chain.stateRoot()
  chain.runMigrations()
  expect(chain.stateRoot()).toBe(root)
})
