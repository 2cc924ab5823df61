import { dot, norm } from '../numerics/sequences.ts'
import type { Body } from './body.ts'
import { ENERGY, STATE_SIZE, STRESS, unpack } from './material.ts'
import { differentiate, gather, interpolate } from './mesh.ts'
import { loadedPoints, type SurfaceLoad } from './traction.ts'

/** The fields at one integration point. Tensors are 3 × 3 by rows; a gradient is ∂v_i/∂x_j at 3i + j. */
export interface DomainPoint {
  index: number
  position: Float64Array
  stress: Float64Array
  displacementGradient: Float64Array
  extension: Float64Array
  extensionGradient: Float64Array
}

/** ∫ integrand dV over the elements that the nodal vectors `extension` move, in a body deformed by `displacement`. */
export function integrateOverDomain(
  body: Body,
  displacement: Float64Array,
  extension: Float64Array,
  integrand: (point: DomainPoint) => number,
): number {
  const { mesh, rule, width, gradients, volumes } = body
  const [moved, displaced, placed] = [0, 1, 2].map(() => new Float64Array(width))
  const [stress, displacementGradient, extensionGradient] = [0, 1, 2].map(() => new Float64Array(9))
  const [position, movement] = [0, 1].map(() => new Float64Array(3))
  const point = { index: 0, position, stress, displacementGradient, extension: movement, extensionGradient }
  let total = 0
  for (let element = 0; element < body.elementCount; element++) {
    gather(mesh, element, extension, moved)
    if (dot(moved, moved) === 0) continue
    gather(mesh, element, displacement, displaced)
    gather(mesh, element, mesh.coordinates, placed)
    for (let p = 0; p < rule.length; p++) {
      const index = element * rule.length + p
      unpack(body.state, index * STATE_SIZE + STRESS, stress)
      differentiate(gradients, index * width, displaced, displacementGradient)
      differentiate(gradients, index * width, moved, extensionGradient)
      interpolate(rule[p].values, placed, position)
      interpolate(rule[p].values, moved, movement)
      point.index = index
      total += volumes[index] * integrand(point)
    }
  }
  return total
}

/** The change of ln E along the extension. */
function stiffening({ solid, mesh, volumes }: Body, { index, position: at, extension }: DomainPoint): number {
  if (!solid.grading || norm(extension) === 0) return 0
  const h = (1e-3 * volumes[index] ** (1 / mesh.dimension)) / norm(extension)
  const ahead = solid.grading(at[0] + h * extension[0], at[1] + h * extension[1], at[2] + h * extension[2])
  const behind = solid.grading(at[0] - h * extension[0], at[1] - h * extension[1], at[2] - h * extension[2])
  return Math.log(ahead / behind) / (2 * h)
}

/** σ_ij u_i,k q_k,j */
function flux(stress: Float64Array, displacementGradient: Float64Array, q: Float64Array): number {
  let total = 0
  for (let i = 0; i < 9; i += 3) {
    for (let k = 0; k < 3; k++) {
      total +=
        displacementGradient[i + k] *
        (stress[i] * q[3 * k] + stress[i + 1] * q[3 * k + 1] + stress[i + 2] * q[3 * k + 2])
    }
  }
  return total
}

/** ∫ t_i u_i,k q_k dA, for an extension that lies in the loaded faces. */
function faceWork(
  { mesh, width }: Body,
  displacement: Float64Array,
  extension: Float64Array,
  load: SurfaceLoad,
): number {
  const local = new Float64Array(width)
  const movement = new Float64Array(3)
  const slopes = new Float64Array(9)
  const faces = load.faces.filter(({ element }) => {
    gather(mesh, element, extension, local)
    return dot(local, local) > 0
  })
  let total = 0
  for (const { element, shape, force, axes } of loadedPoints(mesh, [{ ...load, faces }])) {
    gather(mesh, element, extension, local)
    interpolate(shape.values, local, movement)
    gather(mesh, element, displacement, local)
    differentiate(shape.slopes, 0, local, slopes)
    for (const { axis, gradient } of axes) {
      for (let i = 0; i < mesh.dimension; i++) total += force[i] * slopes[3 * i + axis] * dot(gradient, movement)
    }
  }
  return total
}

/**
 * The energy released by the virtual crack extension whose nodal vectors are `extension`: J times the area of crack
 * that it sweeps. Shih, Moran and Nakamura, Int. J. Fract. 30 (1986) 79-102. The body must be deformed by
 * `displacement`, and the extension must lie along any surface or material interface that it reaches.
 */
export function energyRelease(
  body: Body,
  displacement: Float64Array,
  extension: Float64Array,
  faceLoads: SurfaceLoad[] = [],
): number {
  const inVolume = integrateOverDomain(body, displacement, extension, (point) => {
    const { stress, displacementGradient, extensionGradient: q } = point
    const energy = body.state[point.index * STATE_SIZE + ENERGY]
    // At a fixed strain, ∂W/∂ln E is the complementary energy.
    const complementary = dot(stress, displacementGradient) - energy
    return (
      flux(stress, displacementGradient, q) - energy * (q[0] + q[4] + q[8]) - complementary * stiffening(body, point)
    )
  })
  return faceLoads.reduce((total, load) => total - faceWork(body, displacement, extension, load), inVolume)
}
