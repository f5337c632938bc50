export { Whitelist } from "./index.js"
