import type { Method } from '../../../src-shared/case.ts'
import { formatCount } from '../../../src-shared/numbers.ts'
import type { Estimate, LimitState } from './limit-state.ts'
import { type Effort, estimateFrom, sampleInRounds } from './sampling/rounds.ts'

/** For methods that draw one point a sample. */
export function pointEffort({ cost, dimension }: LimitState): Effort {
  if (cost !== 'cheap') return { first: 128, largestBlock: 64, patience: 2000, budget: 100_000 }
  const share = Math.min(1, 8 / dimension)
  return { first: 8192, largestBlock: Math.round(share * 2 ** 19), patience: Math.round(share * 2e7), budget: 1e9 }
}

export async function monteCarlo(state: LimitState, method: Method, effort = pointEffort(state)): Promise<Estimate> {
  const latin = method.sampling === 'latin-hypercube'
  const sample = await sampleInRounds(state, { sampler: { kind: 'plain', latin }, effort, stage: 'Sampling' }, method)
  const deed = `Monte Carlo drew ${formatCount(sample.tally.count)} ${latin ? 'Latin hypercube ' : ''}samples, of which ${formatCount(sample.tally.hits)} failed`
  return estimateFrom(sample, method, 'monte-carlo', deed)
}
