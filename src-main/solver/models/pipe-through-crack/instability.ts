import { findPeak, type Peak } from '../../numerics/peak.ts'
import { type Inputs, LARGEST_MARGIN, logMargin } from '../model.ts'
import { ResistanceCurve } from '../parts/tearing.ts'
import { at } from './declaration.ts'
import { Estimate, FITTED } from './estimation.ts'

// The search runs over √(Δa / largest Δa), which spreads out the steep foot of the J-R curve.
const SEARCH = { intervals: 5, tolerance: 1e-5 }

/** Stable tearing of one sample after another. Both fronts advance by Δa, under the larger J. */
export class Tearing {
  readonly resistance = new ResistanceCurve()
  /** The growth in mm that takes the crack to the end of the fits, θ/π = 1/2. No credit is taken beyond it. */
  largestGrowth = 0
  /** Where `margin` found J_R/J largest, in mm: at the point of instability, the tangent point. */
  criticalGrowth = 0
  private readonly estimate = new Estimate()
  private readonly peak: Peak = { at: 0, value: 0 }
  private fraction = 0
  private halfCircumference = 0

  load(x: Inputs): this {
    this.estimate.load(x)
    this.resistance.set(x[at.toughness], x[at.tearingCoefficient], x[at.tearingExponent])
    this.fraction = x[at.crackFraction]
    this.halfCircumference = Math.PI * x[at.meanRadius]
    this.largestGrowth = (FITTED.fraction.high - this.fraction) * this.halfCircumference
    return this
  }

  fractionAfter(growth: number): number {
    return growth > 0 ? this.fraction + growth / this.halfCircumference : this.fraction
  }

  applied(growth: number): number {
    return this.estimate.evaluate(this.fractionAfter(growth))
  }

  /**
   * The largest ln(J_R/J) over Δa. It is zero where the two curves touch (Francis and Rahman 2000, equation 3), and
   * Δa = 0 gives the initiation margin, so it is never below that.
   */
  margin(): number {
    const initiation = logMargin(this.resistance.intercept, this.applied(0))
    this.criticalGrowth = 0
    if (Math.abs(initiation) === LARGEST_MARGIN || this.largestGrowth <= 0) return initiation
    const { at: root, value } = findPeak(this.reserve, 0, 1, SEARCH, this.peak)
    this.criticalGrowth = root * root * this.largestGrowth
    return Math.max(initiation, logMargin(value, 1))
  }

  private readonly reserve = (root: number): number => {
    const growth = root * root * this.largestGrowth
    return this.resistance.at(growth) / this.applied(growth)
  }
}
