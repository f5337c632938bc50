export { Scheduler } from "./index.js"
export { EqualPrivilegeOnly, type PrivilegeCmp } from "./privilege.js"
