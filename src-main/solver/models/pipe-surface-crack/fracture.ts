import { findPeak, type Peak } from '../../numerics/peak.ts'
import { type Inputs, LARGEST_MARGIN, logMargin } from '../model.ts'
import { ResistanceCurve } from '../parts/tearing.ts'
import { at } from './declaration.ts'
import type { DrivingForce } from './driving-force.ts'

/** The growth in mm at which the J-R curve passes through the toughness. */
export const INITIATION_GROWTH = 0.2

/** Growth beyond this many mm counts as unstable: compact specimens measure the J-R curve no further. */
export const LARGEST_GROWTH = 3

const SEARCH = { intervals: 5, tolerance: 1e-5 }
const GROWTH_TOLERANCE = 1e-7 // mm

/**
 * The least growth g with g = next(g), where `next` returns 0 to 3 mm. Secant steps from below cannot pass the first
 * root of a convex function, so a stable equilibrium is never skipped for the unstable one beyond it. The last call
 * of `next` is at the growth returned.
 */
function equilibrium(next: (growth: number) => number): number {
  let low = 0
  let high = Infinity
  let earlier = 0
  let earlierGap = next(0)
  let growth = earlierGap
  if (growth <= GROWTH_TOLERANCE) return 0
  for (let step = 0; ; step++) {
    const gap = next(growth) - growth
    if (gap > 0) low = growth
    else high = growth
    if (Math.abs(gap) <= GROWTH_TOLERANCE || high - low <= GROWTH_TOLERANCE || Number.isNaN(gap)) return growth
    const secant = growth - (gap * (growth - earlier)) / (gap - earlierGap)
    earlier = growth
    earlierGap = gap
    const trusted = secant > low && secant < high && step < 20
    growth = Math.min(LARGEST_GROWTH, trusted ? secant : (low + high) / 2)
  }
}

/** A cap on any margin that takes it below zero, steeply but with no jump, as the crack reaches through the wall. */
export function ligamentMargin(depth: number, halfLength: number, thickness: number): number {
  if (depth <= 0 || halfLength <= 0) return LARGEST_MARGIN
  return Math.max(-LARGEST_MARGIN, LARGEST_MARGIN * (1 - depth / thickness) - Number.EPSILON)
}

/** Initiation, and tearing in depth and length together, for one sample after another. Nothing is allocated. */
export class Fracture {
  readonly force: DrivingForce
  readonly resistance = new ResistanceCurve()
  /** Δc in mm, as `tearTo` left it. */
  lengthGrowth = 0
  /** Δa in mm, as `tearTo` left it. */
  depthGrowth = 0
  /** The Δa at which `instabilityMargin` found the most reserve. */
  readonly peak: Peak = { at: 0, value: 0 }
  private depth = 0
  private halfLength = 0
  private toughness = 0
  private largestResistance = 0

  constructor(force: DrivingForce) {
    this.force = force
  }

  /** Leaves `force` evaluated for the crack as it was found. */
  load(x: Inputs): this {
    this.depth = x[at.depth]
    this.halfLength = x[at.halfLength]
    this.toughness = x[at.toughness]
    this.depthGrowth = this.lengthGrowth = 0
    this.resistance.setThrough(INITIATION_GROWTH, this.toughness, x[at.tearingExponent])
    this.force.load(x).evaluate(this.depth, this.halfLength)
    return this
  }

  /** The loaded sample has failed whatever its J. */
  isBreached(): boolean {
    return this.force.isUnsound || (this.depth >= this.force.thickness && this.halfLength > 0)
  }

  /** Call this and the next two straight after `load`. */
  initiationMargin(): number {
    if (this.force.isUnsound) return -LARGEST_MARGIN
    return this.withLigament(logMargin(this.toughness, this.largerJ()), this.depth)
  }

  /**
   * The most reserve over Δa from 0.2 to 3 mm, where the reserve is the smaller of ln(J_R(Δa) / J_deepest) and
   * ln(J_R(3 mm) / J_surface). Unlike "growth beyond 3 mm" it has no jump, so a design point can be found.
   */
  instabilityMargin(): number {
    const initiation = this.initiationMargin()
    this.peak.at = 0
    if (Math.abs(initiation) === LARGEST_MARGIN) return initiation
    this.largestResistance = this.resistance.at(LARGEST_GROWTH)
    return Math.max(initiation, findPeak(this.reserve, INITIATION_GROWTH, LARGEST_GROWTH, SEARCH, this.peak).value)
  }

  /** The larger of Δa and Δc at equilibrium, in mm; 3 when there is none. */
  growth(): number {
    if (this.isBreached() || this.toughness <= 0) return LARGEST_GROWTH
    // Short of initiation the tip only blunts, and the crack is as it was found.
    const j = this.largerJ()
    if (j <= this.toughness) return Math.min(INITIATION_GROWTH, this.resistance.growthAt(j))
    const depthGrowth = equilibrium(this.nextDepthGrowth)
    return Math.max(depthGrowth, this.lengthGrowth)
  }

  /** Deepens the crack by Δa and lengthens it until the surface point is in equilibrium, or by 3 mm. */
  tearTo(depthGrowth: number): DrivingForce {
    this.depthGrowth = depthGrowth
    this.lengthGrowth = equilibrium(this.nextLengthGrowth)
    return this.force
  }

  private largerJ(): number {
    return Math.max(this.force.deepest.J, this.force.surface.J)
  }

  private withLigament(margin: number, depth: number): number {
    return Math.min(margin, ligamentMargin(depth, this.halfLength, this.force.thickness))
  }

  private readonly nextLengthGrowth = (lengthGrowth: number): number => {
    const { surface } = this.force.evaluate(this.depth + this.depthGrowth, this.halfLength + lengthGrowth)
    return Math.min(LARGEST_GROWTH, this.resistance.growthAt(surface.J))
  }

  private readonly nextDepthGrowth = (depthGrowth: number): number => {
    const { deepest, thickness } = this.tearTo(depthGrowth)
    if (this.depth + depthGrowth >= thickness) return LARGEST_GROWTH
    return Math.min(LARGEST_GROWTH, this.resistance.growthAt(deepest.J))
  }

  private readonly reserve = (depthGrowth: number): number => {
    const { deepest, surface } = this.tearTo(depthGrowth)
    const inDepth = logMargin(this.resistance.at(depthGrowth), deepest.J)
    return this.withLigament(Math.min(inDepth, logMargin(this.largestResistance, surface.J)), this.depth + depthGrowth)
  }
}
