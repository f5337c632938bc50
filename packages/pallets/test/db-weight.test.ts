import { accounts, createRuntime } from "palletsim"
import { expect, test } from "vitest"

const { bob } = accounts
const onRocksDb = createRuntime()
const onParityDb = createRuntime({
  constants: { System: { DbWeight: { read: 8_000_000n, write: 50_000_000n } } },
})
const { tx } = onRocksDb
const call = tx.System.remark({ remark: "0x" })

test.each([
  tx.Utility.as_derivative({ index: 0, call }),
  tx.Multisig.as_multi_threshold_1({ other_signatories: [bob], call }),
  tx.Proxy.proxy({ real: bob, call }),
  tx.Proxy.proxy_announced({ delegate: bob, real: bob, call }),
])("$value.type adds a read and a write at the chain's DbWeight", (wrapper) => {
  expect(onRocksDb.weightOf(wrapper).ref_time - onParityDb.weightOf(wrapper).ref_time).toBe(
    125_000_000n - 58_000_000n,
  )
})
