/** What the command and the probing use of the format. */
export { caseOf, type FilterJson } from "./filters.js"
export { formatProfile, sorted } from "./format.js"
export { type Json, type JsonInteger, JsonNode, jsonInteger } from "./json.js"
export { mergeOptions, type OptionsJson, readOptions } from "./options.js"
export { type AcceptedJson, originName, readOriginRule } from "./origins.js"
export { type PriceJson, readPrice } from "./prices.js"
export { identityOf, PROFILE_FORMAT, PROFILE_VERSION, type Profile } from "./profile.js"
export { readWeight, type WeightJson } from "./weights.js"
