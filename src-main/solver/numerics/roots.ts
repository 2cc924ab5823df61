/**
 * A root of f between a and b, where f changes sign, to `tolerance` in x. Chandrupatla (1997): inverse quadratic
 * steps where they are safe and bisection elsewhere, so a jump or an infinite value does no harm.
 */
export function findRoot(f: (x: number) => number, a: number, b: number, tolerance = 1e-12): number {
  let fa = f(a)
  let fb = f(b)
  if (fa === 0 || fb === 0) return fa === 0 ? a : b
  if (!(fa < 0 ? fb > 0 : fa > 0 && fb < 0)) return NaN
  let t = 0.5
  for (let step = 0; step < 200; step++) {
    const x = a + t * (b - a)
    const fx = f(x)
    let c = a
    let fc = fa
    if (fx < 0 !== fa < 0) {
      c = b
      fc = fb
      b = a
      fb = fa
    }
    a = x
    fa = fx
    const least = (tolerance / 2 + 2 * Number.EPSILON * Math.abs(x)) / Math.abs(b - a)
    if (fx === 0 || least > 0.5) break
    const xi = (a - b) / (c - b)
    const phi = (fa - fb) / (fc - fb)
    const smooth = phi * phi < xi && (1 - phi) ** 2 < 1 - xi
    t = smooth ? (fa / (fb - fa)) * (fc / (fb - fc)) + ((c - a) / (b - a)) * (fa / (fc - fa)) * (fb / (fc - fb)) : 0.5
    t = Math.min(1 - least, Math.max(least, t))
  }
  return Math.abs(fa) < Math.abs(fb) ? a : b
}
