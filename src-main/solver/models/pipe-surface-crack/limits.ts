import type { Inputs, ValidityLimit } from '../model.ts'
import { at, out } from './declaration.ts'
import { type Configuration, type DrivingForce, LARGEST_CHI } from './driving-force.ts'
import type { ThermalShock } from './thermal-shock.ts'

const PLATE_LIMITS: ValidityLimit[] = [
  {
    code: 'deep-crack',
    breach: 'a/t is above 0.8',
    consequence: "Newman and Raju's equation is extrapolated, and a crack that reaches through the wall has failed.",
    isOutside: (x) => x[at.depth] > 0.8 * x[at.thickness],
  },
]

function propertyLimits(shock: ThermalShock | undefined): ValidityLimit[] {
  if (!shock?.properties) return []
  const { temperatures } = shock.properties
  const extremes = [Math.min(...shock.transient.temperatures), Math.max(...shock.transient.temperatures)]
  const isCovered = (temperature: number): boolean =>
    temperature >= temperatures[0] && temperature <= temperatures[temperatures.length - 1]
  return [
    {
      code: 'beyond-thermal-properties',
      breach: 'The fluid temperature leaves the table of thermal properties',
      consequence: 'The properties of the nearest row are used there.',
      isOutside: (x) =>
        !extremes.every((extreme) => isCovered(shock.resized(extreme, Math.max(0, x[at.transientSize])))),
    },
  ]
}

function interactionLimit(force: DrivingForce): ValidityLimit {
  const largestChi = (x: Inputs): number => {
    const { deepest, surface } = force.load(x).evaluate(x[at.depth], x[at.halfLength])
    return Math.max(deepest.rho > 0 ? deepest.chi : 0, surface.rho > 0 ? surface.chi : 0)
  }
  return {
    code: 'large-secondary-stress',
    breach: 'χ = Ks Lr/Kp is above 4',
    consequence: 'The interaction ρ between primary and secondary stress is taken at χ = 4.',
    isOutside: (x) => largestChi(x) > LARGEST_CHI,
  }
}

export function limitsOf({ hardening, secondary }: Configuration, force: DrivingForce): ValidityLimit[] {
  const beyondCurve: ValidityLimit = {
    code: 'beyond-curve',
    breach: 'The reference stress is past the end of the stress-strain curve',
    consequence: 'The curve is continued along its last segment, which overstates a steel that hardens less and less.',
    isOutside: (_, y) => y[out.Lr] > hardening.end,
  }
  const lowExponent: ValidityLimit = {
    code: 'low-exponent',
    breach: 'n is below 1',
    consequence: 'It is taken as 1.',
    isOutside: (x) => x[at.n] < 1,
  }
  return [
    ...PLATE_LIMITS,
    Number.isFinite(hardening.end) ? beyondCurve : lowExponent,
    ...(secondary ? [interactionLimit(force), ...propertyLimits(secondary.shock)] : []),
  ]
}
