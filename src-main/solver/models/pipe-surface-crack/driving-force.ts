import { clamp } from '../../numerics/sequences.ts'
import type { Inputs } from '../model.ts'
import { BENDING, DEEPEST, PRIMARY_COEFFICIENTS, SURFACE, UNIFORM } from './coefficients.ts'
import { at } from './declaration.ts'
import { Influence } from './influence.ts'
import { LimitLoad } from './limit-load.ts'
import type { SecondaryStress } from './secondary-stress.ts'
import type { Hardening } from './stress-strain.ts'

/** One MPa√m in N/mm^1.5. */
export const K_UNIT = Math.sqrt(1000)

/** The ρ rule is given up to this χ. */
export const LARGEST_CHI = 4

/** Stands in for a sampled size or property at or below zero, so that every ratio stays finite. */
export const TINY = 1e-9

/** The plasticity interaction between primary and secondary stress (BS 7910). */
export function interaction(chi: number, loadRatio: number): number {
  if (chi <= 0 || loadRatio >= 1.05) return 0
  const held = Math.min(chi, LARGEST_CHI)
  const full = 0.1 * held ** 0.714 - 0.007 * held ** 2 + 0.00003 * held ** 5
  return loadRatio <= 0.8 ? full : 4 * full * (1.05 - loadRatio)
}

/** The state at one point of the crack front. K is in N/mm^1.5. */
export class FrontPoint {
  primaryK = 0
  secondaryK = 0
  chi = 0
  rho = 0
  elasticJ = 0
  J = 0
}

export interface Configuration {
  inner: boolean
  hardening: Hardening
  secondary?: SecondaryStress
}

/** J by the corrected limit load, for one sample after another and any size of its crack. Nothing is allocated. */
export class DrivingForce {
  readonly deepest = new FrontPoint()
  readonly surface = new FrontPoint()
  /** Lr times the yield strength, MPa. */
  referenceStress = 0
  Lr = 0
  Kr = 1
  thickness = 0
  /** The sample's wall has no size, stiffness or strength, and fails whatever the crack. */
  isUnsound = false

  private readonly configuration: Configuration
  private readonly influence: Influence
  private readonly limitLoad: LimitLoad
  private readonly coefficients = new Float64Array(PRIMARY_COEFFICIENTS)
  private crackedRadius = 0
  private yieldStrength = 0
  private modulus = 0
  private compliance = 0
  private n = 0
  private uniformStress = 0
  private bendingStress = 0

  constructor(configuration: Configuration) {
    this.configuration = configuration
    this.influence = new Influence(configuration.inner)
    this.limitLoad = new LimitLoad(configuration.inner)
  }

  load(x: Inputs): this {
    const { inner, secondary } = this.configuration
    this.isUnsound = !(x[at.thickness] > 0 && x[at.modulus] > 0 && x[at.yieldStrength] > 0)
    const thickness = (this.thickness = Math.max(TINY, x[at.thickness]))
    const bore = Math.max(TINY, x[at.innerRadius])
    const outside = bore + thickness
    const pressure = x[at.pressure]
    // With no primary load, χ needs the limit of Lr/Kp: a vanishing moment gives it.
    const moment = secondary && pressure === 0 && x[at.moment] === 0 ? TINY : 1e6 * x[at.moment]
    const section = thickness * (bore + outside)
    this.uniformStress = pressure * ((bore * bore) / section + (inner ? 1 : 0))
    this.bendingStress = (4 * moment * outside) / (Math.PI * section * (bore * bore + outside * outside))
    this.crackedRadius = inner ? bore : outside
    this.yieldStrength = Math.max(TINY, x[at.yieldStrength])
    this.modulus = Math.max(TINY, x[at.modulus])
    this.compliance = (1 - clamp(x[at.poisson], 0, 0.5) ** 2) / this.modulus
    this.n = x[at.n]
    this.limitLoad.load(bore + thickness / 2, thickness, pressure, moment)
    this.influence.selectPipe(bore / thickness)
    secondary?.load(x)
    return this
  }

  /** A crack deeper than the wall is taken as just reaching through it, which keeps the margins continuous. */
  evaluate(depth: number, halfLength: number): this {
    const a = halfLength > 0 ? clamp(depth, 0, this.thickness) : 0
    const relativeDepth = a / this.thickness
    const aspect = a / Math.max(TINY, halfLength)
    const halfAngle = Math.min(Math.PI, halfLength / this.crackedRadius)
    this.referenceStress = this.limitLoad.referenceStress(relativeDepth, halfAngle)
    this.Lr = this.referenceStress / this.yieldStrength
    this.Kr = this.assessmentCurve(this.Lr)
    this.influence.fill(relativeDepth, aspect, this.coefficients)
    this.configuration.secondary?.evaluate(relativeDepth, aspect)
    const root = Math.sqrt(Math.PI * a)
    this.evaluatePoint(DEEPEST, root, this.deepest)
    this.evaluatePoint(SURFACE, root, this.surface)
    return this
  }

  /** Kr against Lr for the loaded sample: equation 4 of Hornet and Le Delliou. */
  assessmentCurve(Lr: number): number {
    if (Lr <= 0) return 1
    const plastic = this.configuration.hardening.plasticStrain(Lr, this.n)
    return 1 / Math.sqrt(1 + (this.modulus * plastic) / (Lr * this.yieldStrength) + (0.5 * Lr * Lr) / (Lr * Lr + 1))
  }

  private evaluatePoint(index: number, root: number, point: FrontPoint): void {
    const { secondary } = this.configuration
    const uniform = this.coefficients[UNIFORM + index] * root
    point.primaryK = uniform * this.uniformStress + this.coefficients[BENDING + index] * root * this.bendingStress
    if (secondary) {
      point.secondaryK = uniform * secondary.equivalentStress[index]
      point.chi = point.secondaryK > 0 ? (point.secondaryK * this.Lr) / Math.max(0, point.primaryK) : 0
      point.rho = interaction(point.chi, this.Lr)
    }
    const opening = Math.max(0, point.primaryK + point.secondaryK)
    const reserve = this.Kr - point.rho
    point.elasticJ = opening * opening * this.compliance
    point.J = opening === 0 ? 0 : reserve > 0 ? point.elasticJ / (reserve * reserve) : Infinity
  }
}
