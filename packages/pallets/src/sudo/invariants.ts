import type { Context } from "../frame/context.js"
import { invariant } from "../frame/hooks.js"
import type { sections } from "./definition.js"

export const tryState = ({ storage: { Key } }: Context<typeof sections>): void =>
  invariant(!Key.exists() || Key.get() !== undefined, "the bytes under Key are not an account")
