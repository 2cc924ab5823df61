import { formatCount } from '../../../src-shared/numbers.ts'
import { type Columns, makeColumns, readRow } from '../numerics/columns.ts'
import { fitKriging } from '../numerics/kriging.ts'
import type { RandomStream } from '../numerics/random.ts'
import { clamp, norm, range, sum } from '../numerics/sequences.ts'
import { firstAtLeast, sampleQuantile } from '../probability/density.ts'
import { reliabilityIndex, Z_95 } from '../probability/normal.ts'
import { type Estimate, fails, type LimitState, marginsAt } from './limit-state.ts'
import { emptyTally } from './sampling/block.ts'
import { mixtureWeigher, refitBell, unitBell } from './sampling/mixture.ts'
import { drawScores, shiftToBells } from './sampling/points.ts'
import { estimateFrom, type Sample } from './sampling/rounds.ts'

// Importance sampling of a costly model, guided by a surrogate that is too poor to stand in for it. The surrogate, and
// later a regression on the solves, gives each of many candidates a chance of failing. True solves, mostly where that chance is in doubt, estimate the error
// of the chances' sum. The result is unbiased whatever the surrogate; a poorer one only widens its interval.

const CANDIDATES = 2 ** 17
const FIRST_ROUND = 50
const REGRESSION_POINTS = 500
const MOST_REGRESSION_INPUTS = 30
/** Of the solves, the share that is spread over all candidates, in case the surrogate is sure and wrong. */
const BLIND_SHARE = 0.15

interface Candidates {
  u: Columns
  /** The surrogate's. */
  margins: Float64Array
  /** Each one's probability. */
  weights: Float64Array
}

async function drawCandidates(
  surrogate: LimitState,
  { failures, pf }: Estimate,
  random: RandomStream,
): Promise<Candidates> {
  const { dimension } = surrogate
  const origin = new Float64Array(dimension)
  const fitted = refitBell(
    unitBell(origin, 1),
    failures.map(({ u }) => u),
    failures.map(({ weight }) => weight),
  )
  const spread = Math.sqrt(1 + reliabilityIndex(Math.min(pf, 0.5)) ** 2 / dimension)
  const bells = [
    { share: 0.7, mean: fitted.mean, sd: fitted.sd.map((sd) => Math.max(sd, 1)) },
    unitBell(origin, 0.3, spread),
  ]
  const u = makeColumns(dimension, CANDIDATES)
  drawScores(random, u, CANDIDATES, false)
  shiftToBells(random, u, CANDIDATES, bells)
  const margins = new Float64Array(CANDIDATES)
  await surrogate.evaluate(u, CANDIDATES, margins)
  const [weigh, point] = [mixtureWeigher(bells, CANDIDATES), new Float64Array(dimension)]
  return { u, margins, weights: margins.map((_, i) => weigh(readRow(u, i, point))) }
}

/** A prediction of every candidate's margin, with the errors that it is known to make. */
interface Guide {
  margins: Float64Array
  errors: number[]
}

/** The middle of the errors, and the scale of a logistic distribution as wide as they are. */
function spreadOf({ errors }: Pick<Guide, 'errors'>): { shift: number; width: number } {
  const sorted = Float64Array.from(errors.filter(Number.isFinite)).sort()
  return {
    shift: sampleQuantile(sorted, 0.5) || 0,
    width: (sampleQuantile(sorted, 0.95) - sampleQuantile(sorted, 0.05)) / 4.5,
  }
}

function chancesOf(guide: Guide): Float64Array {
  const { shift, width } = spreadOf(guide)
  return guide.margins.map((margin) => {
    const chance = 1 / (1 + Math.exp((margin + shift) / width))
    return Number.isNaN(chance) ? Number(fails(margin)) : chance
  })
}

/** The surrogate, or a regression on the margins solved so far if that errs less. */
function bestGuide(candidates: Candidates, solved: Map<number, number>): Guide {
  const known = [...solved].filter(([, margin]) => Number.isFinite(margin))
  const first = { margins: candidates.margins, errors: known.map(([row, margin]) => margin - candidates.margins[row]) }
  if (known.length < 20 || candidates.u.length > MOST_REGRESSION_INPUTS) return first
  const kept = known.slice(-REGRESSION_POINTS)
  // A margin far from zero matters only by its sign, and must not bend the fit.
  const scale = 4 * sampleQuantile(Float64Array.from(kept, ([, margin]) => Math.abs(margin)).sort(), 0.9)
  const { errors, predict } = fitKriging(
    kept.map(([row]) => readRow(candidates.u, row)),
    kept.map(([, margin]) => scale * Math.asinh(margin / scale)),
  )
  return spreadOf({ errors }).width < spreadOf(first).width ? { margins: predict(candidates.u), errors } : first
}

interface Round {
  rows: number[]
  /** The probability that each of those rows stands for. */
  weights: number[]
  chances: Float64Array
  /** The probability by the chances alone, and its error for the candidates being only a sample. */
  expected: number
  candidateError: number
  /** A draw's weight among all rounds: one over the variance that the chances foretell, so fixed before any solve. */
  credit: number
}

