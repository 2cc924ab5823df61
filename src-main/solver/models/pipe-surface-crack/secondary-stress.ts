import type { Options } from '../../../../src-shared/declaration.ts'
import { Lattice } from '../../numerics/lattice.ts'
import { Memo } from '../../numerics/memo.ts'
import { clamp, linearSpace } from '../../numerics/sequences.ts'
import { WALL_POSITIONS } from '../../thermal/conduction.ts'
import type { Inputs } from '../model.ts'
import { ALL_COEFFICIENTS, DEEPEST, SURFACE } from './coefficients.ts'
import { at } from './declaration.ts'
import { TINY } from './driving-force.ts'
import { CubicFit, worstEquivalentStress } from './equivalent-stress.ts'
import { Influence } from './influence.ts'
import { TableAxis } from './table-grid.ts'
import { readResidualStress, readThermalProperties, readTransient, type StressProfile } from './table-options.ts'
import { GROUP, ThermalShock } from './thermal-shock.ts'

// A sheet holds equivalent uniform stresses for every crack in one wall. Its rows are even in √(a/t) and its columns
// in ln(a/c). Each entry is the thermal stress at the worst instant, then the residual stress, at both points.
const DEPTHS = linearSpace(0, 1, 49).map((root) => Math.max(1e-6, root * root))
const COLUMNS = new TableAxis(1 / 32, 8, 25, true)
const ASPECTS = COLUMNS.nodes()
const THERMAL = 0
const RESIDUAL = 2
const ENTRY = 4
const ROW = ENTRY * ASPECTS.length

/** Sheets are computed at these steps in the logarithm of each of the four groups, counted from the mean wall. */
const STEPS = [0.2, 0.15, 0.25, 0.2]

/** Each worker keeps the sheets of its latest cases, since a case is prepared afresh for every load that is tried. */
const remembered = new Memo<SecondaryStress>(8)

/** Thermal and residual stress, for one sample after another and any size of its crack. */
export class SecondaryStress {
  readonly inner: boolean
  readonly shock: ThermalShock | undefined
  readonly residual: StressProfile | undefined
  /** The uniform stress in MPa that gives the same K, at `DEEPEST` and at `SURFACE`, each at its worst instant. */
  readonly equivalentStress = new Float64Array(2)
  private readonly origin: Float64Array
  private readonly groups = new Float64Array(STEPS.length).fill(1)
  private readonly lattice = new Lattice(STEPS.length, (corner) => this.sheetAt(corner))
  private thermalFits: CubicFit[] | undefined
  private residualCubics: Float64Array[] | undefined
  private thermalScale = 0
  private residualScale = 0

  /** Undefined when the case has neither a transient nor a residual stress. */
  static of(options: Options, inner: boolean, mean: Inputs): SecondaryStress | undefined {
    const transient = readTransient(options)
    const residual = readResidualStress(options)
    if (!transient && !residual) return undefined
    const shock = transient && new ThermalShock(transient, readThermalProperties(options))
    const fresh = new SecondaryStress(inner, shock, residual, mean)
    return remembered.get(JSON.stringify([inner, shock, residual, fresh.origin]), () => fresh)
  }

  private constructor(
    inner: boolean,
    shock: ThermalShock | undefined,
    residual: StressProfile | undefined,
    mean: Inputs,
  ) {
    this.inner = inner
    this.shock = shock
    this.residual = residual
    this.origin = this.groupsOf(mean).slice()
  }

  /** The groups that `ThermalShock.history` takes, valid until the next call. */
  groupsOf(x: Inputs): Float64Array {
    this.groups[GROUP.slenderness] = Math.max(TINY, x[at.innerRadius]) / Math.max(TINY, x[at.thickness])
    this.shock?.fillGroups(x, this.groups)
    return this.groups
  }

  load(x: Inputs): void {
    const groups = this.groupsOf(x)
    for (let i = 0; i < groups.length; i++)
      this.lattice.coordinates[i] = Math.log(groups[i] / this.origin[i]) / STEPS[i]
    this.lattice.locate()
    this.thermalScale = this.shock ? this.shock.stressScale(x) : 0
    this.residualScale = this.residual ? x[at.residualFactor] : 0
  }

  /** Sets `equivalentStress` for a/t up to 1 and a/c. */
  evaluate(relativeDepth: number, aspect: number): void {
    const down = Math.sqrt(relativeDepth) * (DEPTHS.length - 1)
    const across = COLUMNS.positionOf(clamp(aspect, COLUMNS.low, COLUMNS.high))
    const row = Math.min(DEPTHS.length - 2, Math.floor(down))
    const column = Math.min(ASPECTS.length - 2, Math.floor(across))
    const { nodes, weights, count } = this.lattice
    let deepest = 0
    let surface = 0
    for (let corner = 0; corner < 4; corner++) {
      const below = corner >> 1
      const beside = corner & 1
      const share = (below ? down - row : 1 + row - down) * (beside ? across - column : 1 + column - across)
      const entry = (row + below) * ROW + (column + beside) * ENTRY
      for (let i = 0; i < count; i++) {
        const sheet = nodes[i]
        const thermal = share * weights[i] * this.thermalScale
        const residual = share * weights[i] * this.residualScale
        deepest += thermal * sheet[entry + THERMAL + DEEPEST] + residual * sheet[entry + RESIDUAL + DEEPEST]
        surface += thermal * sheet[entry + THERMAL + SURFACE] + residual * sheet[entry + RESIDUAL + SURFACE]
      }
    }
    this.equivalentStress[DEEPEST] = deepest
    this.equivalentStress[SURFACE] = surface
  }

  private sheetAt(corner: number[]): Float64Array {
    const groups = corner.map((steps, i) => this.origin[i] * Math.exp(steps * STEPS[i]))
    const sheet = new Float64Array(DEPTHS.length * ROW)
    const influence = new Influence(this.inner).selectPipe(groups[GROUP.slenderness])
    const parts = [
      { offset: THERMAL, byDepth: this.thermalCubics(groups) },
      { offset: RESIDUAL, byDepth: (this.residualCubics ??= this.fitResidual()) },
    ].filter(({ byDepth }) => byDepth.length > 0)
    const coefficients = new Float64Array(ALL_COEFFICIENTS)
    DEPTHS.forEach((depth, row) =>
      ASPECTS.forEach((aspect, column) => {
        influence.fill(depth, aspect, coefficients)
        for (const { offset, byDepth } of parts) {
          const entry = row * ROW + column * ENTRY + offset
          sheet[entry + DEEPEST] = worstEquivalentStress(byDepth[row], coefficients, DEEPEST)
          sheet[entry + SURFACE] = worstEquivalentStress(byDepth[row], coefficients, SURFACE)
        }
      }),
    )
    return sheet
  }

  private thermalCubics(groups: number[]): Float64Array[] {
    if (!this.shock) return []
    const { strains } = this.shock.history(groups)
    this.thermalFits ??= DEPTHS.map((depth) => new CubicFit(WALL_POSITIONS, this.inner, depth))
    return this.thermalFits.map((each) => each.fit(strains))
  }

  private fitResidual(): Float64Array[] {
    if (!this.residual) return []
    const { positions, stresses } = this.residual
    return DEPTHS.map((depth) => new CubicFit(positions, this.inner, depth).fit([stresses]))
  }
}
