export { ConvictionVoting } from "./index.js"
