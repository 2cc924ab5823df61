import { existsSync, readFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Case } from '../../src-shared/case.ts'
import { scratchFolder } from './folders.ts'

export const DECOMPOSITION = { name: 'decomposition', order: 1, points: 3, targetCov: 0.01 } as const
/** y = a + 2b is normal with mean 20 and sd √5, so this is Φ(-5/√5), from tables. */
export const SUM_PF = 0.012674

/**
 * A case whose solver is a Node script that prints y = a + 2b. `before` runs first, and has `a`, `b`, `fs` and `scratch`,
 * a folder of the test's. `runs()` lists the points at which the script has been started.
 */
export function scriptCase(before = '', options = {}, rest: Partial<Case> = {}) {
  const scratch = scratchFolder()
  const tally = join(scratch, 'runs.txt')
  const script = `const fs = require('node:fs')
const [a, b, scratch] = [{{a}}, {{b}}, ${JSON.stringify(scratch)}]
fs.appendFileSync(scratch + '/runs.txt', a + ' ' + b + '\\n')
${before}
console.log('y =', a + 2 * b)
`
  const definition: Case = {
    name: 'Sum',
    model: 'external',
    options: {
      commands: [[process.execPath, 'solver.cjs']],
      files: { 'solver.cjs': script },
      responses: { y: { from: 'stdout', pattern: 'y = (\\S+)' } },
      limitState: 'limit - y',
      ...options,
    },
    inputs: {
      a: { distribution: 'normal', mean: 10, sd: 1 },
      b: { distribution: 'normal', mean: 5, sd: 1, unit: 'mm' },
      limit: 25,
    },
    method: DECOMPOSITION,
    ...rest,
  }
  const runs = () => (existsSync(tally) ? readFileSync(tally, 'utf8').split('\n').slice(0, -1) : [])
  return { definition, runs, scratch }
}

/** For `before`: never ends, and nor do its two children. One of them ignores SIGTERM, in a session of its own. */
export const HANG = `
const stay = "process.on('SIGTERM', () => 0); fs.appendFileSync(process.argv[1], process.pid + ' '); setInterval(() => 0, 1e3)"
for (const detached of [false, true])
  require('node:child_process').spawn(process.execPath, ['-e', detached ? stay : stay.replace('SIGTERM', 'none'), scratch + '/pids.txt'], { detached })
fs.appendFileSync(scratch + '/pids.txt', process.pid + ' ')
return setInterval(() => 0, 1e3)`

/** The processes that `HANG` has started so far. */
export function hungProcesses(scratch: string) {
  const file = join(scratch, 'pids.txt')
  return existsSync(file) ? readFileSync(file, 'utf8').trim().split(' ').map(Number) : []
}

export function isAlive(pid: number) {
  try {
    // In a container nothing may collect an orphan that has ended.
    return (
      process.kill(pid, 0) && !(process.platform === 'linux' && /\) Z/.test(readFileSync(`/proc/${pid}/stat`, 'utf8')))
    )
  } catch {
    return false
  }
}

/** An exported table with y filled in. */
export function answered(csv: string, respond = (a: number, b: number): number | string => a + 2 * b) {
  return csv.replace(/^([-\d.]+),([-\d.]+),$/gm, (row, a, b) => row + respond(Number(a), Number(b)))
}
