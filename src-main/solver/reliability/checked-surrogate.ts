import { DEFAULT_SEED, type Method } from '../../../src-shared/case.ts'
import { noAnswer } from '../../../src-shared/errors.ts'
import { formatCount, formatPercent } from '../../../src-shared/numbers.ts'
import { RandomStream } from '../numerics/random.ts'
import { clamp, dot, range, sum } from '../numerics/sequences.ts'
import { normalCdf } from '../probability/normal.ts'
import { automatic } from './auto.ts'
import { type Decomposition, pointOf } from './decomposition.ts'
import { searchDesignPoint } from './design-point.ts'
import { moved, withLength } from './geometry.ts'
import { guidedSampling } from './guided-sampling.ts'
import {
  type DesignPoint,
  type Estimate,
  type FailingPoint,
  fails,
  type LimitState,
  marginAt,
  marginsAt,
  type Point,
} from './limit-state.ts'
import { STREAMS } from './sampling/block.ts'
import { student95 } from './sampling/intervals.ts'
import { axesGrid, fitPatch, isKinked, leanGrid, type Responder, walkToDesignPoints } from './surrogate.ts'

const CHECKS = 12
/** Half-widths of the correction's 95 % interval: good, acceptable, and worth more checks. */
const [GOOD, FAIR, CURABLE] = [0.04, 0.08, 0.14]
/** Samples of a surrogate cost next to nothing beside a solve. */
const SURROGATE_COV = 0.007
/** Where the case sets no target: samples of the model itself are dear. */
const GUIDED_COV = 0.05

/** A point of the surrogate's limit state, with the direction towards failure and the margin's slope along it. */
interface Probe {
  u: Point
  alpha: Point
  slope: number
}

/** The true probability over the surrogate's on the line through a point; NaN where the model gave no number. */
interface Check {
  ratio: number
  u: Point
}

interface Correction {
  factor: number
  /** Relative half-width, 95 %. */
  doubt: number
  checks: number
  undefinedCount: number
}

/** Systematic resampling, so that each pick stands for the same share of the probability. */
function pickFailures(failures: FailingPoint[], count: number, random: RandomStream): Point[] {
  const step = sum(failures.map(({ weight }) => weight)) / count
  let [row, passed] = [0, failures[0].weight]
  const start = random.uniform()
  return range(count).map((i) => {
    while (passed < (i + start) * step && row < failures.length - 1) passed += failures[++row].weight
    return failures[row].u
  })
}

/** Slides a failing point back to the limit state by Newton's method; undefined where the margin does not allow it. */
async function probeFrom(surrogate: LimitState, failure: Point, points: DesignPoint[]): Promise<Probe | undefined> {
  const behind = ({ alpha, beta }: DesignPoint): number => dot(alpha, failure) - beta
  const alpha = points.toSorted((a, b) => behind(b) - behind(a))[0]?.alpha ?? withLength(failure, 1)
  let u = failure
  for (let step = 0; step < 20; step++) {
    const [g, inner, outer] = await marginsAt(surrogate, [u, moved(u, alpha, -0.05), moved(u, alpha, 0.05)])
    const slope = (inner - outer) / 0.1
    if (Math.abs(g) < 1e-4 * slope) return { u, alpha, slope }
    u = moved(u, alpha, slope > 0 ? clamp(g / slope, -1, 1) : -0.5)
  }
  return undefined
}

/**
 * The true margin at a point of the surrogate's limit state tells how far the true one lies from it along that line,
 * and so the ratio of the two probabilities on the line. Lines picked by their probability average to the whole ratio.
 */
async function checkLines(
  state: Responder,
  surrogate: LimitState,
  estimate: Estimate,
  count: number,
  random: RandomStream,
): Promise<Check[]> {
  const probes: Probe[] = []
  for (const failure of pickFailures(estimate.failures, count, random)) {
    const probe = await probeFrom(surrogate, failure, estimate.designPoints)
    if (probe) probes.push(probe)
  }
  // A little to either side of the limit state: on it, a program's rounding would err the same way every time.
  const points = probes.map(({ u, alpha }, i) => moved(u, alpha, 0.4 * ((i + 0.5) / probes.length - 0.5)))
  const [truth, expected] = [await marginsAt(state, points), await marginsAt(surrogate, points)]
  return probes.map(({ u, alpha, slope }, i) => {
    const along = dot(alpha, u)
    const error = truth[i] - expected[i]
    return { u: points[i], ratio: normalCdf(-along - error / slope) / normalCdf(-along) }
  })
}

function correctionFrom(checks: Check[]): Correction {
  const ratios = checks.map(({ ratio }) => ratio).filter((ratio) => !Number.isNaN(ratio))
  const factor = sum(ratios) / ratios.length
  const scatter = Math.sqrt(sum(ratios.map((ratio) => (ratio / factor - 1) ** 2)) / (ratios.length - 1))
  const doubt =
    ratios.length < CHECKS / 2 ? Infinity : (student95(ratios.length - 1) * scatter) / Math.sqrt(ratios.length)
  return { factor, doubt, checks: ratios.length, undefinedCount: checks.length - ratios.length }
}

