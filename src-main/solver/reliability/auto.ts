import { DEFAULT_SEED, DEFAULT_TARGET_COV, type Method } from '../../../src-shared/case.ts'
import { formatCount } from '../../../src-shared/numbers.ts'
import type { Warning } from '../../../src-shared/result.ts'
import { range, sum } from '../numerics/sequences.ts'
import { normalCdf, reliabilityIndex } from '../probability/normal.ts'
import { findFailureRegions, type Regions } from './failure-regions.ts'
import { bellsAround, countOfPoints } from './importance.ts'
import { type DesignPoint, type Estimate, fails, type LimitState, marginAt } from './limit-state.ts'
import { monteCarlo, pointEffort } from './monte-carlo.ts'
import { type Bell, type Sampler, STREAMS, type Tally } from './sampling/block.ts'
import { refitBell, refitMixture, sharing, unitBell } from './sampling/mixture.ts'
import { type Effort, estimateFrom, type Sample, sampleInRounds } from './sampling/rounds.ts'

const PILOT_SAMPLES = 4096
/** Plain Monte Carlo assumes nothing, so it is used whenever it needs no more than this. */
const AFFORDABLE_SAMPLES = 100_000
const MOST_TRIALS = 8
/** The variance of one sample over pf². A flat limit state gives about 1.3 β; this much shows a poor fit. */
const POOR_FIT = 40

/** The density that the samples come from, as it is learnt. */
class Proposal {
  private readonly dimension: number
  private anchors: Bell[]
  private learnt: Bell[]
  /** The best guess at the probability so far. */
  pf: number

  constructor(dimension: number, points: DesignPoint[]) {
    this.dimension = dimension
    this.learnt = this.anchors = bellsAround(points)
    this.pf = normalCdf(-(points[0]?.beta ?? Infinity))
  }

  /** The design points keep a share, and so does a wide bell, which bounds the weight of whatever was overlooked. */
  sampler(): Sampler {
    const spread = Math.sqrt(1 + reliabilityIndex(Math.min(this.pf, 0.5)) ** 2 / this.dimension)
    const wide = unitBell(new Float64Array(this.dimension), 0.1, spread)
    const aimed =
      this.learnt === this.anchors ? this.anchors : [...sharing(this.learnt, 0.75), ...sharing(this.anchors, 0.25)]
    return { kind: 'mixture', latin: false, bells: [...sharing(aimed, 0.9), wide], unit: this.pf }
  }

  add(bell: Bell): void {
    if (this.anchors.length === 0) this.anchors = [{ ...bell, sd: bell.sd.map((sd) => Math.max(sd, 1)) }]
    this.learnt = sharing([...sharing(this.learnt, 1), bell], 1)
  }

  learn({ pf, tally }: Sample): void {
    if (!(pf > 0)) return
    const { failures, heaviest } = tally
    this.pf = pf
    this.learnt = refitMixture(this.learnt, failures)
    // One sample with much of the probability marks ground that no bell covers. In many dimensions it is just luck.
    if (heaviest && heaviest.weight > 0.02 * tally.sum && this.dimension <= 12) this.add(unitBell(heaviest.u, 0.2))
  }
}

function relativeVariance({ count, sum: total, squares }: Tally): number {
  return total > 0 ? (count * squares) / total ** 2 - 1 : Infinity
}

/** Where design points are missing or mislead, subset simulation shows where the failures lie. Returns its estimates. */
async function learnFromLevels(state: LimitState, seed: number, proposal: Proposal): Promise<number[]> {
  const block = { sampler: { kind: 'subset', perLevel: 3000 }, count: 1, keep: 1 } as const
  const runs = await state.runBlocks(range(4).map((run) => ({ ...block, key: [seed, STREAMS.adaptation, run] })))
  const estimates = runs.map((run) => run.sum)
  const points = runs.flatMap(({ failures }) => failures.map(({ u }) => u))
  if (points.length === 0) return estimates
  proposal.pf = sum(estimates) / runs.length
  const equally = points.map(() => 1)
  proposal.add({ ...refitBell(unitBell(points[0], 1), points, equally), share: 2 })
  return estimates
}

