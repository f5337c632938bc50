/**
 * Which of a chain's accounts a campaign signs as. No state says that an account is a multisig, a derivative or a
 * pallet's pot, so this looks for signs of a key instead.
 */
import {
  account,
  accounts as devAccounts,
  ethereumAccounts,
  ifEmulated,
  nameOf,
  signedOrigin,
} from "@palletsim/pallets"
import { RuntimeInstance } from "@palletsim/runtime"
import { type AccountId, checkValue, createStore, mapValues, once, textToBareHex } from "@palletsim/storage"
import { MAX_CAST, newcomersOf } from "../generate/context.js"
import { originRulesOf } from "../generate/strategy.js"

export interface Signers {
  /** Those that do most of the signing. */
  readonly cast: readonly AccountId[]
  /** Some accounts that exist, but never sign. */
  readonly bystanders: readonly AccountId[]
  maySign(who: AccountId): boolean
}

const MAX_BYSTANDERS = 8
const DEV_KEYS = new Set([...Object.values(devAccounts), ...Object.values(ethereumAccounts)])
/** How the accounts of pallets and of other chains begin. */
const KEYLESS_PREFIXES = ["modl", "para", "sibl", "Parent"].map((text) => `0x${textToBareHex(text)}`)

interface Readable {
  get(): unknown
  iterValues(): Iterable<readonly [readonly { readonly delegate: AccountId }[], bigint]>
  iterKeys(): Iterable<AccountId | readonly AccountId[]>
}

/** What `read` finds in an item, for every instance of a crate. */
function stored(instance: RuntimeInstance, crate: string, name: string, read: (item: Readable) => unknown) {
  return instance.runtime.pallets
    .filter(({ definition }) => definition.crate === crate)
    .flatMap((pallet) =>
      ifEmulated(() => read((instance.itemsOf(pallet, true) as Record<string, Readable>)[name] as Readable)),
    )
}

/** Whether an account is the sudo key, sits on a collective, is a proxy, or is singled out by an origin rule. */
function officeTest(instance: RuntimeInstance): (who: AccountId) => boolean {
  const officers = new Set([
    ...stored(instance, "pallet_sudo", "Key", (item) => item.get()),
    ...stored(instance, "pallet_collective", "Members", (item) => item.get()),
    ...stored(instance, "pallet_ranked_collective", "Members", (item) => [...item.iterKeys()]),
    ...stored(instance, "pallet_proxy", "Proxies", (item) =>
      [...item.iterValues()].flatMap(([proxies]) => proxies.map(({ delegate }) => delegate)),
    ),
  ])
  const stranger = instance.runtime.checkAccount(account("a stranger"), "A stranger")
  const tests = instance.runtime.pallets.flatMap((pallet) =>
    originRulesOf(pallet).map(
      (rule) => (who: AccountId) =>
        ifEmulated(() => rule.match(signedOrigin(who), instance.contextOf(pallet).checked())) != null,
    ),
  )
  const isSingledOut = (who: AccountId) => tests.some((accepts) => accepts(who) && !accepts(stranger))
  return (who) => officers.has(who) || (instance.system.storage.Account.containsKey(who) && isSingledOut(who))
}

/** The accounts that a user's pallets make at genesis without being told to: their pots. */
function potsOf({ runtime }: RuntimeInstance): ReadonlySet<AccountId> {
  const blank = new RuntimeInstance(runtime, createStore())
  const pots = new Set<AccountId>()
  for (const pallet of runtime.pallets) {
    const { trusted, hooks, genesis } = pallet.definition
    if (trusted || !hooks.onGenesis) continue
    blank.store.overlay.dryRun(() => {
      try {
        const defaults = mapValues(genesis, ({ type, fallback }) =>
          checkValue(pallet.resolve(type), fallback),
        )
        hooks.onGenesis?.(blank.contextOf(pallet), defaults)
      } catch {
        // It needs a genesis field, or what another pallet wrote. The accounts that it made before that still count.
      }
      for (const who of blank.system.storage.Account.iterKeys()) pots.add(who)
    }, "onGenesis")
  }
  return pots
}

/** Whether an `account("name")` stands for a person. It may also stand for a pot, which holds no office. */
function personTest(instance: RuntimeInstance): (who: AccountId) => boolean {
  const holdsOffice = officeTest(instance)
  const pots = once(() => potsOf(instance))
  const isFunded = (who: AccountId) => instance.system.storage.Account.containsKey(who) && !pots().has(who)
  return (who) => nameOf(who) !== undefined && (isFunded(who) || holdsOffice(who))
}

/** `instance` must stay as it is, since it is asked about each account as that turns up. */
function defaultTest(instance: RuntimeInstance): (who: AccountId) => boolean {
  const { Account } = instance.system.storage
  const newcomers = newcomersOf(instance)
  const isReserved = (who: AccountId) => KEYLESS_PREFIXES.some((prefix) => who.startsWith(prefix))
  const hasKey = (who: AccountId) => DEV_KEYS.has(who) || (Account.get(who).nonce > 0 && !isReserved(who))
  for (const who of Account.iterKeys()) {
    if (!hasKey(who)) continue
    const isPerson = personTest(instance)
    return (who) => hasKey(who) || newcomers.includes(who) || isPerson(who)
  }
  // Nobody shows a key, so the benefit of the doubt goes to all that may not be a pure account or a multisig.
  const doubtful = new Set([
    ...stored(instance, "pallet_proxy", "Proxies", (item) => [...item.iterKeys()]),
    ...stored(instance, "pallet_multisig", "Multisigs", (item) => [...item.iterKeys()].map(([who]) => who)),
  ])
  return (who) =>
    newcomers.includes(who) ||
    (Account.containsKey(who) && !isReserved(who) && (nameOf(who) !== undefined || !doubtful.has(who)))
}

/** From the options `signers` and `accounts`, or else from the state. */
export function chooseSigners(
  instance: RuntimeInstance,
  signers: readonly AccountId[] | undefined,
  accounts: readonly AccountId[] | undefined,
): Signers {
  const answers = new Map((signers ?? accounts)?.map((who) => [who, true]))
  const test = signers ? () => false : defaultTest(instance)
  function maySign(who: AccountId): boolean {
    let answer = answers.get(who)
    if (answer === undefined) {
      answer = test(who)
      if (answers.size < 4096) answers.set(who, answer)
    }
    return answer
  }
  const present: AccountId[] = []
  const bystanders: AccountId[] = []
  for (const who of instance.system.storage.Account.iterKeys()) {
    if (maySign(who)) present.push(who)
    else if (bystanders.length < MAX_BYSTANDERS) bystanders.push(who)
    if (present.length === MAX_CAST) break
  }
  return { cast: accounts ?? signers ?? present, bystanders, maySign }
}
