import gammainc from '@stdlib/math-base-special-gammainc'
import gammaincinv from '@stdlib/math-base-special-gammaincinv'
import gammaln from '@stdlib/math-base-special-gammaln'
import { normalCdf, normalDensity, normalQuantile } from './normal.ts'

// From this shape on (a cov of 3 % or less) @stdlib's gammainc 0.3 is up to 3 % off scipy's in the upper tail.
const LARGE_SHAPE = 1000

/** Temme's uniform expansion to two terms (NIST DLMF 8.12); the next is below 1e-10 at this shape. */
function largeShapeTail(x: number, shape: number, upper: boolean): number {
  const excess = x / shape - 1
  const eta = Math.sign(excess) * Math.sqrt(2 * (excess - Math.log1p(excess)))
  const [c0, c1] =
    Math.abs(eta) < 0.01
      ? [-1 / 3 + eta / 12 - (2 * eta ** 2) / 135 + eta ** 3 / 864, -1 / 540 - eta / 288]
      : [1 / excess - 1 / eta, 1 / eta ** 3 - 1 / excess ** 3 - 1 / excess ** 2 - 1 / (12 * excess)]
  const score = eta * Math.sqrt(shape)
  const remainder = (normalDensity(score) * (c0 + c1 / shape)) / Math.sqrt(shape)
  return Math.max(0, upper ? normalCdf(-score) + remainder : normalCdf(score) - remainder)
}

/** The probability below x, or above it, of a gamma variable of unit scale. */
export function gammaTail(x: number, shape: number, upper: boolean): number {
  if (x <= 0 || x === Infinity) return Number(x <= 0 === upper)
  return shape < LARGE_SHAPE ? gammainc(x, shape, true, upper) : largeShapeTail(x, shape, upper)
}

/** The inverse of `gammaTail`, polished by Newton's method on logarithms: the library's loses digits past 1e-23. */
export function gammaTailInverse(tail: number, shape: number, upper: boolean): number {
  const sign = upper ? -1 : 1
  const wilsonHilferty = (): number =>
    shape * Math.max(0, 1 - 1 / (9 * shape) + (sign * normalQuantile(tail)) / (3 * Math.sqrt(shape))) ** 3
  let x = shape < LARGE_SHAPE ? gammaincinv(tail, shape, upper) : wilsonHilferty()
  for (let step = 0; step < 8; step++) {
    const found = Math.log(gammaTail(x, shape, upper))
    const change = (sign * (Math.log(tail) - found)) / Math.exp(shape * Math.log(x) - x - gammaln(shape) - found)
    if (!(Math.abs(change) > 1e-14 && Math.abs(change) < 10)) break
    x *= Math.exp(change)
  }
  return x
}