/** The lines' ratios assume that the true limit state lies close by, with the same slope. */
function isTrustworthy(checks: Check[], allowed: number): boolean {
  const { factor, doubt, undefinedCount } = correctionFrom(checks)
  const isWild = checks.some(({ ratio }) => Math.abs(Math.log(ratio)) > 0.7)
  return doubt <= allowed && Math.abs(Math.log(factor)) < 0.15 && !isWild && undefinedCount === 0
}

/** Centres on whole numbers share their points: with each other, and with the run before a change of toughness. */
function onWholeScores(u: Point): Point {
  return u.map((score) => Math.round(score) + 0)
}

async function sampleSurrogate(surrogate: LimitState, method: Method): Promise<Estimate> {
  const estimate = await automatic(surrogate, { ...method, targetCov: Math.min(method.targetCov ?? 1, SURROGATE_COV) })
  if (estimate.failures.length === 0) throw noFailureSeen()
  const origin = new Float64Array(surrogate.dimension)
  if (!fails(await marginAt(surrogate, origin))) return estimate
  const { point } = await searchDesignPoint(surrogate, origin, true)
  return { ...estimate, designPoints: point ? [point] : [] }
}

function noFailureSeen(): Error {
  return noAnswer(
    'The surrogate of this model fails nowhere, and a surrogate is no proof of safety. Use the method monte-carlo for an upper bound.',
  )
}

function corrected(state: Responder, estimate: Estimate, correction: Correction): Estimate {
  const { factor, doubt, checks } = correction
  const pf = Math.min(1, estimate.pf * factor)
  const [low, high] = (estimate.interval ?? [estimate.pf, estimate.pf]).map((end) =>
    Math.hypot(Math.log(end / estimate.pf), doubt),
  )
  const interval: [number, number] = [pf * Math.exp(-low), Math.min(1, pf * Math.exp(high))]
  return {
    ...estimate,
    pf,
    interval,
    cov: Math.hypot(estimate.cov ?? 0, doubt / student95(checks - 1)),
    method: 'decomposition',
    account: `A second-order surrogate around the design point stood in for the model, which was evaluated ${formatCount(state.calls)} times. ${checks} of those, on the edge of failure, corrected its probability by a factor of ${factor.toFixed(3)}. Sampling and surrogate error together are within ${formatPercent(interval[1] / pf - 1)}, with 95 % confidence, unless the model also fails in some way that shows no trend near the median inputs.`,
  }
}

/** The default for a costly model: a surrogate around the design point, corrected by true evaluations there. */
export async function checkedSurrogate(
  state: Responder,
  method: Method,
): Promise<{ estimate: Estimate; patches: Decomposition[] }> {
  const seed = method.seed ?? DEFAULT_SEED
  state.report('Walking to the design point', 0)
  const found = await walkToDesignPoints(state, seed, onWholeScores)
  const origin = new Float64Array(state.drivers)
  state.report('Building the surrogate', 0.3)
  const patches: Decomposition[] = []
  // Carried back to the origin, a grid far from it can invent failures there; the walk's first step knows better.
  for (const grid of [...(found.length > 0 ? found : [origin]).map(leanGrid), axesGrid(origin)])
    patches.push(await fitPatch(state, grid))
  const surrogate = state.over(patches)
  const estimate = await sampleSurrogate(surrogate, method)
  if (estimate.pf === 1) {
    const account = `A surrogate stood in for the model, which was evaluated ${formatCount(state.calls)} times, and failed in every sample.`
    return { estimate: { ...estimate, method: 'decomposition', account }, patches }
  }
  state.report('Checking the surrogate', 0.6)
  const random = new RandomStream(seed, STREAMS.checks)
  const first = patches[patches.length - 1]
  const isWhole = patches.every(({ gaps }) => gaps === 0) && !(await isKinked(state.over([first]), first))
  const checks = await checkLines(state, surrogate, estimate, CHECKS, random)
  if (isWhole && isTrustworthy(checks, CURABLE) && correctionFrom(checks).doubt > GOOD)
    checks.push(...(await checkLines(state, surrogate, estimate, 2 * CHECKS, random)))
  if (isWhole && isTrustworthy(checks, FAIR))
    return { estimate: corrected(state, estimate, correctionFrom(checks)), patches }
  const goal = { targetCov: method.targetCov ?? GUIDED_COV, solves: state.affordableSolves }
  const grids = patches.flatMap((patch) => patch.terms.map(({ place }) => pointOf(patch, place)))
  const solved = [...new Map([...grids, ...checks.map(({ u }) => u)].map((u) => [u.join(), u])).values()]
  const sampled = await guidedSampling(state, { surrogate, estimate, solved }, goal, random)
  if (!((sampled.cov ?? Infinity) < 0.4)) {
    throw noAnswer(
      'True evaluations contradict the surrogate where failures occur: the model is too far from smooth for it. Use the method subset or monte-carlo.',
    )
  }
  return { estimate: sampled, patches }
}
