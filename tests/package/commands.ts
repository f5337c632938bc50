/** Running npm and other tools as a user would. */
import { execFile } from "node:child_process"

// What npm and vitest tell their children would point these commands back at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|VITEST|NODE_PATH$|INIT_CWD$)/i.test(name),
  ),
)

/** What a command printed. It rejects, with all of that, if the command fails. */
export const run = (cwd: string, command: string, ...args: string[]) =>
  new Promise<string>((resolve, reject) => {
    execFile(command, args, { cwd, env: { ...env, NO_COLOR: "1" } }, (error, stdout) =>
      error ? reject(new Error(`${error.message}${stdout}`)) : resolve(stdout),
    )
  })

export const node = (cwd: string, ...args: string[]) => run(cwd, process.execPath, ...args)

export const install = (cwd: string, ...specs: string[]) =>
  run(cwd, "npm", "install", "--no-audit", "--no-fund", "--prefer-offline", ...specs)
