import { type ShapePoint, sidePlane, sideRule } from './element.ts'
import { differentiate, type Face, gather, interpolate, type Mesh, nodesOf, nodesPerElement } from './mesh.ts'

export interface SurfaceLoad {
  faces: Face[]
  /** The force on a unit area. Both arguments have three components, and are reused from call to call. */
  traction(position: Float64Array, outwardNormal: Float64Array): ArrayLike<number>
}

/** One integration point of a loaded face. */
export interface LoadedPoint {
  element: number
  shape: ShapePoint
  /** The traction times the area that the point stands for. */
  force: number[]
  /** The face's two natural axes, each with the gradient of its coordinate within the face. */
  axes: { axis: number; gradient: number[] }[]
}

function cross(a: number[], b: number[]): number[] {
  return [a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]]
}

/** A plane mesh is taken as a slab of unit thickness, so that one formula serves edges and faces. */
export function* loadedPoints(mesh: Mesh, loads: SurfaceLoad[]): Generator<LoadedPoint> {
  const local = new Float64Array(mesh.dimension * nodesPerElement(mesh))
  const jacobian = Float64Array.of(1, 0, 0, 0, 1, 0, 0, 0, 1)
  const position = new Float64Array(3)
  const outward = new Float64Array(3)
  for (const { faces, traction } of loads) {
    for (const { element, side } of faces) {
      gather(mesh, element, mesh.coordinates, local)
      const { axis, sign } = sidePlane(side)
      const along = [(axis + 1) % 3, (axis + 2) % 3]
      for (const shape of sideRule(mesh.dimension, side)) {
        differentiate(shape.slopes, 0, local, jacobian)
        const [first, second] = along.map((j) => [jacobian[j], jacobian[3 + j], jacobian[6 + j]])
        const normal = cross(first, second)
        const area = Math.hypot(...normal)
        if (area === 0) continue
        interpolate(shape.values, local, position)
        for (let i = 0; i < 3; i++) outward[i] = (sign * normal[i]) / area
        const force = Array.from(traction(position, outward), (component) => component * area * shape.weight)
        const dual = normal.map((component) => component / area ** 2)
        const axes = [cross(second, dual), cross(dual, first)].map((gradient, k) => ({ axis: along[k], gradient }))
        yield { element, shape, force, axes }
      }
    }
  }
}

/** The consistent nodal forces of surface loads. */
export function nodalForces(mesh: Mesh, loads: SurfaceLoad[]): Float64Array {
  const { dimension } = mesh
  const forces = new Float64Array(mesh.coordinates.length)
  for (const { element, shape, force } of loadedPoints(mesh, loads)) {
    nodesOf(mesh, element).forEach((node, a) => {
      for (let i = 0; i < dimension; i++) forces[dimension * node + i] += shape.values[a] * force[i]
    })
  }
  return forces
}
