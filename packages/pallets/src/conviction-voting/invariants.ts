import { Balances } from "../balances/index.js"
import { invariant } from "../frame/hooks.js"
import { type ConvictionVotingContext, pollsOf } from "./definition.js"
import { fundsInUse, greatestLock, LOCK_ID } from "./locks.js"

function checkVotes(pallet: ConvictionVotingContext): void {
  const { VotingFor, ClassLocksFor } = pallet.storage
  for (const [who, pollClass, voting] of VotingFor.iter()) {
    const used = fundsInUse(voting, pallet.amounts)
    const locked = greatestLock(ClassLocksFor.get(who).filter(([other]) => other === pollClass))
    invariant(
      used <= locked,
      () => `${who} votes with ${used} in class ${pollClass}, which locks only ${locked}`,
    )
    if (voting.type === "Delegating") {
      invariant(voting.value.target !== who, () => `${who} delegates to itself in class ${pollClass}`)
      continue
    }
    let last = -1
    for (const [index] of voting.value.votes) {
      invariant(
        last < index,
        () => `the votes of ${who} in class ${pollClass} are out of order, or one is there twice`,
      )
      last = index
      const poll = pollsOf(pallet).pollStatus(index)
      invariant(
        poll.type !== "Ongoing" || poll.value.class === pollClass,
        () => `${who} has a vote in poll ${index} under class ${pollClass}, which is not that poll's`,
      )
    }
  }
}

function checkLocks({ storage, use }: ConvictionVotingContext): void {
  const { Locks } = use(Balances).storage
  for (const [who, locks] of storage.ClassLocksFor.iter()) {
    const needed = greatestLock(locks)
    const locked = Locks.get(who).find(({ id }) => id === LOCK_ID)?.amount ?? 0n
    invariant(
      needed <= locked,
      () => `the votes of ${who} need a lock of ${needed}, but Balances has one of ${locked}`,
    )
  }
}

export function tryState(pallet: ConvictionVotingContext): void {
  checkVotes(pallet)
  checkLocks(pallet)
}
