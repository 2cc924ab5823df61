import { clamp, sum } from '../../numerics/sequences.ts'
import { Body } from '../body.ts'
import { energyRelease } from '../domain-integral.ts'
import { EquilibriumSolver } from '../equilibrium.ts'
import { bendPipe, type PipeProblem } from './bent-pipe.ts'
import { mirrorDisplacement, nodesAt, type PipeMesh } from './pipe-mesh.ts'
import type { Divisions } from './sheet.ts'

export type Front = 'AB' | 'CD'

/** J along a front: its thickness average, and three values of the parabola that fits it best. */
export interface FrontJ {
  average: number
  inner: number
  middle: number
  outer: number
}

/** A cracked pipe in equilibrium. */
export class SolvedPipe {
  readonly mesh: PipeMesh
  readonly body: Body
  readonly displacement: Float64Array
  readonly iterations: number
  private readonly problem: PipeProblem
  private readonly divisions: Divisions

  constructor(problem: PipeProblem, solver: PipeSolver, start?: Float64Array) {
    const { solid, forces } = bendPipe(problem, solver.divisions, solver.bothFronts)
    this.problem = problem
    this.divisions = solver.divisions
    this.mesh = solid.mesh
    this.body = new Body(solid)
    const { displacement, iterations } = solver.equilibrium.solve(this.body, forces, start)
    this.displacement = displacement
    this.iterations = iterations
  }

  /** The solution all round the pipe, even where only a quarter was solved. */
  allRound(): Pick<SolvedPipe, 'mesh' | 'body' | 'displacement'> {
    if (this.mesh.bothFronts) return this
    const { solid } = bendPipe(this.problem, this.divisions, true)
    const displacement = mirrorDisplacement(this.mesh, this.displacement)
    const body = new Body(solid)
    body.deform(displacement)
    return { mesh: solid.mesh, body, displacement }
  }

  /**
   * ∫ J weight(depth) dr / t along a front. The front advances round the pipe, and the advance falls to nothing across
   * ring number `domain`.
   */
  private weightedJ(front: Front, domain: number, weight: (depth: number) => number): number {
    const side = this.sideOf(front)
    const extension = new Float64Array(this.displacement.length)
    this.mesh.places.forEach(({ angle, ring, depth }, node) => {
      if (ring >= domain || side * angle < 0) return
      const advance = side * weight(depth) * clamp(domain - ring, 0, 1)
      extension[3 * node] = -advance * Math.sin(angle)
      extension[3 * node + 1] = advance * Math.cos(angle)
    })
    return (2 * energyRelease(this.body, this.displacement, extension)) / this.problem.thickness
  }

  private sideOf(front: Front): number {
    return front === 'CD' && this.mesh.bothFronts ? -1 : 1
  }

  /** Whether the faces just behind the front are pressed together. The domain integral then finds only the penalty's energy. */
  isShut(front: Front): boolean {
    const behind = nodesAt(this.mesh, ({ angle, z, ring }) => z === 0 && ring === 1 && this.sideOf(front) * angle > 0)
    return sum(behind.map((node) => this.displacement[3 * node + 2])) <= 0
  }

  /** The thickness average of J, from the domain that ends with that ring of the fan. */
  averageJ(front: Front, domain = this.divisions.rings): number {
    return this.isShut(front)
      ? 0
      : Math.max(
          0,
          this.weightedJ(front, domain, () => 1),
        )
  }

  /**
   * J at a free surface has a boundary layer, so a nodal value there depends on the mesh. The first three Legendre
   * moments do not, and they make (inner + 4 middle + outer)/6 the average.
   */
  frontJ(front: Front): FrontJ {
    const average = this.averageJ(front)
    if (average === 0) return { average, inner: 0, middle: 0, outer: 0 }
    // The weights vary across the wall, which the outer rings of a thin pipe are far too wide to follow.
    const domain = this.divisions.rings - 2
    const slope = 3 * this.weightedJ(front, domain, (depth) => depth)
    const bow = 5 * this.weightedJ(front, domain, (depth) => 1.5 * depth * depth - 0.5)
    return { average, inner: average - slope + bow, middle: average - bow / 2, outer: average + slope + bow }
  }
}

/** The crack holds as little as 10⁻⁵ of the pipe's energy, so J needs this much in the energy norm to be good to 10⁻⁴. */
const TOLERANCE = 1e-5

/** Solves pipes on one topology, for which it keeps the ordering and the memory of the factorisation. */
export class PipeSolver {
  readonly divisions: Divisions
  readonly bothFronts: boolean
  readonly equilibrium = new EquilibriumSolver(TOLERANCE)

  constructor(divisions: Divisions, bothFronts: boolean) {
    this.divisions = divisions
    this.bothFronts = bothFronts
  }

  /** Throws `noAnswer`. */
  solve(problem: PipeProblem, start?: Float64Array): SolvedPipe {
    return new SolvedPipe(problem, this, start)
  }
}
