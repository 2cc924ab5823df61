import { writeFileSync } from 'node:fs'
import { join } from 'node:path'
import type { Case } from '../../src-shared/case.ts'
import type { Result } from '../../src-shared/result.ts'
import { scratchFolder } from './folders.ts'

/** A quick case that has a probability. */
export function pipeCase(changes: Partial<Case> = {}, inputs: Case['inputs'] = {}): Case {
  return {
    name: 'Weld 14',
    model: 'pipe-through-crack',
    inputs: {
      meanRadius: 355.6,
      thickness: 35.56,
      crackFraction: 0.125,
      offset: 30,
      modulus: 182_700,
      poisson: 0.3,
      referenceStress: 154.78,
      alpha: 8.073,
      n: 3.8,
      moment: { distribution: 'normal', mean: 1800, cov: 0.1 },
      toughness: { distribution: 'lognormal', mean: 1242.6, cov: 0.47 },
      ...inputs,
    },
    method: { name: 'form' },
    ...changes,
  }
}

/** A case that runs until it is stopped. */
export const ENDLESS_CASE = pipeCase({ name: 'Endless', method: { name: 'monte-carlo', samples: 1e10 } })

/** Something of a result's shape, for tests of storage alone. `padding` sets its size. */
export function standInResult(pf: number, padding = 0): Result {
  return {
    model: 'pipe-through-crack',
    method: 'form',
    seed: 1,
    atMean: { J: 100 },
    probability: { pf, beta: 2, calls: 12, method: 'form', account: 'x'.repeat(padding) },
    legend: { modelTitle: 'Pipe', inputs: [], responses: [], failure: 'crack initiation', criteria: [] },
    figures: [],
    warnings: [],
  }
}

/** Writes a case file into a new folder, and gives its path. */
export function caseFile(content: object | string | Buffer, name = 'case.json') {
  const path = join(scratchFolder(), name)
  writeFileSync(path, typeof content === 'string' || Buffer.isBuffer(content) ? content : JSON.stringify(content))
  return path
}
