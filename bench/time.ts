/** What passing blocks costs on the governance chain while nothing is due. */
import { createRuntime, governancePallets } from "palletsim"
import { figure, paired, printTable, timeEach, verdict } from "./measure.js"

const [FEW, MANY] = [100, 403_200]
const TARGET = 5

function compare(count: number, pass: (chain: ReturnType<typeof newChain>, blocks: number) => unknown) {
  const trial = (blocks: number) => () => {
    const chain = newChain()
    return timeEach(count, () => pass(chain, blocks))
  }
  return paired({ warmUps: 2, rounds: 9 }, trial(FEW), trial(MANY))
}

const newChain = () => createRuntime({ pallets: governancePallets })
const idle = compare(200, (chain, blocks) => chain.advance(blocks))
const read = compare(5, (chain, blocks) => chain.advance(blocks).events)

printTable(
  "Time, with nothing due",
  ["Operation", `${figure(FEW)} blocks, µs`, `${figure(MANY)} blocks, µs`, "Ratio", "Target"],
  [
    [
      "`advance`",
      figure(idle.first),
      figure(idle.second),
      figure(idle.ratio),
      `${TARGET}: ${verdict(idle.ratio <= TARGET)}`,
    ],
    [
      "The same, reading the treasury's three events of every 100 blocks",
      figure(read.first),
      figure(read.second),
      figure(read.ratio),
      "none",
    ],
  ],
)
