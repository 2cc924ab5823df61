import { DEFAULT_TARGET_COV, type Method } from '../../../src-shared/case.ts'
import { formatCount } from '../../../src-shared/numbers.ts'
import type { Estimate, FailingPoint, LimitState } from './limit-state.ts'
import { pointEffort } from './monte-carlo.ts'
import { type Bell, type Sampler, STREAMS } from './sampling/block.ts'
import { refitBell, sharing, unitBell } from './sampling/mixture.ts'
import { estimateFrom, sampleInRounds } from './sampling/rounds.ts'

/** The estimate may cost this many times the solves made so far, and each trial before it once as many. */
const BUDGET = 10
const TRIALS = 3
/** Each sample is a solve, so no smaller coefficient of variation is aimed at. */
const SMALLEST_COV = 0.04

function fittedTo(failures: FailingPoint[], old: Bell): Bell {
  const points = failures.map(({ u }) => u)
  return refitBell(
    old,
    points,
    failures.map(({ weight }) => weight),
  )
}

/** The fitted bell rests on few failures, so broader ones keep a share, which bounds the weights. */
function samplerOf(fitted: Bell, unit: number): Sampler {
  const bells = [
    { ...fitted, share: 0.6 },
    unitBell(fitted.mean, 0.3),
    unitBell(
      fitted.mean.map((score) => score / 2),
      0.1,
      1.2,
    ),
  ]
  return { kind: 'mixture', latin: false, bells: sharing(bells, 1), unit }
}

/**
 * Importance sampling of a costly model itself, when its surrogate is too poor to be corrected. `guide`, the
 * surrogate's estimate, aims the first trial; after that the density is fitted to true failures alone.
 */
export async function sampleWithGuide(state: LimitState, guide: Estimate, method: Method): Promise<Estimate> {
  const { seed } = method
  const spent = state.calls
  const plan = { effort: pointEffort(state), stage: 'Sampling the model itself' }
  let fitted = unitBell(fittedTo(guide.failures, unitBell(new Float64Array(state.dimension), 1)).mean, 1)
  const failures: FailingPoint[] = []
  for (let trial = 0; trial < TRIALS; trial++) {
    const sampler = samplerOf(fitted, guide.pf)
    const { tally } = await sampleInRounds(
      state,
      { ...plan, sampler, stream: STREAMS.adaptation + trial },
      { seed, samples: spent },
    )
    failures.push(...tally.failures)
    fitted = fittedTo(failures, fitted)
  }
  const goal = { seed, samples: BUDGET * spent }
  const targetCov = Math.max(SMALLEST_COV, method.targetCov ?? DEFAULT_TARGET_COV)
  const sample = await sampleInRounds(state, { ...plan, sampler: samplerOf(fitted, guide.pf) }, { ...goal, targetCov })
  const deed = `A surrogate followed the model poorly, so it only aimed importance sampling, which solved the model itself at ${formatCount(sample.tally.count)} points`
  return { ...estimateFrom(sample, goal, 'importance', deed), designPoints: guide.designPoints }
}
