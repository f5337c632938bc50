/** A page for each pallet of the governance chain, and one for FRAME's own errors. */
import { existsSync } from "node:fs"
import { join } from "node:path"
import { runtimeInstanceOf } from "@palletsim/runtime"
import { variantsOf } from "@palletsim/storage"
import { createRuntime, devPallets, governancePallets } from "palletsim"
import type { Comments } from "../../packages/cli/src/explain/comments.js"
import { FRAME_ERRORS, fullName, type Group, groupsOf } from "../../packages/cli/src/explain/find.js"
import { type Member, SECTIONS, type Section } from "../../packages/cli/src/explain/members.js"
import { TypeSpeller } from "../../packages/cli/src/explain/type-text.js"
import { root } from "../entries.js"
import { folderOf } from "./comments.js"
import { blocks, code, fenced, listItem, page } from "./markdown.js"

const USES: Readonly<Record<Section, (pallet: string) => string>> = {
  calls: (pallet) => `Build these with \`chain.tx.${pallet}\`.`,
  events: () => "",
  errors: () => "",
  storage: (pallet) => `Read and write these with \`chain.query.${pallet}\`.`,
  constants: (pallet) => `Give others with \`createRuntime({ constants: { ${pallet}: { … } } })\`.`,
  config: () =>
    "Give others with the pallet's `.with({ config })`, or on a real chain in `createRuntime`'s `config`.",
  genesis: (pallet) => `Give others with \`createRuntime({ genesis: { ${pallet}: { … } } })\`.`,
  api: (pallet) => `A test calls these on \`chain.pallets.${pallet}\`, and a pallet through \`use\`.`,
}

function item({ signature, description, facts }: Member, types: TypeSpeller): string {
  const short = facts
    .filter((fact) => fact.length === 2)
    .map(([label, value = ""]) => `${label} ${code(value)}`)
  const long = facts
    .filter((fact) => fact.length > 2)
    .map(([, ...values]) => fenced("text", values.join("\n")))
  const details = [description, short.length > 0 && `(${short.join("; ")})`].filter(Boolean).join(" ")
  return listItem(code(signature(types)), [details, ...long])
}

function palletPage({ name, pallet, members }: Required<Group>, comments: Comments): string {
  const { crate, holdReasons } = pallet.definition
  const types = new TypeSpeller()
  const sections = Object.entries(SECTIONS).map(([section, { heading }]) => {
    const items = members.filter((member) => member.section === section).map((member) => item(member, types))
    return items.length > 0 && blocks(`## ${heading}`, USES[section as Section](name), items.join("\n"))
  })
  const origins = variantsOf(pallet.enums.origin).map(({ name, type }) => code(name + types.payload(type)))
  const manual = `${folderOf(crate)}.md`
  const chains = devPallets.some((each) => each.name === name) ? "the dev chain and " : ""
  const definitions = types.definitions().sort()
  return page(
    name,
    comments[crate]?.summaries[name],
    `This is ${code(crate)}, at index ${pallet.index} on ${chains}the governance chain, whose values this page gives.` +
      (existsSync(join(root, "docs", manual))
        ? `\n[The manual](../../${manual}) has its rules, with examples.`
        : ""),
    origins.length > 0 && `Its origins are ${origins.join(", ")}.`,
    holdReasons.length > 0 && `It holds funds for the reason ${holdReasons.map(code).join(" or ")}.`,
    ...sections,
    definitions.length > 0 && blocks("## Types", fenced("text", definitions.join("\n"))),
  )
}

export function palletPages(comments: Comments): Record<string, string> {
  const { runtime } = runtimeInstanceOf(createRuntime({ pallets: governancePallets }))
  return Object.fromEntries(
    groupsOf(runtime, comments).map((group) => [group.name, palletPage(group, comments)]),
  )
}

export const errorsPage = (): string =>
  page(
    "FRAME's own errors",
    "Any call may fail with these, which belong to no pallet. Only `submit` and the node give `InvalidTransaction`.",
    FRAME_ERRORS.flatMap((group) =>
      group.members.map(({ name, description }) => listItem(code(fullName(group, name)), [description])),
    ).join("\n"),
  )
