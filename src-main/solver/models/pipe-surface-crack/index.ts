import type { Fault } from '../../../../src-shared/errors.ts'
import {
  type ClosedFormComponent,
  type FailureMode,
  type Inputs,
  LARGEST_MARGIN,
  logMargin,
  type Model,
  type ModelSetup,
  type Responses,
} from '../model.ts'
import { collapseMode } from '../parts/collapse.ts'
import { INITIATION } from '../parts/initiation.ts'
import { instabilityMode } from '../parts/tearing.ts'
import { at, DECLARATION, out, responsesOf, SECONDARY_RESPONSES } from './declaration.ts'
import { type Configuration, DrivingForce, K_UNIT } from './driving-force.ts'
import { fractureFigures } from './figures.ts'
import { Fracture, ligamentMargin } from './fracture.ts'
import { limitsOf } from './limits.ts'
import { secondaryFigures } from './secondary-figures.ts'
import { SecondaryStress } from './secondary-stress.ts'
import { hardeningOf } from './stress-strain.ts'

function modesOf({ criterion, given }: ModelSetup, fracture: Fracture): FailureMode[] {
  if (criterion === undefined) return []
  const initiation: FailureMode = {
    name: INITIATION.name,
    label: INITIATION.label,
    // J is infinite for a crack through the wall, where the margin must still go on with no jump.
    margin: (x, y) =>
      y[out.J] === Infinity
        ? fracture.load(x).initiationMargin()
        : Math.min(
            logMargin(x[at.toughness], y[out.J]),
            ligamentMargin(x[at.depth], x[at.halfLength], x[at.thickness]),
          ),
  }
  const first = criterion === 'instability' ? instabilityMode((x) => fracture.load(x).instabilityMargin()) : initiation
  const collapse = collapseMode((x, y) =>
    x[at.yieldStrength] > 0 ? logMargin(x[at.flowStress], y[out.Lr] * x[at.yieldStrength]) : -LARGEST_MARGIN,
  )
  return given.has('flowStress') ? [first, collapse] : [first]
}

function faultsOf(x: Inputs, inner: boolean): Fault[] {
  const faults: Fault[] = []
  if (x[at.depth] >= x[at.thickness]) {
    const message = 'The depth must be less than the wall thickness. A deeper crack is a through-wall crack.'
    faults.push({ path: 'inputs.depth', message })
  }
  if (x[at.halfLength] > Math.PI * (x[at.innerRadius] + (inner ? 0 : x[at.thickness]))) {
    const message = 'The half-length cannot exceed half the circumference of the cracked surface.'
    faults.push({ path: 'inputs.halfLength', message })
  }
  return faults
}

function fillResponses(fracture: Fracture, y: Responses): void {
  const { deepest, surface, Lr, Kr } = fracture.force
  const breached = fracture.isBreached()
  y[out.JDeepest] = breached ? Infinity : deepest.J
  y[out.JSurface] = breached ? Infinity : surface.J
  y[out.J] = Math.max(y[out.JDeepest], y[out.JSurface])
  y[out.KDeepest] = breached ? Infinity : (deepest.primaryK + deepest.secondaryK) / K_UNIT
  y[out.KSurface] = breached ? Infinity : (surface.primaryK + surface.secondaryK) / K_UNIT
  y[out.Lr] = fracture.force.isUnsound ? Infinity : Lr
  y[out.Kr] = Kr
}

function prepare(setup: ModelSetup): ClosedFormComponent {
  const { options, given, mean } = setup
  const inner = options.side === 'inner'
  const secondary = SecondaryStress.of(options, inner, mean)
  const configuration: Configuration = { inner, hardening: hardeningOf(options, mean[at.modulus]), secondary }
  const force = new DrivingForce(configuration)
  const fracture = new Fracture(force)
  const tears = given.has('toughness') && given.has('tearingExponent')
  const responses = responsesOf(secondary !== undefined, tears)
  return {
    cost: 'cheap',
    responses,
    modes: modesOf(setup, fracture),
    limits: limitsOf(configuration, force),
    load: 'moment',
    crack: { input: 'depth', largest: (x) => x[at.thickness] },
    faults: (x) => faultsOf(x, inner),
    respond(x, y) {
      fillResponses(fracture.load(x), y)
      if (secondary) {
        y[SECONDARY_RESPONSES] = force.deepest.secondaryK / K_UNIT
        y[SECONDARY_RESPONSES + 1] = force.surface.secondaryK / K_UNIT
      }
      if (tears) y[responses.length - 1] = fracture.growth()
    },
    figures: (context) => [
      ...fractureFigures(context, fracture),
      ...(secondary ? secondaryFigures(context.mean, secondary, force) : []),
    ],
  }
}

export const pipeSurfaceCrack: Model = {
  declaration: DECLARATION,
  // A weld in a carbon-manganese steel pipe: Hornet and Le Delliou, table 2. The exponent n is our assumption.
  starter: {
    inputs: {
      innerRadius: 374.4,
      thickness: 32,
      depth: { distribution: 'normal', mean: 8, sd: 1 },
      halfLength: { distribution: 'normal', mean: 24, sd: 1 },
      modulus: { distribution: 'lognormal', mean: 185, cov: 0.05, unit: 'GPa' },
      poisson: 0.3,
      yieldStrength: { distribution: 'normal', mean: 213.57, cov: 0.05 },
      n: 6,
      pressure: { distribution: 'lognormal', mean: 15.5, cov: 0.05 },
      moment: { distribution: 'lognormal', mean: 2000, cov: 0.2 },
      toughness: { distribution: 'lognormal', mean: 74.1, sd: 20 },
      tearingExponent: 0.32,
    },
    safety: { reliabilities: [0.9999] },
  },
  prepare,
}
