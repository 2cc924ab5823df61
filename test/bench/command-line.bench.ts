// `ligament run` of a FORM case as a whole process, beside a Node that does nothing.
import { spawnSync } from 'node:child_process'
import { readFileSync, rmSync } from 'node:fs'
import { dirname } from 'node:path'
import { installed } from '../../src-main/installation.ts'
import { LAUNCHER } from '../support/cli.ts'
import { caseFile } from '../support/samples.ts'

const REPEATS = 7

function medianSeconds(...args: string[]) {
  const times = Array.from({ length: REPEATS }, () => {
    const start = performance.now()
    const { status, stderr } = spawnSync(process.execPath, args)
    if (status !== 0) throw new Error(String(stderr))
    return (performance.now() - start) / 1000
  })
  return times.sort((a, b) => a - b)[REPEATS >> 1]
}

const example = JSON.parse(readFileSync(installed('resources/examples/pipe-through-crack-01-off-centre.json'), 'utf8'))
const file = caseFile({ ...example, method: { name: 'form' } })
const [bare, run] = [medianSeconds('-e', ''), medianSeconds(LAUNCHER, 'run', file)]
rmSync(dirname(file), { recursive: true })

console.log(`"${example.name}" by FORM, median of ${REPEATS} processes`)
console.log(
  `ligament run   ${run.toFixed(2)} s (target: under 1 s), ${(run / bare).toFixed(1)} times a bare Node's start`,
)
