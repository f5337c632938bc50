import { createRuntime, devPallets, governancePallets } from "palletsim"
import {
  definePallet,
  EitherOf,
  EnsureMember,
  EnsureMembers,
  EnsureOriginOf,
  EnsureProportionAtLeast,
  EnsureProportionMoreThan,
  EnsureRanked,
  EnsureRoot,
  EnsureWithSuccess,
} from "palletsim/pallets"
import { expect, test } from "vitest"

const withConfig = (config) => () =>
  createRuntime({ pallets: [...governancePallets, definePallet({ name: "Mine", index: 90, config })] })

test.each([
  [
    EnsureProportionAtLeast("Counsel", 2, 3),
    /Mine rejects .*Rule names "Counsel", .*does not have; did you mean "?Council/,
  ],
  [EnsureProportionMoreThan("council", 1, 2), /did you mean "?Council/],
  [EnsureMembers("Treasury", 2), /has no origin "Members"; name Council or TechnicalCommittee/],
  [EnsureMember("FellowshipCollective"), /has no origin "Members"/],
  [EnsureRanked("Council", 1), /not a pallet_ranked_collective; name FellowshipCollective/],
  [EnsureOriginOf("Origins", "Tresurer"), /no origin "Tresurer"; did you mean "?Treasurer/],
  [EnsureOriginOf("Origin", { Treasurer: 1n }), /did you mean "?Origins/],
  [EitherOf(EnsureRoot, EnsureWithSuccess(EnsureMember("Counsel"), 1n)), /"Counsel"/],
])("a rule that names the wrong pallet is refused (%#)", (Rule, message) => {
  expect(withConfig({ Rule })).toThrow(message)
})

test("a rule is found in a table or a list", () => {
  expect(withConfig({ Tiers: [{ rule: EnsureMember("Counsel") }] })).toThrow('Tiers.0.rule names "Counsel"')
  expect(withConfig({ Tiers: [{ rule: EnsureMember("Council") }] })).not.toThrow()
})

test("the dev chain's pallets run without the collectives that their rules name", () => {
  for (const without of [["Council"], ["TechnicalCommittee"], ["Council", "TechnicalCommittee"]]) {
    const pallets = devPallets.filter(({ name }) => !without.includes(name))
    expect(Object.keys(createRuntime({ pallets }).tx)).not.toContain(without[0])
  }
})

const names = governancePallets.map(({ name }) => name)
const fields = governancePallets.flatMap((pallet) =>
  Object.entries(pallet.definition.config)
    .filter(([, value]) => names.includes(value))
    .map(([field, value]) => [pallet.name, field, value]),
)

test.each(fields)("%s.%s refuses a missing pallet, and one of another kind", (name, field, right) => {
  const naming = (value) => () =>
    createRuntime({
      pallets: governancePallets.map((pallet) =>
        pallet.name === name ? pallet.with({ config: { [field]: value } }) : pallet,
      ),
    })
  expect(naming(`${right}x`)).toThrow(new RegExp(`${field} .*${right}x.*(did you mean "?|, not )${right}`))
  expect(naming("Utility")).toThrow(new RegExp(`${field} .*Utility`))
})
