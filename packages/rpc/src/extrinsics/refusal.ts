import type { Failure } from "@palletsim/pallets"
import { CODES, RpcError } from "../protocol/errors.js"

/** A node's words for each reason, which clients' code matches on. */
const WORDS: Readonly<Record<string, string>> = {
  Payment: "Inability to pay some fees (e.g. account balance too low)",
  Future: "Transaction will be valid in the future",
  Stale: "Transaction is outdated",
  BadProof: "Transaction has a bad signature",
  AncientBirthBlock: "Transaction has an ancient birth block",
  ExhaustsResources: "Transaction would exhaust the block limits",
  BadSigner: "Invalid signing address",
}

/** The error with which a node refuses a transaction, and then our reason. */
export function refusal({ name, message }: Failure): RpcError {
  const [kind, reason = ""] = name.split(".")
  const data = `${WORDS[reason] ?? reason}: ${message}`
  return kind === "UnknownTransaction"
    ? new RpcError(CODES.unknownValidity, "Unknown Transaction Validity", data)
    : new RpcError(CODES.invalidTransaction, "Invalid Transaction", data)
}
