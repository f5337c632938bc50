import { createRequire } from "node:module"
import { accounts, createRuntime, toSs58 } from "palletsim"
import { saved } from "./harness.js"

const require = createRequire(new URL("../../../tests/package.json", import.meta.url))

export const metadata = require("@polkadot/types-support/metadata/v15/asset-hub-polkadot-hex").default
export const hub = createRuntime({ metadata })
export const onHub = () => ["--metadata", saved("hub.scale", Buffer.from(metadata.slice(2), "hex"))]

export const [ALICE, BOB] = [accounts.alice, accounts.bob].map((who) => toSs58(who))

export const scenario = (steps) => saved("scenario.yaml", `palletsim: 1\nsteps:\n${steps}`)
