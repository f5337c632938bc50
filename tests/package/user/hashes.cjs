// The same hashes at once, and after Wasm has had its chance to load.
const { blake2_256, Twox128 } = require("palletsim/storage")

const print = () => console.log(Twox128.hash(Buffer.from("System")), blake2_256("0x"))
print()
setTimeout(print, 100)
