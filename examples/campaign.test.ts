import { createRuntime, devPallets } from "palletsim"
import { CampaignFailure, campaign } from "palletsim/fast-check"
import { Balance, Balances, dbWeight, definePallet, ensure, ensureSigned, fail } from "palletsim/pallets"
import { AccountId, StorageMap, StorageValue, Struct, Twox64Concat, u32 } from "palletsim/storage"
import { expect, test } from "vitest"

const Bounties = definePallet({
  name: "Bounties",
  index: 60,
  storage: {
    NextId: StorageValue(u32, { default: 0 }),
    Open: StorageMap(Twox64Concat, u32, Struct({ sponsor: AccountId, reward: Balance })),
  },
  errors: { Unknown: "there is no such bounty", NotSponsor: "another account posted the bounty" },
  calls: (call) => ({
    post: call(
      { index: 0, args: { reward: Balance }, weight: dbWeight(2, 3) },
      (pallet, origin, { reward }) => {
        const { NextId, Open } = pallet.storage
        const sponsor = ensureSigned(origin)
        pallet.use(Balances).reserve(sponsor, reward)
        Open.insert(NextId.get(), { sponsor, reward })
        NextId.mutate((id) => id + 1)
      },
    ),
    raise: call(
      { index: 1, args: { id: u32, by: Balance }, weight: dbWeight(2, 2) },
      (pallet, origin, { id, by }) => {
        const { sponsor, reward } = pallet.storage.Open.get(id) ?? fail(pallet.errors.Unknown)
        // The bug: anyone may pay in here, but `cancel` frees the whole reward from the sponsor's reserve.
        pallet.use(Balances).reserve(ensureSigned(origin), by)
        pallet.storage.Open.insert(id, { sponsor, reward: reward + by })
      },
    ),
    cancel: call({ index: 2, args: { id: u32 }, weight: dbWeight(2, 2) }, (pallet, origin, { id }) => {
      const { sponsor, reward } = pallet.storage.Open.take(id) ?? fail(pallet.errors.Unknown)
      ensure(ensureSigned(origin) === sponsor, pallet.errors.NotSponsor)
      pallet.use(Balances).unreserve(sponsor, reward)
    }),
  }),
  hooks: {
    claims({ storage }, claim) {
      for (const { sponsor, reward } of storage.Open.iterValues()) claim.reserve(sponsor, reward)
    },
  },
})

const chain = createRuntime({ pallets: [...devPallets, Bounties] })

// For a pallet that should be sound, the whole test is `await campaign(chain)`.
test("a campaign finds the bug, and shrinks it to a post and a raise", async () => {
  const failure = await campaign(chain).catch((error) => error)
  expect(failure).toBeInstanceOf(CampaignFailure)
  expect(failure.steps).toBeLessThanOrEqual(5)
  expect(failure.message).toMatch(/^reserves: /)
  expect(failure.test).toMatch(/Bounties\.post\(.*Bounties\.raise\(\{ id: 0, by: 1n \}\)/s)
})
