import { describe, expect, it } from 'vitest'
import { findRoot } from '../../../src-main/solver/numerics/roots.ts'
import { dot, linearSpace, range, sum } from '../../../src-main/solver/numerics/sequences.ts'
import { conduct, sectionShares, WALL_POSITIONS } from '../../../src-main/solver/thermal/conduction.ts'
import { restrainedStrains } from '../../../src-main/solver/thermal/stress.ts'

const [k, capacity, expansion, thickness] = [45, 4, 1.3e-5, 32]
const steel = { temperatures: [0], conductivities: [k], heatCapacities: [capacity], expansions: [expansion] }
const slab = { innerRadius: 1e7, thickness, properties: steel }
/** t²/diffusivity, in seconds. */
const lag = (capacity * thickness ** 2) / k

const step = (film: number) => ({ times: [0, 0], temperatures: [300, 100], films: [film, film] })

/** Carslaw and Jaeger, Conduction of Heat in Solids: a slab cooled through a film on one face, insulated on the other. */
function series(biot: number) {
  const terms = range(400).map((n) => {
    const root = findRoot((λ) => λ * Math.sin(λ) - biot * Math.cos(λ), n * Math.PI, (n + 0.5) * Math.PI)
    return { root, size: (4 * Math.sin(root)) / (2 * root + Math.sin(2 * root)) }
  })
  const total = (time: number, shape: (root: number) => number) =>
    200 * sum(terms.map(({ root, size }) => size * shape(root) * Math.exp((-root * root * time) / lag)))
  return {
    excess: (time: number, position: number) => total(time, (root) => Math.cos(root * (1 - position))),
    meanExcess: (time: number) => total(time, (root) => Math.sin(root) / root),
  }
}

describe('conduction through the wall', () => {
  it.each([0.1, 1, 10, 100])('follows the series for a suddenly cooled slab at a Biot number of %d', (biot) => {
    const exact = series(biot)
    const instants = conduct(slab, step((1e3 * biot * k) / thickness))
    const strains = restrainedStrains(slab, instants)
    const peak = Math.max(...strains.map(([surface]) => surface))
    expect(instants.length).toBeGreaterThan(80)
    instants.forEach(({ time, temperatures }, i) => {
      if (time < 1e-4 * lag) return
      for (const node of [0, 5, 10, 20, 30, 40]) {
        const excess = exact.excess(time, WALL_POSITIONS[node])
        expect(Math.abs(temperatures[node] - 100 - excess) / 200).toBeLessThan(0.003)
        expect(Math.abs(strains[i][node] - expansion * (exact.meanExcess(time) - excess)) / peak).toBeLessThan(0.005)
      }
    })
    const times = linearSpace(-4, 0, 200).map((power) => lag * 10 ** power)
    const exactPeak = Math.max(...times.map((time) => expansion * (exact.meanExcess(time) - exact.excess(time, 0))))
    expect(Math.abs(peak / exactPeak - 1)).toBeLessThan(0.002)
  })

  it('gives the exact profile of a thick cylinder under a long steady ramp', () => {
    // With ∂T/∂τ the same everywhere, T(r) - T(Ri) = rate/(4κ) (r² - Ri² - 2 Ro² ln(r/Ri)).
    const wall = { ...slab, innerRadius: thickness }
    const instants = conduct(wall, { times: [0, 2000], temperatures: [300, 100], films: [5000, 5000] })
    const { temperatures } = instants.find(({ time }) => time === 2000) ?? instants[0]
    const exact = ((-0.1 * lag) / 4) * (3 - 8 * Math.LN2)
    expect((temperatures[40] - temperatures[0]) / exact).toBeCloseTo(1, 2)
  })

  it('maps onto the constant problem when conductivity and capacity vary together', () => {
    // Kirchhoff's transform: with k/ρc constant and the surface held, ∫k dT obeys the linear equation.
    const properties = {
      temperatures: [100, 300],
      conductivities: [k, 2 * k],
      heatCapacities: [4, 8],
      expansions: [1, 1],
    }
    const exact = series(1e7)
    const instants = conduct({ ...slab, properties }, step(1e10)).filter(({ time }) => time > 0.01 * lag)
    expect(instants.length).toBeGreaterThan(50)
    for (const { time, temperatures } of instants) {
      const share = (temperatures[20] - 100) / 200
      const transformed = (200 * (share + share ** 2 / 2)) / 1.5
      expect(Math.abs(transformed - exact.excess(time, WALL_POSITIONS[20])) / 200).toBeLessThan(0.002)
    }
  })

  it('does not step over a brief shock late in a long transient', () => {
    const transient = { times: [0, 1e7, 1e7, 1e7 + 2, 1e7 + 2], temperatures: [300, 300, 100, 100, 300] }
    const instants = conduct(slab, { ...transient, films: Array(5).fill((1e4 * k) / thickness) })
    const coldest = Math.min(...instants.map(({ temperatures }) => temperatures[0]))
    expect(coldest).toBeCloseTo(100 + series(10).excess(2, 0), 0)
  })

  it('keeps its heat once the film is gone, and stops when the wall has evened out', () => {
    const wall = { ...slab, innerRadius: 64 }
    const instants = conduct(wall, {
      times: [0, 0, 5, 5],
      temperatures: [300, 100, 100, 100],
      films: [1e4, 1e4, 1e4, 0],
    })
    const heat = instants.filter(({ time }) => time >= 5).map(({ temperatures }) => dot(sectionShares(2), temperatures))
    expect(heat.length).toBeGreaterThan(10)
    expect(heat[0]).toBeLessThan(290)
    expect(heat.at(-1)).toBeCloseTo(heat[0], 8)
  })
})

describe('thermal stress', () => {
  it('integrates an expansion coefficient that varies, and holds it beyond the table', () => {
    const properties = { ...steel, temperatures: [100, 200], expansions: [1e-5, 2e-5] }
    const temperatures = Float64Array.from(WALL_POSITIONS, (position) => 50 + 250 * position)
    const [strains] = restrainedStrains({ ...slab, properties }, [{ time: 0, fluid: 0, temperatures }])
    expect(strains[0] - strains[40]).toBeCloseTo(50 * 1e-5 + 100 * 1.5e-5 + 100 * 2e-5, 12)
  })
})
