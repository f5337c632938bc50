import { adoptedMetadata } from "@palletsim/runtime"
import { messageOf } from "@palletsim/storage"
import { type Arguments, EXIT, type Help, type Run, UsageError } from "../command.js"
import { readComments } from "../explain/comments.js"
import { describeGroup, describeMember, groupLines, memberLines } from "../explain/describe.js"
import { FRAME_ERRORS, findByCode, findByName, type Group, groupsOf } from "../explain/find.js"
import { readModuleError } from "../explain/module-error.js"
import { readChain } from "../input/chain.js"
import { printJson, printLines } from "../output/print.js"

const CHAINS: Help["options"] = {
  chain: { value: "NAME", help: "Describe this built-in chain: dev or governance" },
  metadata: { value: "FILE", help: "Describe a real chain, from .scale bytes, hex or a JSON-RPC answer" },
  runtime: { value: "FILE", help: "Describe a real chain, from its runtime's Wasm" },
}

export const help: Help = {
  usage: ["explain Pallet[.Name]", "explain MODULE-ERROR"],
  details:
    "The name is that of a call, event, error, storage item, constant, config field or method.\n" +
    "A module error is a pallet's index and an error's bytes, pasted as a wallet or a node shows them.\n" +
    "It describes the governance chain, which has every built-in pallet, unless you give another.",
  options: { json: { help: "Print the matches as a JSON list" }, ...CHAINS },
  examples: [
    "explain Proxy.NotProxy",
    "explain Referenda",
    "explain 42 0x02000000",
    `explain '{"index":29,"error":"0x02000000"}' --metadata polkadot.scale`,
  ],
}

const OWN_INDICES = "A real chain has other indices, so for its errors give --metadata."

const onGovernance = (args: Arguments): Arguments => ({
  ...args,
  value: (name) => (name === "chain" ? "governance" : args.value(name)),
})

export const run: Run = async (args, terminal) => {
  const text = args.words.join(" ").trim()
  if (text === "") throw new UsageError("explain needs a name, such as Proxy.NotProxy, or a module error")
  const code = readModuleError(text)
  const isChosen = Object.keys(CHAINS).some(args.flag)
  const { chain, scope } = await readChain(isChosen ? args : onGovernance(args), terminal, {
    isReadOnly: true,
  })
  const { runtime } = scope
  const comments = readComments()
  const groups = [...groupsOf(runtime, comments), ...FRAME_ERRORS]
  const metadata = adoptedMetadata(runtime)?.metadata

  function find() {
    if (!code) return findByName(groups, text)
    try {
      return [findByCode(runtime, groups, code)]
    } catch (cause) {
      throw metadata ? cause : new Error(`${messageOf(cause)} on this chain. ${OWN_INDICES}`, { cause })
    }
  }
  const docsOf = ({ pallet }: Group) => (pallet && metadata?.pallets[pallet.position]?.docs) ?? []
  const found = find().map(({ group, member }) =>
    member ? describeMember(chain, group, member) : describeGroup(chain, group, docsOf(group), comments),
  )

  if (args.flag("json")) printJson(terminal, found)
  else {
    const { width } = terminal
    const blocks = found.map((each) =>
      "members" in each ? groupLines(each, width) : memberLines(each, width),
    )
    printLines(
      terminal,
      blocks.flatMap((lines, i) => (i > 0 ? [[], ...lines] : lines)),
    )
  }
  if (code && !isChosen) terminal.err(`That is by the built-in chains' indices. ${OWN_INDICES}\n`)
  return EXIT.ok
}
