import { type Inputs, ROUNDING, type ValidityLimit } from '../model.ts'
import { at, out } from './declaration.ts'
import { type Configuration, type DrivingForce, LARGEST_CHI } from './driving-force.ts'
import { ASPECT, RELATIVE_DEPTH, SLENDERNESS, type TableAxis } from './table-grid.ts'
import type { ThermalShock } from './thermal-shock.ts'

const FROM_PLATE = "K passes from the finite-element table to Newman and Raju's flat plate"

/** The two ends of one axis of the table, each as its code and what to add of the plate solution there. */
function axisLimits(
  axis: TableAxis,
  symbol: string,
  ratio: (x: Inputs) => number,
  [below, above]: [code: string, remark: string][],
): ValidityLimit[] {
  const hasCrack = (x: Inputs): boolean => x[at.depth] > 0 && x[at.halfLength] > 0
  return [
    {
      code: below[0],
      breach: `${symbol} is below ${axis.low}`,
      consequence: `${FROM_PLATE}${below[1]}.`,
      isOutside: (x) => hasCrack(x) && ratio(x) < axis.low - ROUNDING,
    },
    {
      code: above[0],
      breach: `${symbol} is above ${axis.high}`,
      consequence: `${FROM_PLATE}${above[1]}.`,
      isOutside: (x) => hasCrack(x) && ratio(x) > axis.high + ROUNDING,
    },
  ]
}

const TABLE_LIMITS = [
  ...axisLimits(SLENDERNESS, 'Ri/t', (x) => x[at.innerRadius] / x[at.thickness], [
    ['thick-wall', ", which ignores the wall's curvature"],
    ['thin-wall', ', which suits a thin wall'],
  ]),
  ...axisLimits(RELATIVE_DEPTH, 'a/t', (x) => x[at.depth] / x[at.thickness], [
    ['shallow-crack', ', which suits a shallow crack'],
    ['deep-crack', ', which is itself extrapolated there; a crack through the wall has failed'],
  ]),
  ...axisLimits(ASPECT, 'a/c', (x) => x[at.depth] / x[at.halfLength], [
    ['long-crack', ', which can be far from a pipe when the crack is also deep'],
    ['narrow-crack', ', which is itself extrapolated there'],
  ]),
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
    ...TABLE_LIMITS,
    Number.isFinite(hardening.end) ? beyondCurve : lowExponent,
    ...(secondary ? [interactionLimit(force), ...propertyLimits(secondary.shock)] : []),
  ]
}
