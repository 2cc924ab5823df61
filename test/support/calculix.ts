import { spawnSync } from 'node:child_process'
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** CalculiX works at large strain, so a deck for comparison is made with its moduli this many times larger. */
export const STIFFER = 1e4

export const hasCalculix = () => !spawnSync('ccx', ['-v']).error

/** Runs a deck on one core. Gives the CPU time, and the displacements at full load as a nodal vector. */
export function runCalculix(deck: string, dimension: number) {
  const folder = mkdtempSync(join(tmpdir(), 'ligament-ccx-'))
  try {
    writeFileSync(join(folder, 'job.inp'), deck)
    const { stdout, stderr } = spawnSync('bash', ['-c', 'TIMEFORMAT="%U %S"; time ccx job'], {
      cwd: folder,
      encoding: 'utf8',
      env: { ...process.env, OMP_NUM_THREADS: '1', OPENBLAS_NUM_THREADS: '1', LC_ALL: 'C' },
    })
    const table = readFileSync(join(folder, 'job.dat'), 'utf8').split(/displacements .* time +0\.1000000E\+01/)[1]
    if (!table) throw new Error(`CalculiX did not reach the full load:\n${stdout.slice(-800)}${stderr}`)
    const rows = table.trim().split('\n')
    const [user, system] = stderr.trim().split(/\s+/).slice(-2).map(Number)
    return {
      seconds: user + system,
      displacement: Float64Array.from(
        rows.flatMap((row) =>
          row
            .trim()
            .split(/\s+/)
            .slice(1, 1 + dimension)
            .map(Number),
        ),
      ),
    }
  } finally {
    rmSync(folder, { recursive: true, force: true })
  }
}
