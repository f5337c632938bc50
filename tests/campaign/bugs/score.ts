/** `npm run planted-bugs -- 1 1001 2001`: how many of the bugs a default campaign finds on each of those seeds. */
import { CampaignFailure } from "palletsim/fast-check"
import { hunt, subjects } from "./index.js"

const WANTED = 18
const seeds = process.argv.length > 2 ? process.argv.slice(2).map(Number) : [1, 1001, 2001]

for (const seed of seeds) {
  let [found, planted] = [0, 0]
  for (const [name, subject] of Object.entries(subjects)) {
    const sound = await hunt(subject, undefined, { seed })
    if (sound instanceof CampaignFailure) {
      console.log(`A false alarm on the sound ${name}: ${sound.message}`)
      process.exitCode = 1
      planted += subject.bugs.length
      continue
    }
    for (const bug of subject.bugs) {
      const result = await hunt(subject, bug, { seed })
      const isFound = result instanceof CampaignFailure
      const verdict = isFound ? `run ${result.seed - seed + 1}, ${result.message.split("\n")[0]}` : "MISSED"
      console.log(`  ${name}, ${bug}: ${verdict}`)
      planted++
      if (isFound) found++
    }
  }
  console.log(`Seed ${seed}: found ${found} of ${planted}`)
  if (found < WANTED) process.exitCode = 1
}
