import { type Data, DataNode, readValue, type ScenarioState } from "@palletsim/scenario"
import type { AnyType } from "@palletsim/storage"
import { createContext } from "preact"
import { useContext } from "preact/hooks"
import { type Attempt, attempt } from "../attempt.js"
import { toData } from "./draft.js"

export interface Form {
  readonly state: ScenarioState
  /** After a try at sending, untouched fields show their problems too. */
  readonly wasTried: boolean
}

export const FormContext = createContext<Form | undefined>(undefined)

export const useForm = (): Form => useContext(FormContext) as Form

export const ACCOUNT_LIST = "account-names"

export interface FieldProps {
  readonly label: string
  readonly type: AnyType
  readonly draft: Data
  onChange(draft: Data): void
}

export const readDraft = (
  { scope }: ScenarioState,
  type: AnyType,
  draft: Data,
  label: string,
): Attempt<unknown> =>
  attempt(() =>
    readValue(scope, type, new DataNode(toData(type, draft, scope.runtime.types.RuntimeCall), label)),
  )
