import { dot } from '../numerics/sequences.ts'
import type { Body } from './body.ts'
import { integrateOverDomain } from './domain-integral.ts'

/** A crack-tip field for K = 1: stresses xx, yy, xy; their derivatives along the crack; and 2μ ∂u/∂x, 2μ ∂v/∂x. */
interface TipField {
  stress: number[]
  stressSlope: number[]
  displacementSlope: number[]
}

/** Westergaard's Z = (2πz)^−½ and its first two derivatives, as real and imaginary parts. */
function westergaard(x: number, y: number): number[][] {
  const r = Math.sqrt(x * x + y * y)
  const angle = Math.atan2(y, x)
  const size = 1 / Math.sqrt(2 * Math.PI * r)
  return [size, (-0.5 * size) / r, (0.75 * size) / (r * r)].map((each, order) => [
    each * Math.cos((order + 0.5) * angle),
    -each * Math.sin((order + 0.5) * angle),
  ])
}

function opening(x: number, y: number, kappa: number): TipField {
  const [z, dz, ddz] = westergaard(x, y)
  const stress = (f: number[], df: number[]): number[] => [f[0] - y * df[1], f[0] + y * df[1], -y * df[0]]
  const displacementSlope = [((kappa - 1) / 2) * z[0] - y * dz[1], ((kappa + 1) / 2) * z[1] - y * dz[0]]
  return { stress: stress(z, dz), stressSlope: stress(dz, ddz), displacementSlope }
}

function sliding(x: number, y: number, kappa: number): TipField {
  const [z, dz, ddz] = westergaard(x, y)
  const stress = (f: number[], df: number[]): number[] => [2 * f[1] + y * df[0], -y * df[0], f[0] - y * df[1]]
  const displacementSlope = [((kappa + 1) / 2) * z[1] + y * dz[0], ((1 - kappa) / 2) * z[0] - y * dz[1]]
  return { stress: stress(z, dz), stressSlope: stress(dz, ddz), displacementSlope }
}

/**
 * K_I and K_II in N/mm^1.5 of an elastic plane-strain body, deformed by `displacement`, whose crack runs along y = 0
 * up to x = `tip`. `extension` is along x, and is 1 at the tip.
 *
 * The auxiliary fields are those of a uniform body with the tip's modulus. Where the modulus differs, the interaction
 * flux has the divergence (E/E_tip − 1) ε : ∂σ_aux/∂x, and without that term K would depend on the domain.
 */
export function stressIntensities(
  body: Body,
  displacement: Float64Array,
  extension: Float64Array,
  tip: number,
): number[] {
  const { modulus, poisson } = body.material(0)
  const tipModulus = modulus * (body.solid.grading?.(tip, 0, 0) ?? 1)
  const compliance = (1 + poisson) / tipModulus
  return [opening, sliding].map((mode) => {
    const interaction = integrateOverDomain(body, displacement, extension, (point) => {
      const { position, stress: s, displacementGradient: h, extensionGradient: q } = point
      const { stress: t, stressSlope, displacementSlope } = mode(position[0] - tip, position[1], 3 - 4 * poisson)
      const [u, v] = [compliance * displacementSlope[0], compliance * displacementSlope[1]]
      const strain = [h[0], h[4], h[1] + h[3]]
      const alongX = t[0] * h[0] + t[2] * h[3] + s[0] * u + s[3] * v - dot(t, strain)
      const alongY = t[2] * h[0] + t[1] * h[3] + s[1] * u + s[4] * v
      const divergence = (body.moduli[point.index] / tipModulus - 1) * dot(stressSlope, strain)
      return alongX * q[0] + alongY * q[1] + divergence * point.extension[0]
    })
    return (interaction * tipModulus) / (2 * (1 - poisson * poisson))
  })
}
