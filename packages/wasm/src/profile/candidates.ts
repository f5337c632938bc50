/** The origins that each rule is tried with. */
import { type Caller, palletAccount } from "@palletsim/pallets"
import { originName, origins } from "@palletsim/runtime"
import { type AccountId, type AnyType, checkValue, type Hex, isUnit, variantsOf } from "@palletsim/storage"
import { Random } from "@palletsim/testing"
import { orNothing } from "./findings.js"
import type { Rig } from "./rig.js"
import { isInhabited, sampleOf } from "./samples.js"

/** One variant of one pallet's origin. */
export interface OriginKind {
  /** As a profile writes it: `root`, `signed`, or such as `Origins.Treasurer`. */
  readonly name: string
  readonly pallet: string
  /** A `motion` carries a collective's ayes and seats. What an `open` one carries cannot be tried in full. */
  readonly carries: "nothing" | "account" | "motion" | "open"
  readonly samples: readonly Caller[]
}

const SYSTEM_CHAINS = [1000, 1001, 1002, 1003, 1004, 1005]
const BODIES = [
  "Unit",
  "Executive",
  "Technical",
  "Legislative",
  "Judicial",
  "Defense",
  "Administration",
  "Treasury",
]

/** The chains and the bodies that govern others through XCM. */
function locations(): unknown[] {
  const bodies = [...BODIES, ...[1, 2].map((value) => ({ type: "Index", value }))]
  const voices = bodies.map((id) => ({ type: "Plurality", value: { id, part: "Voice" } }))
  const chains = SYSTEM_CHAINS.map((value) => ({ type: "Parachain", value }))
  const interiors = [
    "Here",
    ...[...chains, ...voices].map((value) => ({ type: "X1", value })),
    ...chains.slice(0, 2).flatMap((chain) => voices.map((voice) => ({ type: "X2", value: [chain, voice] }))),
  ]
  return [0, 1].flatMap((parents) => interiors.map((interior) => ({ parents, interior })))
}

function payloadsOf(rig: Rig, name: string, type: AnyType): unknown[] {
  const random = new Random(1)
  const likely = name === "Xcm" ? locations() : SYSTEM_CHAINS
  const drawn = [0, 3].map((size) =>
    orNothing(() => sampleOf(type, { ...rig.plain, size, ...(size > 0 && { random }) })),
  )
  return [...likely, ...drawn].filter((payload) => orNothing(() => checkValue(type, payload)) !== undefined)
}

export function originKinds(rig: Rig): OriginKind[] {
  const { runtime } = rig.instance
  const collectives = rig.palletsOf("pallet_collective").map(({ name }) => name)
  return variantsOf(runtime.types.OriginCaller).flatMap(({ name: pallet, type }) =>
    variantsOf(type)
      .filter(({ name, type }) => isInhabited(type) && name !== "_Phantom")
      .map(({ name, type }): OriginKind => {
        const kind = (carries: OriginKind["carries"], payloads: readonly unknown[]) => {
          const all = payloads.map((payload) => runtime.checkCaller(origins.of(pallet, name, payload)))
          const samples = [
            ...new Map(all.map((each) => [runtime.types.OriginCaller.encode(each as never), each])).values(),
          ]
          return { name: originName(origins.of(pallet, name)), pallet, carries, samples }
        }
        if (isUnit(type)) return kind("nothing", [undefined])
        if (name === "Members" && collectives.includes(pallet)) return kind("motion", [[100, 100]])
        if (pallet === "system" || collectives.includes(pallet))
          return kind("account", [rig.people.signer, rig.people.other])
        return kind("open", payloadsOf(rig, name, type))
      }),
  )
}

/** The accounts that pallets make from their `PalletId`, which a rule may name. */
export function palletAccounts(rig: Rig): AccountId[] {
  const ids = rig.instance.runtime.pallets.flatMap(({ constants, definition }) =>
    Object.keys(constants)
      .filter((name) => definition.constants[name]?.type.traits.path?.endsWith("::PalletId"))
      .map((name) => constants[name] as Hex),
  )
  const { length } = rig.people.signer
  return [...new Set(ids)].map((id) => palletAccount(id).slice(0, length) as AccountId).sort()
}
