import type { EventRecord } from "@palletsim/pallets"

/** A `Packer` for `System.Events`. Of the four objects that make a record, it keeps only the event's fields. */
export function packEvents(records: readonly EventRecord[]): () => EventRecord[] {
  const phases = records.map(({ phase }) => phase)
  const topics = records.map((record) => record.topics)
  const pallets = records.map(({ event }) => event.type)
  const names = records.map(({ event }) => event.value.type)
  const fields = records.map(({ event }) => event.value.value)
  return () =>
    phases.map((phase, i) => {
      const event = { type: pallets[i], value: { type: names[i], value: fields[i] } }
      return { phase, event, topics: topics[i] } as EventRecord
    })
}
