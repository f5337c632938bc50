import {
  type Bounded,
  type Caller,
  EitherOf,
  EnsureRoot,
  EnsureSigned,
  MAX_INLINE_LENGTH,
  Preimage,
  Referenda,
} from "@palletsim/pallets"
import { origins } from "@palletsim/runtime"
import { type AccountId, isUnit, variantsOf } from "@palletsim/storage"
import { first, type GeneratorContext } from "../context.js"
import { asRoot, BY, defineStrategy, type Plan, ruled, signed } from "../strategy.js"
import { pollPicker } from "./polls.js"

/** With more than this, few would get the votes to be decided. */
const ENOUGH_ONGOING = 9

/** The runtime's origins that carry no value. */
const plainOrigins = ({ instance }: GeneratorContext): Caller[] =>
  instance.runtime.pallets.flatMap(({ name, enums: { origin } }) =>
    variantsOf(origin)
      .filter(({ type }) => isUnit(type))
      .map((variant) => ({ type: name, value: { type: variant.name, value: undefined } })),
  )

export const referenda = defineStrategy(Referenda, (context, pallet) => {
  const { random } = context
  const { name, storage, config, constants } = pallet
  const polls = pollPicker(context, pallet, name)
  const { trackFor } = pallet.use(Referenda, name)
  const tracked = [origins.root, ...plainOrigins(context)].filter((origin) => trackFor(origin) !== undefined)
  const noted = () =>
    random.pick(first(pallet.use(Preimage, config.Preimages).storage.PreimageFor.iterKeys(), 12))

  function proposalFor(origin: Caller): Bounded {
    const [hash, len] = noted() ?? [context.hash(), 40]
    if (random.chance(0.04)) return { type: "Legacy", value: { hash } }
    if (random.chance(0.2)) return { type: "Lookup", value: { hash, len: len + random.oneOf(0, 0, 0, 1) } }
    const call = context.callFor(origin)
    const length = pallet.lengthOf(call)
    if (length <= MAX_INLINE_LENGTH) return { type: "Inline", value: pallet.encodeCall(call) }
    return { type: "Lookup", value: { hash: context.sawHash(pallet.hashOf(call)), len: length } }
  }

  function submit(): Plan | undefined {
    const open = polls.ongoing()
    if (open.length >= ENOUGH_ONGOING && random.chance(0.9)) return undefined
    // Joining a track that is in use fills it, and then its queue.
    const usual = (random.chance(0.5) && random.pick(open)?.origin) || random.pick(tracked)
    const proposal_origin = (random.chance(0.96) && usual) || context.origin()
    const enactment_moment = random.chance(0.75)
      ? { type: "After", value: random.oneOf(0, 0, 1, 5, 15) }
      : { type: "At", value: context.block() }
    const plan = { proposal_origin, proposal: proposalFor(proposal_origin), enactment_moment }
    if (typeof config.SubmitOrigin !== "function") return plan
    return { ...plan, [BY]: context.originFor(config.SubmitOrigin(proposal_origin)) }
  }

  /** Every fifth referendum is left without a deposit, to time out. */
  function placeDeposit(): Plan | undefined {
    const wanted = polls
      .ongoing()
      .filter(({ index, decision_deposit }) => !decision_deposit && index % 5 !== 4)
    const index = random.pick(wanted)?.index ?? (random.chance(0.1) ? polls.any() : undefined)
    return index === undefined ? undefined : { index }
  }

  /** `place` is that of the deposit in an ended referendum's record. */
  const refund = (place: 1 | 2) => () => {
    const owing = polls.recent().filter(({ info }) => Array.isArray(info?.value) && info.value[place])
    const index = random.chance(0.8) ? random.pick(owing)?.index : polls.any()
    return index === undefined ? undefined : { index }
  }

  function anyOngoing(): Plan | undefined {
    const open = random.pick(polls.ongoing())
    return open && { index: open.index }
  }

  function setMetadata(who: AccountId): Plan | undefined {
    const described = random.pick(context.keys(pallet, storage.MetadataOf))
    const clears = described !== undefined && random.chance(0.4)
    const index = clears ? described : random.pick(polls.ongoing())?.index
    if (index === undefined) return undefined
    const info = storage.ReferendumInfoFor.get(index)
    const by = info?.type === "Ongoing" && random.chance(0.9) ? info.value.submission_deposit.who : who
    return {
      [BY]: by,
      index,
      maybe_hash: clears ? undefined : (random.chance(0.85) && noted()?.[0]) || context.hash(),
    }
  }

  const anyTrack = () =>
    (random.chance(0.7) ? random.pick(polls.ongoing())?.track : undefined) ??
    random.pick(constants.Tracks)?.[0] ??
    0
  const SignedOrRoot = EitherOf(EnsureSigned, EnsureRoot)

  return {
    weight: 12,
    recipes: {
      submit: ruled(
        typeof config.SubmitOrigin === "function" ? EnsureSigned : config.SubmitOrigin,
        6,
        submit,
      ),
      place_decision_deposit: signed(8, placeDeposit),
      refund_decision_deposit: ruled(SignedOrRoot, 1.5, refund(2)),
      refund_submission_deposit: ruled(SignedOrRoot, 1.2, refund(1)),
      cancel: ruled(config.CancelOrigin, 0.3, anyOngoing),
      kill: ruled(config.KillOrigin, 0.3, anyOngoing),
      nudge_referendum: asRoot(0.6, anyOngoing),
      one_fewer_deciding: asRoot(0.3, () => ({ track: anyTrack() + random.oneOf(0, 0, 0, 0, 100) })),
      set_metadata: signed(1.2, setMetadata),
    },
  }
})
