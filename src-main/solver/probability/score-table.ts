import type { Distribution } from './families.ts'
import { LOG_ROOT_TWO_PI } from './normal.ts'

const REACH = 10
const CELLS_PER_UNIT = 64
const CELLS = 2 * REACH * CELLS_PER_UNIT
const [UNBUILT, CUBIC, EXACT] = [0, 1, 2]

/**
 * A distribution's `fromNormal` for whole columns, as Hermite cubics: an inverse gamma or beta function costs
 * microseconds a sample, and this nanoseconds. A cell is built when first met, and is used only if it is right at its
 * middle to a millionth of its own width (1.6e-8 in the score); elsewhere the exact function is called.
 */
export class ScoreTable {
  private readonly distribution: Distribution
  private readonly states = new Uint8Array(CELLS)
  private readonly cubics = new Float64Array(4 * CELLS)

  constructor(distribution: Distribution) {
    this.distribution = distribution
  }

  transform(u: Float64Array, count: number, x: Float64Array): void {
    const { states, cubics } = this
    for (let i = 0; i < count; i++) {
      const position = (u[i] + REACH) * CELLS_PER_UNIT
      const cell = position | 0
      if (position >= 0 && position < CELLS && (states[cell] === CUBIC || this.build(cell))) {
        const t = position - cell
        x[i] = cubics[4 * cell] + t * (cubics[4 * cell + 1] + t * (cubics[4 * cell + 2] + t * cubics[4 * cell + 3]))
      } else {
        x[i] = this.distribution.fromNormal(u[i])
      }
    }
  }

  private build(cell: number): boolean {
    if (this.states[cell] !== UNBUILT) return false
    const { fromNormal, logDensity } = this.distribution
    const [start, middle, end] = [0, 0.5, 1].map((t) => (cell + t) / CELLS_PER_UNIT - REACH)
    const slope = (u: number, x: number): number =>
      Math.exp(-0.5 * u * u - LOG_ROOT_TWO_PI - logDensity(x)) / CELLS_PER_UNIT
    const [x0, x1] = [fromNormal(start), fromNormal(end)]
    const [s0, s1, rise] = [slope(start, x0), slope(end, x1), x1 - x0]
    this.cubics.set([x0, s0, 3 * rise - 2 * s0 - s1, s0 + s1 - 2 * rise], 4 * cell)
    const error = Math.abs(x0 + rise / 2 + (s0 - s1) / 8 - fromNormal(middle))
    this.states[cell] = error <= 1e-6 * rise ? CUBIC : EXACT
    return this.states[cell] === CUBIC
  }
}
