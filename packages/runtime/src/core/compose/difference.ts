/** One way in which a real chain's pallet is not what runs here. */
export interface Difference {
  readonly pallet: string
  readonly part: "pallet" | "call" | "event" | "error" | "storage" | "constant" | "config" | "type"
  /** The call's, event's or other part's name. A whole pallet and a type have none. */
  readonly name: string | undefined
  /**
   * - `notEmulated`: the chain has it, and no code here runs it.
   * - `absent`: our pallet has it, and the chain's does not.
   * - `adopted`: both have it in different forms, and the chain's is used.
   * - `assumed`: metadata does not say, so a default stands in until you give the option.
   */
  readonly kind: "notEmulated" | "absent" | "adopted" | "assumed"
  readonly message: string
}
