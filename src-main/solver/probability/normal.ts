import erfc from '@stdlib/math-base-special-erfc'
import erfcinv from '@stdlib/math-base-special-erfcinv'
import erfcx from '@stdlib/math-base-special-erfcx'

export const LOG_ROOT_TWO_PI = 0.5 * Math.log(2 * Math.PI)

/** Φ⁻¹(0.975): the half-width of a 95 % interval, in standard deviations. */
export const Z_95 = 1.959963984540054

export function normalDensity(u: number): number {
  return Math.exp(-0.5 * u * u - LOG_ROOT_TWO_PI)
}

/** Φ(u), to full relative precision in the lower tail. For the upper tail use Φ(-u). */
export function normalCdf(u: number): number {
  return 0.5 * erfc(-u / Math.SQRT2)
}

export function normalQuantile(p: number): number {
  return -Math.SQRT2 * erfcinv(2 * p)
}

/** φ(β) / Φ(-β): how fast ln pf falls as the reliability index grows. */
export function normalHazard(beta: number): number {
  return Math.sqrt(2 / Math.PI) / erfcx(beta / Math.SQRT2)
}

/** -Φ⁻¹(pf): infinite at 0 and 1. */
export function reliabilityIndex(pf: number): number {
  return 0 - normalQuantile(pf)
}

/** P(U > a and V > b) for standard normal variables of correlation rho, by Simpson's rule over the rarer one. */
export function bivariateTail(a: number, b: number, rho: number): number {
  const [far, near] = a > b ? [a, b] : [b, a]
  const spread = Math.sqrt(Math.max(1 - rho * rho, 1e-12))
  const intervals = 400
  const step = (Math.sqrt(Math.max(far, 0) ** 2 + 40) - far) / intervals
  let total = 0
  for (let i = 0; i <= intervals; i++) {
    const u = far + i * step
    const weight = i === 0 || i === intervals ? 1 : 2 + 2 * (i % 2)
    total += weight * normalDensity(u) * normalCdf((rho * u - near) / spread)
  }
  return (total * step) / 3
}
