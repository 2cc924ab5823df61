import { DEFAULT_SEED, type Method, METHOD_LABELS } from '../../../src-shared/case.ts'
import { formatNumber, formatProbability } from '../../../src-shared/numbers.ts'
import type { Warning } from '../../../src-shared/result.ts'
import { Z_95 } from '../probability/normal.ts'
import { automatic } from '../reliability/auto.ts'
import { checkedSurrogate } from '../reliability/checked-surrogate.ts'
import type { Decomposition } from '../reliability/decomposition.ts'
import { decompositionMethod } from '../reliability/decomposition-method.ts'
import { searchDesignPoint } from '../reliability/design-point.ts'
import { directionalSimulation } from '../reliability/directional.ts'
import { form } from '../reliability/form.ts'
import { importanceSampling } from '../reliability/importance.ts'
import { type Estimate, fails, marginAt, type Point } from '../reliability/limit-state.ts'
import { monteCarlo } from '../reliability/monte-carlo.ts'
import { sorm } from '../reliability/sorm.ts'
import { subsetSimulation } from '../reliability/subset.ts'
import { designPointsOf } from '../reliability/surrogate.ts'
import type { Problem } from './problem.ts'
import type { Session } from './session.ts'
import type { Batches } from './statistics.ts'
import { Subject } from './subject.ts'

/** A method's answer to a problem. */
export interface Finding {
  problem: Problem
  estimate: Estimate
  calls: number
  /** The surrogate that the answer rests on, if any. */
  patches?: Decomposition[]
  /** For a costly model, the batches of points that were solved. */
  solved: Batches
}

async function certainty(subject: Subject): Promise<Estimate> {
  const failed = fails(await marginAt(subject, new Float64Array(0)))
  const account = `No input is random, so the outcome is certain: the component ${failed ? 'fails' : 'does not fail'}.`
  return { pf: Number(failed), method: 'mean', account, designPoints: [], failures: [], warnings: [] }
}

/** Each failure mode's own design point: a search on the worst margin follows only the mode that is worst at first. */
async function designPointsOfModes(subject: Subject): Promise<Point[]> {
  const { modes } = subject.problem.component
  const points: Point[] = []
  for (const mode of subject.cost === 'cheap' && modes.length > 1 ? modes : []) {
    const { point } = await searchDesignPoint(subject.failingOnlyBy(mode), new Float64Array(subject.dimension), false)
    if (point) points.push(point.u)
  }
  return points
}

async function runMethod(subject: Subject, method: Method): Promise<Pick<Finding, 'estimate' | 'patches'>> {
  const seed = method.seed ?? DEFAULT_SEED
  if (subject.dimension === 0) return { estimate: await certainty(subject) }
  switch (method.name) {
    case 'form':
      return { estimate: await form(subject, seed, await designPointsOfModes(subject)) }
    case 'sorm':
      return { estimate: await sorm(subject, seed, method.formula, await designPointsOfModes(subject)) }
    case 'monte-carlo':
      return { estimate: await monteCarlo(subject, method) }
    case 'importance':
      return { estimate: await importanceSampling(subject, method) }
    case 'directional':
      return { estimate: await directionalSimulation(subject, method) }
    case 'subset':
      return { estimate: await subsetSimulation(subject, method) }
    case 'decomposition':
      return decompositionMethod(subject, method)
    default:
      return subject.cost === 'cheap'
        ? { estimate: await automatic(subject, method) }
        : checkedSurrogate(subject, method)
  }
}

export async function findProbability(problem: Problem, session: Session, method: Method): Promise<Finding> {
  const subject = new Subject(problem, session)
  return { problem, ...(await runMethod(subject, method)), calls: subject.calls, solved: subject.batches }
}

/** For a method that samples without design points: they are looked for afterwards, where that costs nothing. */
export async function addDesignPoints({ problem, estimate, patches }: Finding, session: Session): Promise<void> {
  const subject = new Subject(problem, session, patches)
  if (estimate.designPoints.length > 0 || estimate.failures.length === 0 || subject.cost !== 'cheap') return
  const points = await designPointsOf(subject, problem.definition.method?.seed ?? DEFAULT_SEED)
  // In many dimensions the median inputs can fail while nearly all others are safe; their design point then misleads.
  estimate.designPoints = points.filter(({ beta }) => beta > 0 || estimate.pf > 0.2)
}

/** The interval with undefined samples failed at both ends, as they are in the probability. */
function samplingRange({ pf, cov = 0, interval = [pf, pf], undefinedSamples }: Estimate): [number, number] {
  return undefinedSamples ? [pf * Math.exp(-Z_95 * cov), interval[1]] : interval
}

/** A closed-form model is cheap enough to hold any method that can be silently wrong against the default one. */
export async function secondOpinion(
  { problem, estimate }: Finding,
  session: Session,
  method: Method,
): Promise<Warning[]> {
  const { name = 'auto', seed } = method
  if (problem.component.cost !== 'cheap' || problem.space.dimension === 0 || name === 'auto' || name === 'monte-carlo')
    return []
  const check = (await findProbability(problem, session, { seed, targetCov: 0.04 })).estimate
  const [[low, high], [ownLow, ownHigh]] = [check, estimate].map(samplingRange)
  if (ownHigh > low / 1.15 && ownLow < high * 1.15) return []
  const verdict =
    estimate.pf < check.pf
      ? `too low${estimate.pf > 0 ? ` by a factor of ${formatNumber(check.pf / estimate.pf, 2)}` : ''}, which is unsafe`
      : 'too high'
  const found =
    check.pf > 0 ? `gives ${formatProbability(check.pf, 2)}` : `finds it below ${formatProbability(high, 2)}`
  const message = `${METHOD_LABELS[name]} does not suit this case: its probability is ${verdict}. A check by sampling ${found}. Use the method auto.`
  return [{ code: 'method-disagrees', message }]
}
