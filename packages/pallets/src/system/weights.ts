// The benchmark figures of frame-system 49.0.0 (src/weights.rs), written by `npm run weights`.
import { benchmark } from "../frame/weight.js"

export const weights = {
  remark: benchmark({ time: 1_586_000 }, { per: "b", time: 10_920 }),
  remark_with_event: benchmark({ time: 4_725_000 }, { per: "b", time: 12_386 }),
  set_heap_pages: benchmark({ time: 2_836_000, writes: 1 }),
  set_code: benchmark({ time: 164_247_810_000, proof: 67_035, reads: 1, writes: 1 }),
  set_storage: benchmark({ time: 1_565_000 }, { per: "i", time: 733_648, writes: 1 }),
  kill_storage: benchmark({ time: 1_624_000 }, { per: "i", time: 566_903, writes: 1 }),
  kill_prefix: benchmark({ time: 2_964_000 }, { per: "p", time: 1_340_742, proof: 70, reads: 1, writes: 1 }),
  authorize_upgrade: benchmark({ time: 15_570_000, writes: 1 }),
  apply_authorized_upgrade: benchmark({ time: 166_858_158_000, proof: 67_035, reads: 2, writes: 2 }),
}
