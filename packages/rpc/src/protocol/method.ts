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

export type Checks = Readonly<Record<string, Param<unknown>>>
export type Checked<P extends Checks> = { [K in keyof P]: ReturnType<P[K]> }

/** Other names for parameters, each with the name that it stands for. */
type Aliases<P extends Checks = Checks> = Readonly<Record<string, keyof P & string>>

/** As a node does, this takes each name in snake case as well as in camel case. */
function canonicalName(given: string, aliases: Aliases): string {
  const name = given.replace(/_([a-z])/g, (_, letter: string) => letter.toUpperCase())
  return (Object.hasOwn(aliases, name) && aliases[name]) || name
}

function byName(
  params: Params,
  names: readonly string[],
  aliases: Aliases,
): Readonly<Record<string, unknown>> {
  if (!Array.isArray(params)) {
    const entries = Object.entries(params).map(([name, value]) => [canonicalName(name, aliases), value])
    const named = Object.fromEntries(entries)
    checkNames(named, names, "params")
    if (Object.keys(named).length < entries.length) badParams("A parameter is given twice, under two names")
    return named
  }
  if (params.slice(names.length).some((param) => param != null))
    badParams(`This method takes ${names.length} parameters at most, got ${params.length}`)
  return Object.fromEntries(names.map((name, i) => [name, params[i]]))
}

/** A handler with its parameters, which may come by position or by the names that the SDK gives them. */
export const method =
  <P extends Checks>(
    checks: P,
    run: (request: Request, params: Checked<P>) => unknown,
    aliases: Aliases<P> = {},
  ): Method =>
  (request, params) => {
    const checked = readingParams(() => {
      const given = byName(params, Object.keys(checks), aliases)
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
