import { describe, expect, it } from 'vitest'
import { cubicWeights, interpolate } from '../../../src-main/solver/numerics/interpolation.ts'
import { Lattice } from '../../../src-main/solver/numerics/lattice.ts'
import { dot, linearSpace, range } from '../../../src-main/solver/numerics/sequences.ts'

describe('interpolation', () => {
  it('joins points with lines, takes a step and stays level beyond the ends', () => {
    const values = [-1, 0.5, 1, 2, 9].map((x) => interpolate([0, 1, 1, 3], [2, 4, 10, 20], x))
    expect(values).toEqual([2, 3, 10, 15, 20])
  })

  it('follows a parabola exactly with cubic weights, in the end cells too', () => {
    const parabola = (x: number) => 3 - 2 * x + 0.7 * x * x
    const weights = new Float64Array(4)
    for (const position of linearSpace(0, 5, 38)) {
      const first = cubicWeights(position, 6, weights)
      expect(
        dot(
          weights,
          range(4).map((i) => parabola(first + i)),
        ),
      ).toBeCloseTo(parabola(position), 12)
    }
  })
})

describe('a lattice', () => {
  const plane = ([x, y, z]: number[]) => 1 + 2 * x - 3 * y + 0.5 * z

  it('follows a plane exactly', () => {
    const lattice = new Lattice(3, plane)
    for (const point of [
      [0.2, -1.7, 4.5],
      [0.5, 0.5, 0.5],
      [-3, 2, 0.999],
    ]) {
      lattice.coordinates.set(point)
      lattice.locate()
      expect(dot(lattice.weights.slice(0, lattice.count), lattice.nodes)).toBeCloseTo(plane(point), 12)
    }
  })

  it('computes only the nodes that a point needs, once each', () => {
    const asked: number[][] = []
    const lattice = new Lattice(3, (corner) => asked.push(corner))
    for (const y of [0, 0.3, 0.8]) {
      lattice.coordinates[1] = y
      lattice.locate()
    }
    expect(asked).toEqual([
      [0, 0, 0],
      [0, 1, 0],
    ])
  })
})
