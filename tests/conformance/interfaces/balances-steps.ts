/** Steps for the interfaces of System and Balances, among Balances' own calls. */
import { accounts } from "palletsim"
import type { Json } from "../protocol.js"
import type { Dice } from "./dice.js"
import { type Lab, REASONS } from "./lab.js"

export const U128_MAX = 2n ** 128n - 1n
export const PEOPLE = Object.values(accounts).slice(0, 4)
const NEW_LOGIC = 2n ** 127n
const NAMES = ["0x6100000000000000", "0x6200000000000000", "0x6300000000000000"]

/** What the generators of the lab share. */
export function labChoices(dice: Dice, chain: Lab) {
  const word =
    (...words: string[]) =>
    () =>
      dice.pick(words)
  /** Only some episodes go near the maximum, since little else can happen once the issuance is there. */
  const isExtreme = dice.oneIn(4)
  return {
    keep: word("Expendable", "Protect", "Preserve"),
    precision: word("Exact", "BestEffort"),
    force: word("Polite", "Force"),
    source: word("Minted", "Extant"),
    word,
    /** An amount at or next to one of `marks`, or some part of one. */
    near(marks: readonly bigint[], room: readonly bigint[]): bigint {
      const mark = dice.pick(
        isExtreme && dice.oneIn(6) ? [0n, ...room].map((used) => U128_MAX - used) : marks,
      )
      const amount = dice.oneIn(3)
        ? mark / BigInt(2 + dice.below(3))
        : mark + dice.pick([0n, 0n, 0n, 1n, -1n])
      return amount < 0n ? 0n : amount > U128_MAX ? U128_MAX : amount
    },
    dispatch: (origin: string, call: Json) => ({ op: "dispatch", origin, call: chain.encodeCall(call) }),
  }
}

/** One choice for each method, so that a method without a generator is an error. */
export function invocations(
  dice: Dice,
  chain: Lab,
  pallet: string,
  methods: Record<string, () => unknown[]>,
) {
  const missing = Object.keys((chain.pallets as Json)[pallet]).filter((name) => !(name in methods))
  if (missing.length > 0) throw new Error(`No steps are generated for ${pallet}: ${missing.join(", ")}`)
  return (method = dice.pick(Object.keys(methods))) => ({
    op: "invoke",
    pallet,
    method,
    args: methods[method]?.(),
  })
}

