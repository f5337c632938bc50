import { accounts, createRuntime, governancePallets, origins, UNIT } from "palletsim"
import { Curve, percent } from "palletsim/pallets"
import "palletsim/vitest"

export const { alice, bob, charlie, dave, eve } = accounts
export const { root } = origins

/** Approval falls from all to half, and support from half to a tenth. */
export const TRACK = {
  name: "root",
  max_deciding: 1,
  decision_deposit: 10n * UNIT,
  prepare_period: 4,
  decision_period: 100,
  confirm_period: 5,
  min_enactment_period: 3,
  min_approval: Curve.make_linear(1, 1, percent(50), percent(100)),
  min_support: Curve.make_linear(1, 1, percent(10), percent(50)),
}

/** What genesis mints to keep the treasury's account alive. */
const POT = createRuntime().constants.Balances.ExistentialDeposit

/** A fifth of the issuance, which alice, bob, charlie and dave each have. */
export const FUNDS = 1_000n * UNIT

/** The governance chain with two public tracks, both like `TRACK`. `changes` gives other configs by pallet. */
export function chainWith({ track = {}, constants = {}, changes = {}, more = [] } = {}) {
  const Tracks = [
    [0, { ...TRACK, ...track }],
    [11, { ...TRACK, name: "treasurer", ...track }],
  ]
  const pallets = governancePallets.map((pallet) => pallet.with({ config: changes[pallet.name] ?? {} }))
  return createRuntime({
    pallets: [...pallets, ...more],
    genesis: {
      Balances: {
        balances: [alice, bob, charlie, dave, eve].map((who) => [who, who === eve ? FUNDS - POT : FUNDS]),
      },
    },
    // With nothing burnt or set aside, the active issuance stays as it starts.
    constants: {
      ...constants,
      Referenda: { Tracks, ...constants.Referenda },
      Treasury: { SpendPeriod: 1e9 },
    },
  })
}

export const { tx, encodeCall } = chainWith()

export const proposal = tx.System.set_heap_pages({ pages: 7n })

export const submission = (more = {}) => ({
  proposal_origin: root,
  proposal: { type: "Inline", value: encodeCall(proposal) },
  enactment_moment: { type: "After", value: 0 },
  ...more,
})

/** Submits a referendum and pays its decision deposit. Gives its index. */
export function open(chain, more = {}) {
  const index = chain.query.Referenda.ReferendumCount.get()
  chain.dispatch(alice, tx.Referenda.submit(submission(more)))
  chain.dispatch(alice, tx.Referenda.place_decision_deposit({ index }))
  return index
}

export const vote = (poll_index, aye = true, balance = FUNDS, conviction = "Locked1x") =>
  tx.ConvictionVoting.vote({
    poll_index,
    vote: { type: "Standard", value: { vote: { aye, conviction }, balance } },
  })

export const info = (chain, index = 0) => chain.query.Referenda.ReferendumInfoFor.get(index)

/** A pallet's events in blocks that passed, each as its block and its name. */
export const timeline = ({ blocks }, pallet = "Referenda") =>
  blocks.flatMap(({ block, events }) =>
    events.filter(({ type }) => type === pallet).map(({ value }) => `${block} ${value.type}`),
  )

/** Gives the fellowship these `[who, rank]`. */
export function seat(chain, ...members) {
  for (const [who, rank] of members) {
    chain.pallets.FellowshipCollective.induct(who)
    for (let i = 0; i < rank; i++) chain.pallets.FellowshipCollective.promote(who)
  }
  return chain
}
