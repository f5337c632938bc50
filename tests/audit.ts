/** Turns on the audit of trusted pallets. For a script, use `tsx --import ./tests/audit.ts`. */
import { audit } from "@palletsim/storage"

audit.isOn = true
