/**
 * A referendum pays a grant from the treasury. Then a council creates an asset, a proxy mints and moves it, and a vested
 * grant unlocks. Run it with `npm start`.
 */
import {
  account,
  accounts,
  type Call,
  collective,
  createRuntime,
  governancePallets,
  origins,
  referenda,
  spendable,
  UNIT,
} from "palletsim"

const { alice, bob, charlie, dave, eve, ferdie } = accounts
const grantee = account("grantee")
const chain = createRuntime({ pallets: governancePallets })
const { tx } = chain
const colour = process.stdout.hasColors?.()

/** Runs a call, and prints its result, weight and events. */
function step(story: string, who: string, call: Call): void {
  console.log(`\n# ${story}`)
  console.log(chain.trace(who, call).toString({ reads: false, writes: false, colour }))
}

const { submit, vote, status } = referenda(chain, "Referenda")
const pot = chain.pallets.Treasury.accountId()
chain.dispatch(alice, tx.Balances.transfer_keep_alive({ dest: pot, value: 1_000n * UNIT }))

const spend = tx.Treasury.spend({ asset_kind: "Native", amount: 50n * UNIT, beneficiary: dave })
const treasurer = origins.of("Origins", "Treasurer")
step("Dave asks the treasury for 50 UNIT, by a referendum", dave, submit(spend, { origin: treasurer }))
step("He pays the decision deposit", dave, tx.Referenda.place_decision_deposit({ index: 0 }))
step("Ferdie votes aye with all that he has", ferdie, vote(0, ferdie))
console.log(`\n# If nobody else votes, it will be confirmed in block ${status(0).confirmsAt}`)
console.log(chain.advanceUntil("Treasury.AssetSpendApproved").toString({ colour }))
step("Approving is not paying, so Dave claims the spend", dave, tx.Treasury.payout({ index: 0 }))

const council = collective(chain, "Council")
const create = tx.Assets.force_create({ id: 7, owner: dave, is_sufficient: true, min_balance: 1n })
step("Alice moves that the council create asset 7 for Dave", alice, council.propose(create, { threshold: 2 }))
step("Alice votes for it, since proposing is not voting", alice, council.vote(create))
step("Charlie tries to close it too soon", charlie, council.close(create))
step("Bob's vote makes two of three", bob, council.vote(create))
step("Charlie closes the motion, which runs it", charlie, council.close(create))

const forDave = (call: Call) => tx.Proxy.proxy({ real: dave, call })
step(
  "Dave makes Eve his proxy for assets",
  dave,
  tx.Proxy.add_proxy({ delegate: eve, proxy_type: "Assets", delay: 0 }),
)
step("Eve mints for Dave", eve, forDave(tx.Assets.mint({ id: 7, beneficiary: dave, amount: 1_000n })))
step("Eve sends some to Ferdie", eve, forDave(tx.Assets.transfer({ id: 7, target: ferdie, amount: 250n })))
step(
  "Eve cannot touch Dave's own tokens, although the proxy call around it succeeds",
  eve,
  forDave(tx.Balances.transfer_keep_alive({ dest: eve, value: UNIT })),
)

const schedule = { locked: 100n * UNIT, per_block: UNIT, starting_block: chain.blockNumber }
step(
  "Alice makes a grant that vests over 100 blocks",
  alice,
  tx.Vesting.vested_transfer({ target: grantee, schedule }),
)
chain.advance(40)
step("Forty blocks on, the grantee unlocks what has vested", grantee, tx.Vesting.vest())
chain.advance(60)
step("Sixty more, and the rest", grantee, tx.Vesting.vest())

chain.checkInvariants()
console.log(`\nFerdie holds ${chain.pallets.Assets.balance(7, ferdie)} of asset 7.`)
console.log(`The grantee can spend ${spendable(chain, grantee).amount / UNIT} UNIT.`)
