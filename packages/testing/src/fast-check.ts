/** `palletsim/fast-check`: arbitraries for types, calls and origins, and campaigns of random steps. */
export { type Arbitraries, arbitraries, arbitrary } from "./arbitraries/index.js"
export { campaign } from "./campaign/campaign.js"
export { CampaignFailure } from "./campaign/failure.js"
export type { CampaignOptions } from "./campaign/options.js"
export type { CampaignReport } from "./campaign/report.js"
