import {
  AccountId,
  Blake2_128Concat,
  BoundedVec,
  Enum,
  FixedBytes,
  type Hex,
  Option,
  StorageMap,
  StorageValue,
  Struct,
  Tuple,
  Twox64Concat,
  u8,
  u32,
  type ValueOf,
} from "@palletsim/storage"
import { blockNumberConfig } from "../frame/block-number.js"
import { BoundedCall } from "../frame/bounded.js"
import type { Context } from "../frame/context.js"
import { EnsureRoot, type OriginRule } from "../frame/origin.js"
import { constant } from "../frame/setting.js"
import { BlockNumber, DispatchResult, OriginCaller } from "../frame/types.js"
import { Weight, weight } from "../frame/weight.js"
import { EqualPrivilegeOnly, type PrivilegeCmp } from "./privilege.js"
import { switches } from "./switches.js"
import { weights } from "./weights.js"

export const TaskName = FixedBytes(32)
export type TaskName = Hex

/** A block, and a place in its agenda. */
export const TaskAddress = Tuple(BlockNumber, u32)
export type TaskAddress = ValueOf<typeof TaskAddress>

/** The blocks between two runs, and a count of runs. */
export const Period = Tuple(BlockNumber, u32)
export type Period = ValueOf<typeof Period>

/** A block, or how many whole blocks are to pass first: `After` 0 is the next block. */
export const DispatchTime = Enum({ At: BlockNumber, After: BlockNumber }).named(
  "frame_support::traits::schedule::DispatchTime",
  { BlockNumber },
)
export type DispatchTime = ValueOf<typeof DispatchTime>

const Task = Struct({
  maybe_id: Option(TaskName),
  priority: u8,
  call: BoundedCall,
  maybe_periodic: Option(Period),
  origin: OriginCaller,
}).named("pallet_scheduler::Scheduled", {
  Name: TaskName,
  Call: BoundedCall,
  BlockNumber,
  PalletsOrigin: OriginCaller,
  AccountId,
})

export type Task = ValueOf<typeof Task>

const RetryConfig = Struct({ total_retries: u8, remaining: u8, period: BlockNumber }).named(
  "pallet_scheduler::RetryConfig",
  { Period: BlockNumber },
)

export type RetryConfig = ValueOf<typeof RetryConfig>

export interface Config extends Readonly<typeof blockNumberConfig & typeof switches> {
  /** Who may schedule, cancel and set retries. A task runs with the origin that scheduled it. */
  readonly ScheduleOrigin: OriginRule
  /** Whose tasks an origin may cancel or set retries for. */
  readonly OriginPrivilegeCmp: PrivilegeCmp
  /** The name of the Preimage pallet that keeps long calls. */
  readonly Preimages: string
}

const config: Config = {
  ScheduleOrigin: EnsureRoot,
  OriginPrivilegeCmp: EqualPrivilegeOnly,
  Preimages: "Preimage",
  ...blockNumberConfig,
  ...switches,
}

const aboutTask = { task: TaskAddress, id: Option(TaskName) }

export const sections = {
  config,
  constants: {
    /** The most that one block's tasks may weigh together, with the work of serving them. */
    MaximumWeight: constant(Weight, weight(1_600_000_000_000n, 8n * 1024n * 1024n)),
    /** How many tasks one block's agenda holds. */
    MaxScheduledPerBlock: constant(u32, 50),
  },
  storage: {
    /** The first block whose agenda is still to be served. */
    IncompleteSince: StorageValue(BlockNumber),
    /** Each block's tasks. One that has gone leaves a gap, so that the others keep their addresses. */
    Agenda: StorageMap(Twox64Concat, BlockNumber, BoundedVec(Option(Task), "MaxScheduledPerBlock"), {
      default: [],
    }),
    /** How often, and how soon, a task is tried again if its call fails. */
    Retries: StorageMap(Blake2_128Concat, TaskAddress, RetryConfig),
    /** Where each named task is. */
    Lookup: StorageMap(Twox64Concat, TaskName, TaskAddress),
  },
  events: {
    /** A task was put at this place in the agenda of block `when`. */
    Scheduled: { when: BlockNumber, index: u32 },
    /** A task was taken out of its agenda. */
    Canceled: { when: BlockNumber, index: u32 },
    /** A task's call ran. Only `result` says whether it succeeded. */
    Dispatched: { ...aboutTask, result: DispatchResult },
    /** A task will be tried again if its call fails. */
    RetrySet: { ...aboutTask, period: BlockNumber, retries: u8 },
    /** A task's retries were taken away. */
    RetryCancelled: aboutTask,
    /** A task did not run, since its preimage is missing or is not a call. */
    CallUnavailable: aboutTask,
    /** A periodic task ends early, since the agenda of its next run is full. */
    PeriodicFailed: aboutTask,
    /** A failed task is not tried again, for want of weight or of room in the agenda. */
    RetryFailed: aboutTask,
    /** A task is too heavy for any block, and never runs. */
    PermanentlyOverweight: aboutTask,
    /** The weight ran out. The agendas from block `when` on are served in a later block. */
    AgendaIncomplete: { when: BlockNumber },
  },
  errors: {
    FailedToSchedule: "a task has this name already",
    NotFound: "there is no such task",
    TargetBlockNumberInPast: "a task can only be scheduled for a later block",
    RescheduleNoChange: "the task is scheduled for that block already",
    Named: "a named task must be moved by its name",
  },
  weights,
}

export type Sections = typeof sections
export type SchedulerContext = Context<Sections>