function planRound({ weights }: Candidates, chances: Float64Array, count: number, random: RandomStream): Round {
  const parts = chances.map((chance, i) => chance * weights[i])
  const expected = sum(parts)
  const doubts = chances.map((chance, i) => weights[i] * Math.sqrt(chance * (1 - chance)))
  const doubt = sum(doubts)
  const shares = doubts.map((each) => ((1 - BLIND_SHARE) * each) / (doubt || 1) + BLIND_SHARE / CANDIDATES)
  let total = 0
  const passed = shares.map((share) => (total += share))
  const rows = range(count).map(() => Math.min(firstAtLeast(passed, random.uniform() * total), CANDIDATES - 1))
  return {
    rows,
    weights: rows.map((row) => (weights[row] * total) / shares[row]),
    chances,
    expected,
    candidateError: norm(parts),
    credit: 1 / (doubt ** 2 + (0.1 * expected) ** 2),
  }
}

/** Each draw is an unbiased estimate, which may be negative; so the interval is the plain symmetric one. */
function pool(rounds: Round[], hasFailed: (row: number) => boolean): { pf: number; error: number } {
  const draws = rounds.flatMap(({ rows, weights, chances, expected, credit }) =>
    rows.map((row, i) => ({ credit, value: expected + weights[i] * (Number(hasFailed(row)) - chances[row]) })),
  )
  const total = sum(draws.map(({ credit }) => credit))
  const pf = sum(draws.map(({ credit, value }) => credit * value)) / total
  const error = norm(draws.map(({ credit, value }) => (credit * (value - pf)) / total))
  return { pf: clamp(pf, 0, 1), error: Math.hypot(error, rounds[rounds.length - 1].candidateError) }
}

function sampleOf(candidates: Candidates, rounds: Round[], solved: Map<number, number>): Omit<Sample, 'convergence'> {
  const [all, defined] = [
    pool(rounds, (row) => fails(solved.get(row) ?? 0)),
    pool(rounds, (row) => (solved.get(row) ?? 0) < 0),
  ]
  const { chances } = rounds[rounds.length - 1]
  const margins = [...solved.values()]
  const failing = range(CANDIDATES).filter((row) => chances[row] > 0.5)
  const tally = {
    ...emptyTally(),
    count: solved.size,
    calls: solved.size,
    hits: margins.filter(fails).length,
    sum: all.pf,
    undefinedCount: margins.filter(Number.isNaN).length,
    undefinedSum: all.pf - defined.pf,
    failures: failing.slice(0, 3000).map((row) => ({ u: readRow(candidates.u, row), weight: candidates.weights[row] })),
  }
  const interval: [number, number] = [
    Math.max(0, defined.pf - Z_95 * defined.error),
    Math.min(1, all.pf + Z_95 * all.error),
  ]
  return { pf: all.pf, cov: all.error / all.pf, interval, tally }
}

/** `errors` are the true margin less the surrogate's, where both are known. */
export async function guidedSampling(
  state: LimitState,
  surrogate: LimitState,
  guess: Estimate,
  errors: number[],
  goal: { targetCov: number; solves: number },
  random: RandomStream,
): Promise<Estimate> {
  const candidates = await drawCandidates(surrogate, guess, random)
  const solved = new Map<number, number>()
  const rounds: Round[] = []
  const convergence: Sample['convergence'] = []
  let chances = chancesOf({ margins: candidates.margins, errors })
  for (let drawn = 0; ;) {
    state.report('Sampling where the surrogate is in doubt', drawn / goal.solves)
    const count = Math.min(Math.max(FIRST_ROUND, Math.ceil(drawn / 2)), goal.solves - drawn)
    const round = planRound(candidates, chances, count, random)
    const truth = await marginsAt(
      state,
      round.rows.map((row) => readRow(candidates.u, row)),
    )
    round.rows.forEach((row, i) => solved.set(row, truth[i]))
    rounds.push(round)
    drawn += count
    const sample = sampleOf(candidates, rounds, solved)
    convergence.push({ calls: state.calls, pf: sample.pf, interval: sample.interval })
    const isAtFloor = sample.cov < (1.2 * round.candidateError) / sample.pf
    if (drawn >= goal.solves || (rounds.length > 2 && (sample.cov <= goal.targetCov || isAtFloor))) {
      const deed = `The first surrogate followed the model too poorly to stand in for it, so the model itself was sampled where a regression on its results left the outcome in doubt. It was evaluated ${formatCount(state.calls)} times`
      // The surrogate's design points are only a guide too, and their gradients are not to be relied on.
      const designPoints = guess.designPoints.map(({ u, beta, alpha }) => ({ u, beta, alpha }))
      return { ...estimateFrom({ ...sample, convergence }, goal, 'importance', deed), designPoints }
    }
    if (drawn < 4 * REGRESSION_POINTS) chances = chancesOf(bestGuide(candidates, solved))
  }
}
