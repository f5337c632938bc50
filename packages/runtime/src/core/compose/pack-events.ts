/** A compact form for the events of a long block, which the collector would otherwise copy one object at a time. */
import type { EventRecord } from "@palletsim/pallets"
import { isRecord } from "@palletsim/storage"

/** What many records have in common. */
interface Kind {
  readonly pallet: string
  readonly name: string
  readonly topics: EventRecord["topics"]
  /** The event's field names, unless it holds a single value or none. */
  readonly fields: readonly string[] | undefined
}

function kindOf({ event, topics }: EventRecord): Kind {
  const { type: name, value } = event.value
  const fields = []
  if (isRecord(value)) for (const field in value) fields.push(field)
  return { pallet: event.type, name, topics, fields: isRecord(value) ? fields : undefined }
}

function isOfKind({ event, topics }: EventRecord, kind: Kind): boolean {
  const { type: name, value } = event.value
  if (name !== kind.name || event.type !== kind.pallet || topics !== kind.topics) return false
  if (kind.fields === undefined || !isRecord(value)) return kind.fields === undefined && !isRecord(value)
  let count = 0
  for (const field in value) if (field !== kind.fields[count++]) return false
  return count === kind.fields.length
}

/** Adds the record's kind if it is new. */
function kindAmong(kinds: Kind[], record: EventRecord): Kind {
  for (const kind of kinds) if (isOfKind(record, kind)) return kind
  const kind = kindOf(record)
  kinds.push(kind)
  return kind
}

function unpack(slots: readonly unknown[]): EventRecord[] {
  const records = []
  for (let at = 0; at < slots.length; ) {
    const { pallet, name, topics, fields } = slots[at++] as Kind
    const phase = slots[at++]
    const value = fields ? Object.fromEntries(fields.map((field) => [field, slots[at++]])) : slots[at++]
    records.push({ phase, event: { type: pallet, value: { type: name, value } }, topics })
  }
  return records as EventRecord[]
}

/** The `Packer` of `System.Events`. A record becomes its kind, its phase and its fields' values, all in one list. */
export function packEvents(records: readonly EventRecord[]): () => EventRecord[] {
  const kinds: Kind[] = []
  const slots: unknown[] = []
  for (const record of records) {
    slots.push(kindAmong(kinds, record), record.phase)
    const { value } = record.event.value
    if (isRecord(value)) for (const field in value) slots.push(value[field])
    else slots.push(value)
  }
  // The copy has no room to spare, and unlike a closure this keeps nothing else alive.
  return unpack.bind(undefined, slots.slice())
}
