import { smoothStep } from '../../numerics/interpolation.ts'

/** The published coefficients jump at β = 2π a/t. They are blended from this share of that angle up to it. */
const BLEND_FROM = 0.95

/** The corrected limit load (CLC) of the RSE-M code: Hornet and Le Delliou, equations 1 to 3 and table 1. */
export class LimitLoad {
  /** m2 and p of the paper, times the yield strength: MPa. */
  private bending = 0
  private pressure = 0
  /** μep. */
  private readonly pressureFactor: number

  constructor(inner: boolean) {
    this.pressureFactor = inner ? 1 : 0.9
  }

  /** mm, MPa and N·mm. */
  load(meanRadius: number, thickness: number, pressure: number, moment: number): void {
    this.bending = Math.abs(moment) / (4 * meanRadius * meanRadius * thickness)
    this.pressure = (Math.sqrt(3) * Math.abs(pressure) * meanRadius) / (2 * thickness)
  }

  /** Lr times the yield strength, for a crack of relative depth a/t up to 1 and half-angle β up to π. */
  referenceStress(relativeDepth: number, halfAngle: number): number {
    if (relativeDepth <= 0) return Math.hypot(this.bending, this.pressure)
    const reach = halfAngle / (2 * Math.PI * relativeDepth)
    if (reach >= 1) return this.ofLongCrack(relativeDepth)
    const short = this.ofShortCrack(relativeDepth, halfAngle)
    if (reach <= BLEND_FROM) return short
    return short + smoothStep(reach, BLEND_FROM, 1) * (this.ofLongCrack(relativeDepth) - short)
  }

  private ofShortCrack(x: number, beta: number): number {
    const qm = Math.cos((beta * x) / 2) - (x / 2) * Math.sin(beta)
    return this.combine(qm * (1 - 0.16 * Math.sqrt(x)), 1 + (x * beta) / (2 * Math.PI))
  }

  private ofLongCrack(x: number): number {
    return this.combine(1 - x, 1 + x / 2)
  }

  /** `section` is qm μem, which vanishes only where the crack has cut the whole pipe. */
  private combine(section: number, muT: number): number {
    const muTi = Math.sqrt(muT * muT - 1) / muT
    const bending = this.bending / (Math.max(section, Number.EPSILON) * muT)
    const pressure = this.pressure / this.pressureFactor
    const shared = (1 - muTi) * pressure
    return Math.sqrt(bending * bending + shared * shared) + muTi * pressure
  }
}
