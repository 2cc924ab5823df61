import { DEFAULT_SEED, type Method } from '../../../src-shared/case.ts'
import { noAnswer, refusal } from '../../../src-shared/errors.ts'
import { LIMITS } from '../../../src-shared/limits.ts'
import { formatCount } from '../../../src-shared/numbers.ts'
import { gaussHermite } from '../numerics/quadrature.ts'
import { range } from '../numerics/sequences.ts'
import { automatic } from './auto.ts'
import { decompose, type Decomposition, type Grid, gridSize, placesOf, pointOf } from './decomposition.ts'
import { searchDesignPoint } from './design-point.ts'
import { findFailureRegions } from './failure-regions.ts'
import { distance, moved } from './geometry.ts'
import { type DesignPoint, type Estimate, fails, type LimitState, marginAt, type Point } from './limit-state.ts'
import { monteCarlo } from './monte-carlo.ts'

/** A limit state whose cost lies in its responses: given those, the margin is cheap. */
export interface Responder extends LimitState {
  /** The responses depend on this many scores, the first ones. The rest are resistances. */
  drivers: number
  /** True responses at points of `drivers` scores. */
  respond(points: Point[]): Promise<Float64Array[]>
  /** For each of these responses at the means, whether failure can be reached with it staying positive. */
  mayLog(responses: Float64Array): boolean[]
  /** The same problem with its responses taken from these decompositions. */
  over(patches: Decomposition[]): LimitState
}

export const FIVE_POINTS = [-2, -1, 1, 2]

/** Second order with only the corners of each pair's grid, at a third of the cost. */
export function leanGrid(centre: Point): Grid {
  return { centre, order: 2, axisNodes: FIVE_POINTS, jointNodes: [-2, 2], straightBeyond: true }
}

/** The grid that a case's method describes. */
export function gridOf({ order = 2, points = 5, grid }: Method, centre: Point): Grid {
  const all = grid === 'gauss-hermite' ? gaussHermite(points).nodes : range(points).map((i) => i - (points - 1) / 2)
  const nodes = all.filter((node) => node !== 0)
  return { centre, order, axisNodes: nodes, jointNodes: nodes, straightBeyond: false }
}

export function checkGridSize(grid: Grid): void {
  if (gridSize(grid) <= LIMITS.decompositionPoints) return
  const message = `This decomposition needs ${formatCount(gridSize(grid))} points; the limit is ${formatCount(LIMITS.decompositionPoints)}. Lower its order or its points.`
  throw refusal([{ path: 'method.order', message }])
}

/** Evaluates the grid. Where the model has no finite response somewhere on it, `mayShrink` tries half the spacing. */
export async function buildPatch(
  state: Responder,
  grid: Grid,
  logarithmic: boolean,
  mayShrink: boolean,
): Promise<Decomposition> {
  checkGridSize(grid)
  const values = await state.respond(placesOf(grid).map((place) => pointOf(grid, place)))
  const unusable = values.filter((row) => !row.every(Number.isFinite)).length
  if (unusable === 0)
    return decompose(
      grid,
      values,
      state.mayLog(values[0]).map((may) => may && logarithmic),
    )
  if (!mayShrink || !values[0].every(Number.isFinite)) {
    throw noAnswer(
      `The model gave no finite response at ${unusable} of the ${values.length} points of a decomposition, so it cannot be interpolated. Mend those points, or use a sampling method, which counts them as failures.`,
    )
  }
  const halve = (nodes: number[]): number[] => nodes.map((node) => node / 2)
  return buildPatch(
    state,
    { ...grid, axisNodes: halve(grid.axisNodes), jointNodes: halve(grid.jointNodes) },
    logarithmic,
    false,
  )
}

/** The design points of a cheap limit state, on whichever side of it the origin lies. */
export async function designPointsOf(state: LimitState, seed: number): Promise<DesignPoint[]> {
  const origin = new Float64Array(state.dimension)
  if (!fails(await marginAt(state, origin))) return (await findFailureRegions(state, seed)).points
  const { point } = await searchDesignPoint(state, origin, true)
  return point ? [point] : []
}

/**
 * Walks from the origin to the design points, each step on a first-order surrogate of the logarithm: wide steps that a
 * model's rounding cannot upset. `snap` moves a centre to where it is really put. Empty when nothing seems to fail.
 */
export async function walkToDesignPoints(state: Responder, seed: number, snap: (u: Point) => Point): Promise<Point[]> {
  const surrogateAt = async (centre: Point, axisNodes: number[]): Promise<LimitState> =>
    state.over([await buildPatch(state, { ...leanGrid(centre), order: 1, axisNodes, jointNodes: [] }, true, true)])
  const origin = new Float64Array(state.drivers)
  const starts = await designPointsOf(await surrogateAt(origin, FIVE_POINTS), seed)
  const centres: Point[] = []
  // Within e⁻⁴ of the nearest one's density.
  for (const start of starts.filter(({ beta }) => beta ** 2 < starts[0].beta ** 2 + 8).slice(0, 3)) {
    let [goal, centre]: Point[] = [start.u, origin]
    for (let step = 0; step < 10; step++) {
      const aim = goal.slice(0, state.drivers)
      const next = snap(moved(centre, moved(aim, centre, -1), Math.min(1, 4 / distance(aim, centre)) || 0))
      const hasArrived = distance(next, centre) < 0.1 || distance(aim, centre) < 0.1 + distance(aim, snap(aim)) * 1.3
      if (hasArrived) break
      centre = next
      const found = await designPointsOf(await surrogateAt(centre, [-1, 1]), seed)
      goal = found.toSorted((a, b) => distance(a.u, goal) - distance(b.u, goal))[0]?.u ?? goal
    }
    if (centres.every((other) => distance(other, centre) > 1.5)) centres.push(centre)
  }
  return centres
}

/** Dimensional decomposition as the case's method describes it, with the surrogate's own probability. */
export async function decompositionMethod(
  state: Responder,
  method: Method,
): Promise<{ estimate: Estimate; patches: Decomposition[] }> {
  const origin = new Float64Array(state.drivers)
  const atDesignPoint = method.centre === 'design-point'
  checkGridSize(gridOf(method, origin))
  state.report('Evaluating the decomposition', 0)
  const centres = atDesignPoint ? await walkToDesignPoints(state, method.seed ?? DEFAULT_SEED, (u) => u) : [origin]
  if (centres.length === 0)
    throw noAnswer(
      'No design point was found to centre the decomposition on. Centre it on the origin, or use the method auto.',
    )
  const patches: Decomposition[] = []
  for (const centre of centres) {
    const grid = { ...gridOf(method, centre), straightBeyond: atDesignPoint }
    patches.push(await buildPatch(state, grid, method.transform === 'log', false))
  }
  const surrogate = state.over(patches)
  const estimate = await (method.samples === undefined && !method.sampling ? automatic : monteCarlo)(surrogate, method)
  const what = patches[0].logs[0] ? 'the logarithm of the response' : 'the response'
  const account = `A decomposition of order ${Math.min(patches[0].order, state.drivers)} of ${what}, centred on the ${atDesignPoint ? 'design point' : 'median inputs'}, stood in for the model after ${formatCount(state.calls)} evaluations. ${estimate.account} That interval leaves out the decomposition's own error.`
  if (method.transform === 'log' && !patches[0].logs[0]) {
    estimate.warnings.push({
      code: 'no-logarithm',
      message: 'The response does not stay positive, so it was decomposed as it is, not as a logarithm.',
    })
  }
  return { estimate: { ...estimate, method: 'decomposition', account }, patches }
}