/**
 * Importance sampling that refits its density, and starts afresh, for as long as its weights show a poor fit.
 * `isDoubted` when every run of subset simulation found more than it did.
 */
async function sampleAdaptively(
  state: LimitState,
  method: Method,
  { points, isComplete }: Regions,
  effort: Effort,
): Promise<(Sample & { isDoubted: boolean }) | undefined> {
  const seed = method.seed ?? DEFAULT_SEED
  const proposal = new Proposal(state.dimension, points)
  let byLevels = points.length === 0 || !isComplete ? await learnFromLevels(state, seed, proposal) : undefined
  if (!(proposal.pf > 0)) return undefined
  const stage = `Sampling around ${points.length === 0 ? 'the failures found' : countOfPoints(points)}`
  for (let trial = 1; ; trial++) {
    // What counts as poor eases with each trial: some shapes have no good fit.
    const poor = trial < MOST_TRIALS ? POOR_FIT * 1.5 ** Math.max(0, trial - 3) : Infinity
    const isPoor = (tally: Tally): boolean => tally.count > 0 && relativeVariance(tally) > poor
    const plan = { sampler: proposal.sampler(), effort, stage, stream: STREAMS.adaptation + trial, shouldStop: isPoor }
    const sample = await sampleInRounds(state, plan, method)
    if (!isPoor(sample.tally)) return { ...sample, isDoubted: byLevels?.every((pf) => pf > 1.3 * sample.pf) ?? false }
    proposal.learn(sample)
    if (trial === 2) byLevels ??= await learnFromLevels(state, seed, proposal)
  }
}

function describeSearch({ points, isComplete }: Regions): string {
  if (points.length === 0) return 'no design point'
  if (!isComplete) return 'failure on many sides'
  return points.length === 1 ? 'one failure region' : `${points.length} failure regions`
}

const DOUBT: Warning = {
  code: 'regions-missed',
  message:
    'A check by subset simulation found a larger probability, so some failure regions may have been missed. Confirm the result with the method subset.',
}

/** The default for a cheap model: finds the failure regions, then samples them until the target is met. */
export async function automatic(state: LimitState, method: Method): Promise<Estimate> {
  const seed = method.seed ?? DEFAULT_SEED
  const target = method.targetCov ?? DEFAULT_TARGET_COV
  const usual = pointEffort(state)
  const effort = { ...usual, patience: usual.patience / 8, budget: Math.max(2e7, 2000 / target ** 2) }
  const pilot = await sampleInRounds(
    state,
    { sampler: { kind: 'plain', latin: false }, effort, stage: 'Looking for failure regions', stream: STREAMS.pilot },
    { seed, samples: PILOT_SAMPLES },
  )
  const originFails = fails(await marginAt(state, new Float64Array(state.dimension)))
  const hints = pilot.tally.failures.slice(0, 200).map(({ u }) => u)
  const regions = originFails ? { points: [], isComplete: true } : await findFailureRegions(state, seed, hints)
  const plainVariance = (1 - pilot.pf) / pilot.pf
  const isCommon = plainVariance < POOR_FIT / 2 || plainVariance / target ** 2 < AFFORDABLE_SAMPLES
  const sample = isCommon ? undefined : await sampleAdaptively(state, method, regions, effort)
  // The pilot's interval checks the weighted estimate, as far as it reaches.
  const isBelied = sample && pilot.tally.hits > 5 && sample.pf < pilot.interval[0] / 2
  if (!sample?.tally.hits || isBelied || relativeVariance(sample.tally) > 1 / sample.pf) {
    const plain = await monteCarlo(state, method, effort)
    const reason = isCommon
      ? 'Failure is likely enough to be counted directly.'
      : 'A search in all directions found no failure region to aim at.'
    return { ...plain, account: `${reason} ${plain.account}`, designPoints: regions.points }
  }
  const deed = `A search in all directions found ${describeSearch(regions)}, and importance sampling drew ${formatCount(sample.tally.count)} samples where failures lie`
  const estimate = estimateFrom(sample, method, 'importance', deed)
  return {
    ...estimate,
    designPoints: regions.points,
    warnings: [...estimate.warnings, ...(sample.isDoubted ? [DOUBT] : [])],
  }
}
