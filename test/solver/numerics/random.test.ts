import { expect, test } from 'vitest'
import { RandomStream } from '../../../src-main/solver/numerics/random.ts'
import { normalCdf } from '../../../src-main/solver/probability/normal.ts'

test('normal values fall into bins as Φ says, out into both tails', () => {
  const values = new Float64Array(8_000_000)
  new RandomStream(1).fillNormal(values, values.length)
  const bins = new Float64Array(92)
  for (const value of values) bins[Math.max(0, Math.min(91, Math.floor(value * 10) + 46))]++
  const edge = (i) => (i === 0 ? 0 : i === 92 ? 1 : normalCdf((i - 46) / 10))
  const chiSquare = bins.reduce((total, seen, i) => {
    const expected = values.length * (edge(i + 1) - edge(i))
    return total + (seen - expected) ** 2 / expected
  }, 0)
  // The 99.9 % point of χ² with 91 degrees of freedom.
  expect(chiSquare).toBeLessThan(138.4)
})

test('streams with neighbouring keys are unrelated, and a key names one stream', () => {
  const firsts = Array.from({ length: 20_000 }, (_, block) => new RandomStream(1, block).normal())
  const lagged = firsts.reduce((total, value, i) => total + value * (firsts[i + 1] ?? 0), 0) / firsts.length
  expect(Math.abs(lagged)).toBeLessThan(3.3 / Math.sqrt(firsts.length))
  expect(new RandomStream(1, 7).normal()).toBe(firsts[7])
  expect(new RandomStream(2 ** 32 + 1, 7).normal()).not.toBe(firsts[7])
})

test('a Latin column has one value in each stratum', () => {
  const values = new Float64Array(50)
  new RandomStream(3).fillStrata(values, 50)
  expect(new Set(values.map((value) => Math.floor(50 * value))).size).toBe(50)
})