export function balancesSteps(dice: Dice, chain: Lab): () => Json {
  const { keep, precision, force, source, word, near, dispatch } = labChoices(dice, chain)
  const { query, tx } = chain
  const minimum = chain.constants.Balances.ExistentialDeposit
  let who = dice.pick(PEOPLE)
  const other = () => dice.pick(PEOPLE)
  const name = () => dice.pick(NAMES)
  const reason = () => ({ type: "Hooks", value: dice.pick(REASONS) })
  const held = () => {
    const holds = query.Balances.Holds.get(who).map(({ id }) => ({ type: id.type, value: id.value.type }))
    return dice.pick([reason(), ...holds, ...holds])
  }
  const existence = word("KeepAlive", "AllowDeath")
  const reasons = word("Fee", "Misc", "All")

  function amount(): bigint {
    const { free, reserved, frozen } = query.System.Account.get(who).data
    const issuance = query.Balances.TotalIssuance.get()
    const parts = [...query.Balances.Holds.get(who), ...query.Balances.Reserves.get(who)].map(
      (part) => part.amount,
    )
    const spendable = free + reserved - frozen
    return near(
      [
        0n,
        minimum,
        3n * minimum,
        20n * minimum,
        free,
        free - minimum,
        reserved,
        spendable,
        ...parts,
        ...parts,
      ],
      [issuance, free, reserved, free + reserved],
    )
  }

  const one = () => [who]
  const some = () => [who, amount()]
  const system = invocations(dice, chain, "System", {
    extrinsicIndex: () => [],
    accountExists: one,
    incProviders: one,
    decProviders: one,
    incSufficients: one,
    decSufficients: one,
    incConsumers: one,
    incConsumersWithoutLimit: one,
    decConsumers: one,
    canDecProvider: one,
    canAccrueConsumers: () => [who, dice.pick([0, 1, 2, 3, 4, 5, 0xffff_ffff])],
    setAccountData: () => [
      who,
      {
        free: amount(),
        reserved: amount(),
        frozen: amount(),
        flags: dice.pick([0n, 1n, NEW_LOGIC, NEW_LOGIC + 1n]),
      },
    ],
    registerExtraWeight: () => [
      { ref_time: dice.pick([0n, 5n, 2n ** 64n - 1n]), proof_size: dice.pick([0n, 7n, 2n ** 63n]) },
      dice.pick(["Normal", "Operational", "Mandatory"]),
    ],
  })
  const balances = invocations(dice, chain, "Balances", {
    balance: one,
    reservedBalance: one,
    totalBalance: one,
    reducibleBalance: () => [who, keep(), force()],
    canDeposit: () => [...some(), source()],
    canWithdraw: some,
    transfer: () => [who, other(), amount(), keep()],
    mintInto: some,
    burnFrom: () => [...some(), keep(), precision(), force()],
    shelve: some,
    restore: some,
    withdraw: () => [...some(), precision(), keep(), force()],
    deposit: () => [...some(), precision()],
    resolve: some,
    settle: () => [...some(), keep()],
    storedCredit: () => [amount()],
    issue: () => [amount()],
    rescind: () => [amount()],
    activeIssuance: () => [],
    deactivate: () => [amount()],
    reactivate: () => [amount()],
    depositCreating: some,
    resolveCreating: some,
    currencyWithdraw: () => [...some(), existence()],
    currencySettle: () => [...some(), existence()],
    pair: () => [amount()],
    makeFreeBalanceBe: some,
    canReserve: some,
    reserve: some,
    unreserve: some,
    slashReserved: some,
    repatriateReserved: () => [who, other(), amount(), dice.pick(["Free", "Reserved"])],
    reservedBalanceNamed: () => [name(), who],
    reserveNamed: () => [name(), ...some()],
    unreserveNamed: () => [name(), ...some()],
    balanceOnHold: () => [held(), who],
    hold: () => [reason(), ...some()],
    release: () => [held(), ...some(), precision()],
    burnHeld: () => [held(), ...some(), precision(), force()],
    transferOnHold: () => [
      held(),
      who,
      other(),
      amount(),
      precision(),
      dice.pick(["Free", "OnHold"]),
      force(),
    ],
    transferAndHold: () => [reason(), who, other(), amount(), precision(), keep(), force()],
    setLock: () => [name(), ...some(), reasons()],
    extendLock: () => [name(), ...some(), reasons()],
    removeLock: () => [name(), who],
    balanceFrozen: () => [reason(), who],
    setFreeze: () => [reason(), ...some()],
    extendFreeze: () => [reason(), ...some()],
    thaw: () => [reason(), who],
  })

  const calls = [
    () => dispatch(who, tx.Balances.transfer_allow_death({ dest: other(), value: amount() })),
    () => dispatch(who, tx.Balances.transfer_keep_alive({ dest: other(), value: amount() })),
    () => dispatch(who, tx.Balances.transfer_all({ dest: other(), keep_alive: dice.oneIn(2) })),
    () => dispatch(who, tx.Balances.burn({ value: amount(), keep_alive: dice.oneIn(2) })),
    () => dispatch(who, tx.Balances.upgrade_accounts({ who: dice.list(dice.below(3), other) })),
    () => dispatch("root", tx.Balances.force_unreserve({ who, amount: amount() })),
    () => dispatch("root", tx.Balances.force_set_balance({ who, new_free: amount() })),
    () => {
      const direction = dice.pick(["Increase", "Decrease"] as const)
      return dispatch("root", tx.Balances.force_adjust_total_issuance({ direction, delta: amount() }))
    },
  ]

  /** System's methods can leave counts that no pallet would, so some episodes go without them. */
  const meddling = dice.pick([0, 2, 10])
  return () => {
    if (dice.oneIn(3)) who = other()
    return dice.weighted<Json>(
      [40, balances],
      [5, () => balances(dice.pick(["mintInto", "mintInto", "hold", "removeLock", "thaw"]))],
      [meddling, system],
      [6, () => dice.pick(calls)()],
      [3, () => ({ op: "advance", blocks: 1 })],
    )
  }
}
