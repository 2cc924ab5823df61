import fc from 'fast-check'
import { describe, expect, it } from 'vitest'
import { ENERGY, LAMBDA, MU, respond, SOFTENING, STATE_SIZE, unpack } from '../../../src-main/solver/fem/material.ts'
import { dot, norm } from '../../../src-main/solver/numerics/sequences.ts'

function stateOf(material, planeStress, gradient) {
  const state = new Float64Array(STATE_SIZE)
  respond(material, material.modulus, planeStress, gradient, state, 0)
  const [stress, softening] = [new Float64Array(9), new Float64Array(9)]
  unpack(state, 0, stress)
  unpack(state, SOFTENING, softening)
  return { stress, softening, energy: state[ENERGY], lambda: state[LAMBDA], mu: state[MU] }
}

const between = (low, high) => fc.integer({ min: 0, max: 1000 }).map((i) => low + ((high - low) * i) / 1000)
const materials = fc.record({
  modulus: between(5e4, 3e5),
  poisson: between(0, 0.45),
  referenceStress: between(100, 900),
  alpha: between(0, 20),
  n: between(1, 30),
})
const directions = fc.array(between(-1, 1), { minLength: 9, maxLength: 9 })
const IN_PLANE = [0, 1, 3, 4]

describe.each([true, false])('Ramberg-Osgood, plane stress %s', (planeStress) => {
  const restrict = (tensor) => Float64Array.from(tensor, (v, k) => (!planeStress || IN_PLANE.includes(k) ? v : 0))

  it('follows the tensile curve', () => {
    const property = fc.property(materials, between(0.01, 1.3), (material, ratio) => {
      const { modulus, poisson, referenceStress, alpha, n } = material
      const stress = ratio * referenceStress
      const plastic = ((alpha * referenceStress) / modulus) * ratio ** n
      const lateral = (-poisson * stress) / modulus - plastic / 2
      const strain = restrict([stress / modulus + plastic, 0, 0, 0, lateral, 0, 0, 0, lateral])
      const state = stateOf(material, planeStress, strain)
      expect(state.stress[0] / stress).toBeCloseTo(1, 8)
      expect(state.stress[4] / stress).toBeCloseTo(0, 8)
      expect(state.energy / (stress ** 2 / (2 * modulus) + (n / (n + 1)) * stress * plastic)).toBeCloseTo(1, 8)
    })
    fc.assert(property, { seed: 1 })
  })

  it('has the stress and tangent that finite differences give', () => {
    const property = fc.property(materials, directions, directions, between(-4, 0), (material, a, b, exponent) => {
      const gradient = restrict(a).map((value) => value * 10 ** exponent)
      const change = restrict(b).map((value) => value * 1e-5 * 10 ** exponent)
      fc.pre(norm(restrict(a)) > 0.5 && Math.abs(a[0] - a[4]) > 0.1 && Math.abs(b[0]) > 0.1)
      const [behind, here, ahead] = [-1, 0, 1].map((sign) =>
        stateOf(
          material,
          planeStress,
          gradient.map((value, k) => value + sign * change[k]),
        ),
      )
      const slip = (ahead.energy - behind.energy) / 2 - dot(here.stress, change)
      expect(Math.abs(slip)).toBeLessThan(1e-6 * norm(here.stress) * norm(change))
      const trace = change[0] + change[4] + change[8]
      const transposed = (k) => 3 * (k % 3) + Math.floor(k / 3)
      const predicted = restrict(
        change.map(
          (value, k) =>
            (k % 4 === 0 ? here.lambda * trace : 0) +
            here.mu * (value + change[transposed(k)]) -
            here.softening[k] * dot(here.softening, change),
        ),
      )
      const error = predicted.map((value, k) => value - (ahead.stress[k] - behind.stress[k]) / 2)
      expect(norm(error)).toBeLessThan(1e-5 * here.mu * norm(change))
    })
    fc.assert(property, { seed: 2 })
  })
})
