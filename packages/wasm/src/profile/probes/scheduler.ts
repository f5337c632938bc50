import { type Caller, Scheduler, type SectionsOf } from "@palletsim/pallets"
import { type Json, origins, PRIVILEGES } from "@palletsim/runtime"
import { unsettled } from "../findings.js"
import { defineProbe, type Lab } from "../lab.js"
import { learnServiceWeights } from "./scheduler-service.js"

type SchedulerLab = Lab<SectionsOf<typeof Scheduler>>

const FAR_AHEAD = 1_000_000

/** Each origin that may schedule asks to cancel the task of each other one. */
function privilege(lab: SchedulerLab): Json {
  const { rig } = lab
  const schedule = lab.tx("schedule", { when: FAR_AHEAD })
  const motions = rig
    .palletsOf("pallet_collective")
    .flatMap(({ name }) => [3, 4, 5].map((ayes) => origins.members(name, ayes, 5)))
  const schedulers = [...lab.study.origins.flatMap(({ samples }) => samples), ...motions].filter(
    (origin) => !lab.errorOf(origin, schedule),
  )
  // A referendum schedules its proposal under an origin that may not schedule by itself.
  const owners = [...schedulers, origins.signed(lab.people.signer), origins.none]
  rig.must(lab.originFor("ScheduleOrigin"), schedule)
  const [task] = lab.storage.Agenda.get(FAR_AHEAD)
  const cancel = lab.tx("cancel", { when: FAR_AHEAD, index: 0 })
  const answers = owners.flatMap((origin: Caller) => {
    lab.storage.Agenda.insert(FAR_AHEAD, [task && { ...task, origin }])
    return schedulers.map((asking) => ({ asking, origin, mayCancel: !lab.errorOf(asking, cancel) }))
  })
  const [name] =
    Object.entries(PRIVILEGES).find(([, compare]) =>
      answers.every(
        ({ asking, origin, mayCancel }) => mayCancel === ((compare(asking, origin) ?? "Less") !== "Less"),
      ),
    ) ?? unsettled("origins rank in none of the usual ways")
  return name
}

export const scheduler = defineProbe(Scheduler, {
  rules(lab) {
    lab.originRule("ScheduleOrigin", "cancel")
    lab.learn("config", "OriginPrivilegeCmp", () => privilege(lab))
    lab.clock(() => lab.rig.must(lab.originFor("ScheduleOrigin"), lab.tx("schedule", { when: FAR_AHEAD })))
  },

  outsideCalls: [
    "execute_dispatch_signed",
    "execute_dispatch_unsigned",
    "schedule_retry",
    "service_agenda_base",
    "service_agendas_base",
    "service_task_base",
    "service_task_fetched",
    "service_task_named",
    "service_task_periodic",
  ],
  weighOutsideCalls: learnServiceWeights,
})
