import { checkNames, mapValues } from "@palletsim/storage"
import type { Backend } from "../backend.js"
import { badParams, readingParams } from "./errors.js"
import { type Param, subscriptionId } from "./params.js"
import type { Session } from "./session.js"
import type { Subscription } from "./subscription.js"

/** What a handler works with, for one request. */
export interface Request {
  readonly backend: Backend
  readonly session: Session
  /** Runs `action` once the answer has been sent. */
  afterAnswer(action: () => void): void
  /** Opens a subscription, whose notifications are held until the answer with its id has been sent. */
  subscribe(notification: string): Subscription
}

export type Params = readonly unknown[] | Readonly<Record<string, unknown>>
export type Method = (request: Request, params: Params) => unknown
export type Methods = Readonly<Record<string, Method>>

type Checks = Readonly<Record<string, Param<unknown>>>
type Checked<P extends Checks> = { [K in keyof P]: ReturnType<P[K]> }

function byName(params: Params, names: readonly string[]): Readonly<Record<string, unknown>> {
  if (!Array.isArray(params)) {
    checkNames(params, names, "params")
    return params
  }
  if (params.slice(names.length).some((param) => param != null))
    badParams(`This method takes ${names.length} parameters at most, got ${params.length}`)
  return Object.fromEntries(names.map((name, i) => [name, params[i]]))
}

/** A handler with its parameters, which may come by position or by name. */
export const method =
  <P extends Checks>(checks: P, run: (request: Request, params: Checked<P>) => unknown): Method =>
  (request, params) => {
    const checked = readingParams(() => {
      const given = byName(params, Object.keys(checks))
      return mapValues(checks, (check, name) => check(given[name], name))
    })
    return run(request, checked as Checked<P>)
  }

/** Ends a subscription of one kind, and says whether there was one. */
export const unsubscribe = (notification: string): Method =>
  method({ subscription: subscriptionId }, ({ session }, { subscription }) => {
    const found = session.find(notification, subscription)
    found?.end()
    return found !== undefined
  })
