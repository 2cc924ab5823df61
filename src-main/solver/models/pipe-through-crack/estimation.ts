import { polynomial } from '../../numerics/polynomial.ts'
import { clamp } from '../../numerics/sequences.ts'
import type { Inputs, Responses } from '../model.ts'
import { F_BY_FRACTION, F_BY_SLENDERNESS, H1, H1_SLENDERNESS } from './coefficients.ts'
import { at, out } from './declaration.ts'
import { mirrored, OffsetFactor } from './offset-factor.ts'

/** The ranges of the fits for F and h1. */
export const FITTED = {
  slenderness: { low: 5, high: 20 },
  exponent: { low: 1, high: 10 },
  fraction: { low: 1 / 16, high: 1 / 2 },
}

export const N_MM = 1e6 // in a kN·m

/** The fully plastic moment of the cracked section over that of the whole one: cos(θ/2) - sin(θ)/2. */
function netSection(fraction: number): number {
  const half = (Math.PI / 2) * fraction
  return Math.cos(half) * (1 - Math.sin(half))
}

/** The moment in kN·m that brings the net section of a centred crack to `stress`. */
export function limitMoment(x: Inputs, stress: number): number {
  const radius = x[at.meanRadius]
  const thickness = x[at.thickness]
  if (radius <= 0 || thickness <= 0 || x[at.crackFraction] >= 1) return 0
  return (4 * stress * radius * radius * thickness * netSection(Math.max(0, x[at.crackFraction]))) / N_MM
}

/** The offset from the most stretched fibre, 0° to 180°. A sample's negative moment stretches the opposite side. */
export function effectiveOffset(x: Inputs): number {
  const offset = mirrored(x[at.offset])
  return x[at.moment] < 0 ? 180 - offset : offset
}

/**
 * The GE/EPRI scheme with off-centre factors: Rahman, Chen and Firmature (2000), equations 3 to 9 and appendix A.
 * `load` takes a sample; `evaluate` then gives J for any size of its crack, as tearing needs.
 */
export class Estimate {
  frontAB = 0
  frontCD = 0
  private readonly factorAB = new OffsetFactor('AB')
  private readonly factorCD = new OffsetFactor('CD')
  /** h1 as a cubic in θ/π. */
  private readonly h1 = new Float64Array(4)
  private isSound = false
  private offset = 0
  private exponent = 0
  private shellTerm = 0
  private elasticScale = 0
  private plasticScale = 0
  private loadRatio = 0

  load(x: Inputs): this {
    const radius = x[at.meanRadius]
    const thickness = x[at.thickness]
    const modulus = x[at.modulus]
    const stress = x[at.referenceStress]
    const moment = Math.abs(x[at.moment]) * N_MM
    this.isSound = radius > 0 && thickness > 0 && modulus > 0 && stress > 0
    if (!this.isSound) return this
    const slenderness = clamp(radius / thickness, FITTED.slenderness.low, FITTED.slenderness.high)
    const n = clamp(x[at.n], FITTED.exponent.low, FITTED.exponent.high)
    const section = radius * radius * thickness
    this.offset = effectiveOffset(x)
    this.exponent = Math.max(0, x[at.n]) + 1
    this.shellTerm = polynomial(F_BY_SLENDERNESS, slenderness)
    this.elasticScale = ((moment / section) ** 2 * radius) / modulus
    this.plasticScale = (Math.PI * x[at.alpha] * stress * stress * radius) / modulus
    this.loadRatio = moment / (4 * stress * section)
    this.interpolateH1(slenderness, n)
    this.factorAB.set(this.offset, n)
    this.factorCD.set(this.offset, n)
    return this
  }

  /** J in kJ/m² at the worse front of a crack of this θ/π. It also sets `frontAB` and `frontCD`. */
  evaluate(fraction: number): number {
    if (!this.isSound || fraction >= 1) return (this.frontAB = this.frontCD = Infinity)
    const halfAngle = 180 * fraction
    const openShare = Math.min(1, 1 - (this.offset - 90) / halfAngle)
    if (fraction <= 0 || openShare <= 0 || this.loadRatio === 0) return (this.frontAB = this.frontCD = 0)
    const section = netSection(fraction)
    const elastic = this.elasticScale * fraction * this.squaredF(fraction, section)
    const h1 = polynomial(this.h1, Math.min(fraction, FITTED.fraction.high))
    const hardening = this.plasticScale > 0 ? (this.loadRatio / section) ** this.exponent : 0
    const plastic = Math.min(Number.MAX_VALUE, this.plasticScale * fraction * (1 - fraction) * h1 * hardening)
    const isClosed = this.offset + halfAngle > 90 && this.offset > 0
    this.frontAB = openShare * this.factorAB.apply(fraction, elastic, plastic)
    this.frontCD = isClosed ? 0 : this.factorCD.apply(fraction, elastic, plastic)
    return Math.max(this.frontAB, this.frontCD)
  }

  /**
   * Equation A1. Past its range the polynomial turns down, so F² goes on as (1 - θ/π)/M0², which is what holding h1
   * at n = 1 implies.
   */
  private squaredF(fraction: number, section: number): number {
    const held = Math.min(fraction, FITTED.fraction.high)
    const f = 1 + held * Math.sqrt(held) * polynomial(F_BY_FRACTION, held) * this.shellTerm
    if (held === fraction) return f * f
    return Math.min(1e100, (((f * netSection(held)) / section) ** 2 * (1 - fraction)) / (1 - held))
  }

  private interpolateH1(slenderness: number, n: number): void {
    const low = slenderness <= H1_SLENDERNESS[1] ? 0 : 1
    const weight = (slenderness - H1_SLENDERNESS[low]) / (H1_SLENDERNESS[low + 1] - H1_SLENDERNESS[low])
    for (let power = 0; power < 4; power++) {
      this.h1[power] = (1 - weight) * polynomial(H1[low][power], n) + weight * polynomial(H1[low + 1][power], n)
    }
  }
}

const estimate = new Estimate()

export function estimateResponses(x: Inputs, y: Responses): void {
  y[out.J] = estimate.load(x).evaluate(x[at.crackFraction])
  y[out.JAB] = estimate.frontAB
  y[out.JCD] = estimate.frontCD
}
