import { z } from 'zod'
import type { FixedInput, RandomInput } from '../case.ts'
import type { Quantity } from '../declaration.ts'
import type { Chart } from '../figure.ts'
import type { Warning } from '../result.ts'
import { CURVE_NAMES } from './choices.ts'
import type { SkippedCell } from './measurements.ts'

export type CurveName = (typeof CURVE_NAMES)[number]

export interface CurveVariable extends Quantity {
  /** `column`: measured in each row. `setting`: one value for the fit. `either`: whichever the user has. */
  from: 'column' | 'setting' | 'either'
  /** What is taken when it is left out. Without this, it must be given. */
  otherwise?: string
  /** Matches the names that its column is likely to have. */
  heading?: RegExp
}

export interface CurveDeclaration {
  label: string
  summary: string
  variables: CurveVariable[]
}

type Details = Omit<CurveVariable, keyof Quantity | 'from'>

const declaring =
  (from: CurveVariable['from']) =>
  (name: string, label: string, symbol: string, dimension: Quantity['dimension'], details: Details): CurveVariable => ({
    ...{ name, label, symbol, dimension, from },
    ...details,
  })
const column = declaring('column')
const either = declaring('either')
const setting = declaring('setting')

export const CURVES: Record<CurveName, CurveDeclaration> = {
  'ramberg-osgood': {
    label: 'Tensile curve',
    summary: 'Fits the Ramberg-Osgood law to a stress-strain curve, up to its highest stress.',
    variables: [
      column('strain', 'Strain', 'ε', 'none', { heading: /strain|ε|eps|elong|dehnung|d[ée]form/i }),
      column('stress', 'Stress', 'σ', 'stress', { heading: /stress|σ|sigma|spannung|contrainte/i }),
      setting('modulus', 'Elastic modulus', 'E', 'stress', { otherwise: 'Fitted' }),
      setting('minStrain', 'From plastic strain', 'ε_min', 'none', { otherwise: '0.001' }),
      setting('maxStrain', 'Up to strain', 'ε_max', 'none', { otherwise: 'At the highest stress' }),
    ],
  },
  'j-r': {
    label: 'J-R curve',
    summary: 'Fits the power law of each pipe model to points of J against crack growth.',
    variables: [
      column('growth', 'Crack growth', 'Δa', 'length', { heading: /[Δ∆]|growth|extension|delta|^d_?a$/i }),
      column('J', 'J-integral', 'J', 'energyRelease', { heading: /^J/i }),
      setting('toughness', 'Initiation toughness', 'J_Ic', 'energyRelease', { otherwise: 'Fitted' }),
      setting('minGrowth', 'From growth', 'Δa_min', 'length', { otherwise: '0.1 mm' }),
      setting('maxGrowth', 'Up to growth', 'Δa_max', 'length', { otherwise: 'Last point' }),
    ],
  },
  burst: {
    label: 'Burst tests',
    summary: 'Fits KF with its scatter, m and p to the failure pressures of cracked vessels.',
    variables: [
      column('crackLength', 'Crack length', '2c', 'length', { heading: /^(?!.*half).*(length|2c)/i }),
      column('pressure', 'Failure pressure', 'P_f', 'stress', { heading: /pressure|burst|^p(_?b?f)?$/i }),
      either('outerDiameter', 'Outer diameter', 'D_o', 'length', { heading: /^(out.*)?diam|^(od|d_?o)$/i }),
      either('thickness', 'Wall thickness', 't', 'length', { heading: /thick|^wall$|^t$/i }),
      either('depth', 'Crack depth', 'a', 'length', { heading: /depth/i, otherwise: 'Through wall' }),
      either('tensileStrength', 'Tensile strength', 'σ_ult', 'stress', { heading: /tensile|ultimate|^uts$/i }),
      either('yieldStrength', 'Yield strength', 'σ_y', 'stress', {
        heading: /yield|proof/i,
        otherwise: 'Not needed',
      }),
      setting('m', 'Ductility parameter', 'm', 'none', { otherwise: 'Fitted' }),
      setting('p', 'Cut-off exponent', 'p', 'none', { otherwise: 'From m' }),
    ],
  },
}

const word = z.string().max(200)

export const curveRequestSchema = z.strictObject({
  curve: z.enum(CURVE_NAMES),
  /** Each variable's column, or its one value (in base units, unless a unit is named). */
  variables: z.record(
    word,
    z.union([z.strictObject({ column: word }), z.strictObject({ value: z.number(), unit: word.optional() })]),
  ),
  /** The tensile curve is of engineering stress and strain, and is to be turned into true ones. */
  toTrue: z.boolean().optional(),
  /** As the vessel model's option. */
  unflawedStrength: z.enum(['faupel', 'tensile']).optional(),
})
export type CurveRequest = z.infer<typeof curveRequestSchema>

/** What a fit sets in a case. It suits a case whose model has all these inputs, and is `model` where that is named. */
export interface InputSet {
  label: string
  model?: string
  inputs: Record<string, FixedInput | RandomInput>
  /** The options under which the inputs hold. */
  options?: Record<string, string>
}

/** JSON-safe, in base units. */
export interface CurveFit {
  curve: CurveName
  /** The points that the fit rests on. */
  count: number
  parameters: (Quantity & { value: number })[]
  sets: InputSet[]
  figures: Chart[]
  skipped: SkippedCell[]
  warnings: Warning[]
}
