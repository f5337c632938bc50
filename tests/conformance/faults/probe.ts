/** What is asked of a faulty emulator. */
export { replay } from "../episodes.js"
export { runLive } from "../live.js"
export { shrink } from "../shrink.js"
