import fc from 'fast-check'
import { expect, test } from 'vitest'
import { compileScalar } from '../../../src-main/solver/formula/compile.ts'
import { parseFormula } from '../../../src-main/solver/formula/parse.ts'
import { LigamentError } from '../../../src-shared/errors.ts'

const evaluate = (text, x = 3, y = -2) => compileScalar(parseFormula(text), ['x', 'y'])([x, y])

test.each([
  ['-x^2', -9],
  ['-2^2', -4],
  ['(-2)^2', 4],
  ['2^3^2', 512],
  ['2^-1*x', 1.5],
  ['x*y^2/4', 3],
  ['abs(y)^3', 8],
  ['1 - x - y', 0],
  ['x ** 2 − 2 × y', 13],
  ['(x + 1)^4 + (y + 1)^2', 257],
  ['x > y ? x : y', 3],
  ['x < 0 ? 1 : y < 0 ? 2 : 3', 2],
  ['min(x, y, 0) + max(1, x)', 1],
  ['round(-2.5) + round(2.4)', -1],
  ['cos(pi) + log(exp(1.5e0))', 0.5],
  ['x', 3],
  ['x > 0 ? 1 : sqrt(y)', 1],
])('%s is %d', (text, value) => {
  expect(evaluate(text)).toBeCloseTo(value, 12)
})

test.each(['min(1, sqrt(y))', 'sqrt(y) > 0 ? 1 : 2', 'log(y)^0', 'y^0.5'])('%s stays undefined', (text) => {
  expect(evaluate(text)).toBeNaN()
})

test.each([
  ['x.constructor', /holds only/],
  ['"text"', /holds only/],
  ['x[0]', /holds only/],
  ['constructor', /not an input/],
  ['eval(1)', /no function eval/],
  ['ln(x)', /natural logarithm is log/],
  ['x % 2', /no operator %/],
  ['1,5 * x', /decimal mark/],
  ['2 x', /operator is missing/],
  ['0 < x < 1', /do not chain/],
  ['sqrt(x', /cannot be read/],
  ['x^', /cannot be read/],
  ['X + 1', /Did you mean x/],
  ['', /empty/],
  ['-'.repeat(19_000) + 'x', /nested/],
  ['sqrt('.repeat(101) + 'x' + ')'.repeat(101), /nested/],
  ['x+'.repeat(10_001) + 'x', /more than 20000 characters/],
])('refuses bad formula %#', (text, message) => {
  expect(() => evaluate(text)).toThrow(message)
})

test('a very long sum is no deeper for its length', () => {
  expect(evaluate('x+'.repeat(9000) + 'x')).toBe(27_003)
})

test('a random tree, printed and read again, has the value that JavaScript gives it', () => {
  const operations = { '+': (a, b) => a + b, '-': (a, b) => a - b, '*': (a, b) => a * b, '/': (a, b) => a / b }
  const { tree } = fc.letrec((self) => ({
    tree: fc.oneof(
      { maxDepth: 6 },
      fc.constantFrom(['x', 3], ['y', -2], ['2', 2], ['0.5', 0.5]),
      self('tree').map(([text, value]) => [`(-${text}^2)`, -(value * value)]),
      fc
        .tuple(self('tree'), fc.constantFrom(...Object.keys(operations)), self('tree'))
        .map(([a, sign, b]) => [`(${a[0]} ${sign} ${b[0]})`, operations[sign](a[1], b[1])]),
    ),
  }))
  fc.assert(
    fc.property(tree, ([text, value]) => void expect(evaluate(text)).toBe(value)),
    { seed: 1, numRuns: 500 },
  )
})

test('any text gives a number or a refusal, never another error', () => {
  const text = fc.string({ unit: fc.constantFrom(...'xy12.e+-*/^()?:<>=,; [\'"!'), maxLength: 12 })
  fc.assert(
    fc.property(text, (formula) => {
      let outcome
      try {
        outcome = evaluate(formula)
      } catch (error) {
        outcome = error
      }
      expect(typeof outcome === 'number' || outcome instanceof LigamentError).toBe(true)
    }),
    { seed: 1, numRuns: 5000 },
  )
})
