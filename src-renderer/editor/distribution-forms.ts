import gammaln from '@stdlib/math-base-special-gammaln'
import { type DistributionName, type Parameter, PARAMETER_FORMS, type RandomInput } from '../../src-shared/case.ts'
import { listed } from '../../src-shared/presentation/words.ts'
import { tidy } from './input-units.ts'

export type Form = Parameter[]

export interface Moments {
  mean: number
  sd: number
}

export const PARAMETER_LABELS: Record<Parameter, string> = {
  mean: 'mean',
  cov: 'CoV',
  sd: 'SD',
  min: 'min',
  mode: 'mode',
  max: 'max',
  shape: 'shape',
  scale: 'scale',
  location: 'location',
}

export function formsOf(distribution: DistributionName): Form[] {
  const withSd = (form: Form): Form => form.map((name) => (name === 'cov' ? 'sd' : name))
  return PARAMETER_FORMS[distribution].flatMap((form) => (form.includes('cov') ? [form, withSd(form)] : [form]))
}

/** The parameters that the input gives, whether or not they make up a form. */
export function parametersOf(input: RandomInput): Form {
  return (Object.keys(PARAMETER_LABELS) as Form).filter((name) => input[name] !== undefined)
}

export function hasForm(input: RandomInput, form: Form): boolean {
  return parametersOf(input).length === form.length && form.every((name) => input[name] !== undefined)
}

export function formText(form: Form): string {
  return listed(form.map((name) => PARAMETER_LABELS[name]))
}

/** By bisection on the logarithm: the coefficient of variation falls as the shape rises. */
function weibullShape(cov: number): number {
  let [low, high] = [0.05, 1e5]
  while (high / low > 1 + 1e-9) {
    const shape = Math.sqrt(low * high)
    if (gammaln(1 + 2 / shape) - 2 * gammaln(1 + 1 / shape) > Math.log1p(cov ** 2)) low = shape
    else high = shape
  }
  return low
}

const EULER_GAMMA = 0.5772156649

function ownParameters(name: DistributionName, { mean, sd }: Moments, start: number): Partial<RandomInput> {
  const around = (sds: number): Partial<RandomInput> => ({ min: mean - sds * sd, mode: mean, max: mean + sds * sd })
  const excess = Math.abs(mean - start) || sd
  switch (name) {
    case 'gumbel': {
      const scale = (sd * Math.sqrt(6)) / Math.PI
      return { location: mean - EULER_GAMMA * scale, scale }
    }
    case 'weibull': {
      const shape = weibullShape(sd / excess)
      return { location: start, shape, scale: excess / Math.exp(gammaln(1 + 1 / shape)) }
    }
    case 'gamma':
      return { shape: (excess / sd) ** 2, scale: sd ** 2 / excess }
    default:
      return around(Math.sqrt(name === 'uniform' ? 3 : name === 'triangular' ? 6 : 9))
  }
}

/** The distribution in that form with the same mean and scatter, so that a switch changes the shape alone. */
export function matching(name: DistributionName, form: Form, moments: Moments, before?: RandomInput): RandomInput {
  const kept = before?.distribution === name ? before : undefined
  const start = (name === 'weibull' && form.includes('location') && kept?.location) || 0
  const { mean, sd } = moments
  const ends = name === 'beta' && kept?.min !== undefined && kept.max !== undefined && { min: kept.min, max: kept.max }
  const values = { mean, sd, cov: sd / Math.abs(mean), ...ownParameters(name, moments, start), ...ends }
  // With a mean of zero there is no coefficient of variation.
  const usable = form.map((parameter) => (parameter === 'cov' && mean === 0 ? 'sd' : parameter))
  const entries = usable.map((parameter) => [
    parameter,
    parameter === 'mean' ? mean : tidy(values[parameter] as number),
  ])
  return { distribution: name, ...Object.fromEntries(entries) }
}
