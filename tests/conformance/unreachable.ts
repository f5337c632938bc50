/** What no step can bring about, and why. A run fails if one of these occurs, and a full run if anything else does not. */
import type { ChainName } from "./chains.js"

const because = (reason: string, ...goals: string[]) => goals.map((goal) => [goal, reason] as const)

const ON_DEV = new Map([
  ...because(
    "No generated code is Wasm with a version, and the reference has no executor to read one.",
    "success System.set_code",
    "error System.InvalidSpecName",
    "error System.SpecVersionNeedsToIncrease",
  ),
  ...because(
    "It takes every origin and checks nothing. Only within another call can a filter or the depth limit stop it.",
    "failure System.remark",
  ),
  ...because("The dev chain has no multi-block migrator.", "error System.MultiBlockMigrationsOngoing"),
  ...because(
    "The pallet declares it, and its code never uses it.",
    "event Assets.TransferredApproved",
    "error System.NonDefaultComposite",
    "error System.NonZeroRefCount",
    "error Balances.VestingBalance",
    "error Balances.ExistingVestingSchedule",
    "error Council.AlreadyInitialized",
    "error TechnicalCommittee.AlreadyInitialized",
    "error Multisig.NoApprovalsNeeded",
    "error Multisig.AlreadyStored",
    "error Proxy.Unproxyable",
    "error Assets.BadWitness",
    "error Assets.WouldDie",
    "error Assets.LiveAsset",
    "error Assets.TooManyReserves",
  ),
  ...because(
    "Only deposits of the old `Currency` trait meet it, and they drop it.",
    "error Balances.ExistentialDeposit",
  ),
  ...because(
    "Every way to place a hold checks for room first, and fails with `Token.CannotCreateHold`.",
    "error Balances.TooManyHolds",
  ),
  ...because(
    "Every way to open an asset account checks for a spare consumer first, and fails with `Token.CannotCreate`.",
    "error Assets.UnavailableConsumer",
  ),
  ...because(
    "FRAME defines it for other pallets; none of the dev chain's returns it.",
    "error Token.Unsupported",
    "error Arithmetic.DivisionByZero",
    "error Transactional.NoLayer",
    "error Exhausted",
    "error Corruption",
    "error RootNotAllowed",
    "error Trie",
  ),
])

const inBothReferenda = (...goals: string[]) =>
  goals.flatMap((goal) =>
    ["Referenda", "FellowshipReferenda"].map((pallet) => goal.replace(" ", ` ${pallet}.`)),
  )

const ON_GOVERNANCE = new Map([
  ...because(
    "The pallet declares it, and its code never uses it.",
    "event TechnicalMembership.Dummy",
    "error Preimage.Requested",
    "error Democracy.WrongUpperBound",
    "error FellowshipCollective.NoneRemaining",
    ...inBothReferenda("event Approved", "error Full", "error QueueEmpty", "error NothingToDo"),
  ),
  ...because(
    "Only another pallet can reschedule a task, and none of these does.",
    "error Scheduler.RescheduleNoChange",
    "error Scheduler.Named",
  ),
  ...because(
    "This chain's paymaster pays at once, and reports every payment as a success.",
    "event Treasury.PaymentFailed",
    "error Treasury.Inconclusive",
  ),
  ...because("This chain values every asset at par.", "error Treasury.FailedToConvertBalance"),
  ...because("Only the block hook meets it, and drops it.", "error Democracy.NoneWaiting"),
])

export const UNREACHABLE: Record<ChainName, ReadonlyMap<string, string>> = {
  dev: ON_DEV,
  governance: ON_GOVERNANCE,
}
