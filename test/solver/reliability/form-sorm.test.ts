import { expect, test } from 'vitest'
import { assess } from '../../../src-main/solver/assessment/assess.ts'
import { formulaCase, normal, probabilityOf, relativeError } from '../../support/formula-cases.ts'
import { pipeCase } from '../../support/samples.ts'

const FORM = { name: 'form' } as const

test.each([
  ['a zero gradient at the median', '3 - x1 * x2', Math.sqrt(6)],
  ['a scale of 1e-30', '1e-30 * (3 - x1)', 3],
  ['a scale of 1e30', '1e30 * (3 - x1)', 3],
  ['a margin that grows exponentially', 'exp(8 * (3 - x1)) - 1', 3],
  ['a margin too steep for any step to measure', 'exp(40 * (3 - x1)) - 1', 3],
  // scipy's SLSQP gives the next index.
  ['a curvature that makes HL-RF oscillate', '3 - x2 + 2 * (x1 - 1)^2', 3.150114],
  ['a saddle on the line of symmetry', '5 - x2 - 0.5 * x1^2', 3],
  ['a nearer mode that the gradient does not point to', 'min(0.1 * (6 - x1), 3.5 - x2)', 3.5],
])('FORM finds the nearest design point despite %s', async (_, limitState, beta) => {
  const { designPoints } = await probabilityOf(limitState, 2, FORM)
  expect(designPoints?.[0].beta).toBeCloseTo(beta, 3)
})

test('FORM combines several design points, and says so', async () => {
  const { probability, warnings } = await assess(formulaCase('3 - abs(x1)', 2, FORM))
  // 2 Φ(-3).
  expect(relativeError(probability?.pf, 2.699796e-3)).toBeLessThan(1e-4)
  expect(warnings.map(({ code }) => code)).toEqual(['several-design-points'])
})

test.each(['form', 'sorm', 'importance'] as const)('%s gives no number where nothing fails', async (name) => {
  await expect(assess(formulaCase('2 + sin(x1)', 2, { name }))).rejects.toMatchObject({
    kind: 'no-answer',
    message: expect.stringMatching(/design point/),
  })
})

test.each([
  ['on one stair of a rounded input', 'round(12 * x1) + 40 - 5 * x2'],
  ['where the margin reaches zero and never passes it', 'max(0, 3 - x1)'],
])('FORM gives no number %s', async (_, limitState) => {
  await expect(assess(formulaCase(limitState, 2, FORM))).rejects.toMatchObject({ kind: 'no-answer' })
})

test('SORM finds each of two failure modes that share their load', async () => {
  const inputs = { offset: 0, moment: normal(1500, 250), flowStress: normal(165, 12) }
  const { probability: found } = await assess(pipeCase({ method: { name: 'sorm' } }, inputs))
  const { probability: counted } = await assess(pipeCase({ method: { name: 'monte-carlo', targetCov: 0.015 } }, inputs))
  expect(found?.designPoints).toHaveLength(2)
  expect(relativeError(found?.pf, counted?.pf ?? NaN)).toBeLessThan(0.05)
})

test('FORM gives no number at a jump', async () => {
  await expect(assess(formulaCase('x1 > 3 ? -1 : 1', 2, FORM))).rejects.toMatchObject({ kind: 'no-answer' })
})

test('a wrong approximation is caught by sampling', async () => {
  const { warnings } = await assess(formulaCase('4 - x1 - 0.1 * (x2^2 + x3^2)', 3, FORM))
  expect(warnings.find(({ code }) => code === 'method-disagrees')?.message).toMatch(/too low by a factor/)
})

test("SORM's three formulas agree with OpenTURNS 1.20", async () => {
  const found = await probabilityOf('3 - x1 + 0.1 * x2^2 - 0.05 * x3^2 + 0.04 * x2 * x3', 3, { name: 'sorm' })
  expect(found.curvatures).toEqual([expect.closeTo(-0.105242, 5), expect.closeTo(0.205242, 5)])
  expect(relativeError(found.approximations?.breitung, 0.00128381)).toBeLessThan(1e-4)
  expect(relativeError(found.approximations?.hohenbichler, 0.00128972)).toBeLessThan(1e-4)
  expect(relativeError(found.approximations?.tvedt, 0.00127816)).toBeLessThan(1e-4)
  expect(found.pf).toBe(found.approximations?.hohenbichler)
})

test('with the median in the failure domain, SORM gives the complement', async () => {
  const safe = await probabilityOf('2 - x1 + 0.1 * x2^2', 2, { name: 'sorm' })
  const failed = await probabilityOf('x1 - 2 - 0.1 * x2^2', 2, { name: 'sorm' })
  expect(failed.pf + safe.pf).toBeCloseTo(1, 8)
})

test('correlated normal inputs give the closed-form index, and shares that do not depend on their names', async () => {
  const solve = async (first, second) => {
    const definition = formulaCase(`${first} - ${second}`, { [first]: normal(10, 2), [second]: normal(4, 1) }, FORM)
    return (await assess({ ...definition, correlations: [{ between: [first, second], rho: 0.5 }] })).probability
  }
  const [one, other] = [await solve('a', 'b'), await solve('b', 'a')]
  expect(one?.beta).toBeCloseTo(6 / Math.sqrt(4 + 1 - 2), 5)
  expect([one?.importance?.a, other?.importance?.b]).toEqual([expect.closeTo(0.8, 5), expect.closeTo(0.8, 5)])
})

test("rho is the variables' own correlation, not their logarithms'", async () => {
  const inputs = {
    a: { distribution: 'lognormal', mean: 10, cov: 0.5 },
    b: { distribution: 'lognormal', mean: 2, cov: 0.8 },
  } as const
  const { probability } = await assess({
    ...formulaCase('a - b', inputs, FORM),
    correlations: [{ between: ['a', 'b'], rho: -0.4 }],
  })
  // For lognormal variables the logarithms' covariance is ln(1 + ρ V₁ V₂) (Der Kiureghian and Liu 1986).
  const [first, second] = [Math.log(1.25), Math.log(1.64)]
  const beta = (Math.log(5) - first / 2 + second / 2) / Math.sqrt(first + second - 2 * Math.log(1 - 0.4 * 0.4))
  expect(probability?.beta).toBeCloseTo(beta, 4)
})
