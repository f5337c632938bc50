/** Who may talk to the server. Any page that a developer has open can send requests to a port on their machine. */
import { quote } from "@palletsim/storage"
import { refuseOption } from "../options.js"

export interface Caller {
  readonly host?: string | undefined
  readonly origin?: string | undefined
}

const ANY = "*"
/** An address, unlike a name, cannot be made to point somewhere else. */
const IP_ADDRESS = /^(\d+\.\d+\.\d+\.\d+|\[.*\])$/

const parse = (url: string) => (URL.canParse(url) ? new URL(url) : undefined)

function parseHost(host: string): URL | undefined {
  return /[\s/\\@?#]/.test(host) ? undefined : parse(`http://${host}`)
}

/** Unlike `URL`'s own `origin`, this keeps a scheme such as a browser extension's. */
function parseOrigin(origin: string): string | undefined {
  const url = parse(origin)
  return url?.host && url.pathname.length <= 1 ? `${url.protocol}//${url.host}` : undefined
}

function allowed(
  option: string,
  given: unknown,
  wanted: string,
  normalise: (entry: string) => string | undefined,
) {
  const list: unknown[] = Array.isArray(given) ? given : refuseOption(option, "a list", given)
  const check = (entry: unknown) =>
    (entry === ANY ? ANY : typeof entry === "string" ? normalise(entry) : undefined) ??
    refuseOption(option, `a list of ${wanted}`, entry)
  const entries = new Set(list.map(check))
  return (entry: string | undefined) => entries.has(ANY) || (entry !== undefined && entries.has(entry))
}

/** Gives a function that says why a request is refused, if it is. */
export function createGuard(listensOn: string, allowHosts: unknown, allowOrigins: unknown) {
  const allowsHost = allowed("allowHosts", allowHosts, "host names", (host) => parseHost(host)?.hostname)
  const allowsOrigin = allowed(
    "allowOrigins",
    allowOrigins,
    'origins such as "https://polkadot.js.org"',
    parseOrigin,
  )
  const ownNames = ["localhost", listensOn.toLowerCase()]

  return ({ host = "", origin }: Caller): string | undefined => {
    const address = parseHost(host)
    const name = address?.hostname ?? ""
    // A page whose own name has been pointed at this machine passes for the same origin, but sends that name.
    if (!IP_ADDRESS.test(name) && !ownNames.includes(name) && !allowsHost(name))
      return `The host ${quote(host)} is not among those that this server allows`
    if (origin === undefined) return undefined
    const from = parseOrigin(origin)
    const isOwn = from !== undefined && from === address?.origin
    return isOwn || allowsOrigin(from)
      ? undefined
      : `The origin ${quote(origin)} is not among those that this server allows`
  }
}
