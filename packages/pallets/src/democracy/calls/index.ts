import type { CallBuilder } from "../../frame/call.js"
import type { Sections } from "../definition.js"
import { externalCalls } from "./external.js"
import { oversightCalls } from "./oversight.js"
import { publicCalls } from "./public.js"
import { voteCalls } from "./votes.js"

/** The calls are written by subject, and listed here by index, which is their order in metadata. */
export function calls(call: CallBuilder<Sections>) {
  const [queue, external] = [publicCalls(call), externalCalls(call)]
  const [votes, oversight] = [voteCalls(call), oversightCalls(call)]
  return {
    propose: queue.propose,
    second: queue.second,
    vote: votes.vote,
    emergency_cancel: oversight.emergency_cancel,
    external_propose: external.external_propose,
    external_propose_majority: external.external_propose_majority,
    external_propose_default: external.external_propose_default,
    fast_track: external.fast_track,
    veto_external: external.veto_external,
    cancel_referendum: oversight.cancel_referendum,
    delegate: votes.delegate,
    undelegate: votes.undelegate,
    clear_public_proposals: queue.clear_public_proposals,
    unlock: votes.unlock,
    remove_vote: votes.remove_vote,
    remove_other_vote: votes.remove_other_vote,
    blacklist: oversight.blacklist,
    cancel_proposal: queue.cancel_proposal,
    set_metadata: oversight.set_metadata,
  }
}
