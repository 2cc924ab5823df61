import { spawnSync } from 'node:child_process'
import { installed } from '../../src-main/installation.ts'

export const LAUNCHER = installed('src-main', 'hosts', 'cli', 'launcher.js')

/** Runs the built command line to its end. */
export function ligament(...args: string[]) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [LAUNCHER, ...args], {
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
    timeout: 110_000,
  })
  return { status, stdout, stderr }
}
