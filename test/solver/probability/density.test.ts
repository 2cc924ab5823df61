import { describe, expect, it } from 'vitest'
import { exceedanceCurve, kernelDensity } from '../../../src-main/solver/probability/density.ts'
import { normalQuantile } from '../../../src-main/solver/probability/normal.ts'

describe('the curves of a response with a very long tail', () => {
  // Lognormal with a median of 1, of which 80 % lies between e^(±2 × 1.2816).
  const count = 20_000
  const sorted = Float64Array.from({ length: count }, (_, at) => Math.exp(2 * normalQuantile((at + 0.5) / count)))

  it('have many points in the body', () => {
    for (const { x } of [kernelDensity(sorted), exceedanceCurve(sorted, count, 0)]) {
      expect(x.filter((value) => Math.abs(Math.log(value)) < 2.563).length).toBeGreaterThan(30)
    }
  })

  it('enclose an area of one', () => {
    const { x, y } = kernelDensity(sorted)
    const area = x.slice(1).reduce((sum, value, at) => sum + ((value - x[at]) * (y[at] + y[at + 1])) / 2, 0)
    expect(area).toBeCloseTo(1, 1)
  })
})
