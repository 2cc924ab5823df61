import { DEFAULT_SEED, DEFAULT_TARGET_COV, type Method, type MethodName } from '../../src-shared/case.ts'
import { LIMITS } from '../../src-shared/limits.ts'
import { between, wholeBetween } from './checks.ts'

export const METHOD_HELP: Record<MethodName, string> = {
  auto: 'Finds where failures lie, samples there, and says how far to trust the answer. The best choice for most cases.',
  mean: 'One evaluation with every input at its mean. It gives no probability.',
  form: 'Treats the limit state as flat at the likeliest failure point. Quick, with no check on its error.',
  sorm: 'FORM with a correction for the curvature of the limit state. It has no check on its error either.',
  'monte-carlo': 'Counts failures among random samples. It assumes nothing, but a small probability needs very many.',
  importance: 'Samples around the likeliest failure points. Efficient at small probabilities.',
  directional: 'Seeks failure along random directions. It suits few inputs and several failure regions.',
  subset: 'Reaches a small probability through a chain of larger ones. It suits many inputs.',
  decomposition: 'Samples an approximation built from a few evaluations. Good for densities; check it in the far tail.',
}

export interface MethodSetting {
  name: Exclude<keyof Method, 'name'>
  label: string
  methods: MethodName[]
  /** The first is the default. Without choices, the setting is a number. */
  choices?: Record<string, string>
  percent?: boolean
  placeholder?: string
  check?(value: number): string | undefined
}

const SAMPLING: MethodName[] = ['auto', 'monte-carlo', 'importance', 'directional', 'subset', 'decomposition']

export const METHOD_SETTINGS: MethodSetting[] = [
  {
    name: 'formula',
    label: 'Curvature formula',
    methods: ['sorm'],
    choices: { hohenbichler: 'Hohenbichler', breitung: 'Breitung', tvedt: 'Tvedt' },
  },
  {
    name: 'order',
    label: 'Order',
    methods: ['decomposition'],
    placeholder: '2',
    check: wholeBetween(1, LIMITS.inputs),
  },
  {
    name: 'points',
    label: 'Points for each input',
    methods: ['decomposition'],
    placeholder: '5',
    check: wholeBetween(3, 15),
  },
  {
    name: 'grid',
    label: 'Spacing of the points',
    methods: ['decomposition'],
    choices: { uniform: 'Uniform', 'gauss-hermite': 'Gauss-Hermite' },
  },
  {
    name: 'transform',
    label: 'Approximate',
    methods: ['decomposition'],
    choices: { none: 'The response', log: 'Its logarithm' },
  },
  {
    name: 'centre',
    label: 'Centred on',
    methods: ['decomposition'],
    choices: { origin: 'The medians', 'design-point': 'The design point' },
  },
  {
    name: 'targetCov',
    label: 'Sample to a CoV of',
    methods: SAMPLING,
    percent: true,
    placeholder: String(100 * DEFAULT_TARGET_COV),
    check: between(0.01, 50),
  },
  {
    name: 'samples',
    label: 'Or a number of samples',
    methods: SAMPLING,
    placeholder: 'as needed',
    check: wholeBetween(10, LIMITS.samples),
  },
  {
    name: 'sampling',
    label: 'Samples',
    methods: ['monte-carlo', 'importance', 'decomposition'],
    choices: { random: 'Random', 'latin-hypercube': 'Latin hypercube' },
  },
  {
    name: 'seed',
    label: 'Seed',
    methods: [...SAMPLING, 'form', 'sorm'],
    placeholder: String(DEFAULT_SEED),
    check: wholeBetween(0, 2 ** 32 - 1),
  },
]

/** The method with only those settings that bear on it. */
export function switched(method: Method, name: MethodName): Method {
  const kept = METHOD_SETTINGS.filter((setting) => setting.name === 'seed' || setting.methods.includes(name))
  return { name, ...Object.fromEntries(kept.map((setting) => [setting.name, method[setting.name]])) }
}
