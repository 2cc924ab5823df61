import { type Case, type Input, isFormula, isRandom, type RandomInput } from '../../../src-shared/case.ts'
import { refusal } from '../../../src-shared/errors.ts'
import { fromBase, toBase } from '../../../src-shared/units.ts'
import { uncutDistributionOf } from '../probability/distributions.ts'
import { type Problem, problemOf } from './problem.ts'
import { unitFor } from './variables.ts'

/** With no `mean` field: a distribution with only a scale is stretched, keeping its cov; the others are moved. */
function withMean(input: RandomInput, mean: number): RandomInput {
  if (input.mean !== undefined) return { ...input, mean }
  const before = uncutDistributionOf(input).mean
  if (input.scale !== undefined && input.location === undefined)
    return { ...input, scale: (input.scale * mean) / before }
  const moved = { ...input }
  for (const name of ['min', 'mode', 'max', 'location'] as const) {
    if (input[name] !== undefined) moved[name] = input[name] + mean - before
  }
  return moved
}

/** The value, or the mean before any truncation, that `withValue` would replace. In base units. */
export function nominalValue({ definition, space }: Problem, name: string): number {
  const input = definition.inputs[name]
  const variable = space.find(name)
  if (!variable || !isRandom(input)) return variable?.mean ?? NaN
  return toBase(uncutDistributionOf(input).mean, unitFor(variable.dimension, input.unit))
}

function changed(problem: Problem, name: string, value: number): Input {
  const input = problem.definition.inputs[name]
  if (isRandom(input))
    return withMean(input, fromBase(value, unitFor(problem.space.find(name)?.dimension ?? 'none', input.unit)))
  if (!isFormula(input)) return value
  const factor = value / nominalValue(problem, name)
  if (!Number.isFinite(factor))
    throw refusal(`The formula of ${name} is zero at the means, so it cannot be scaled to another value.`)
  return { ...input, formula: `${factor} * (${input.formula})` }
}

/** The problem with one input's value or mean set, in base units. Its cov or sd stays as given; a formula is scaled. */
export function withValue(problem: Problem, name: string, value: number): Problem {
  const inputs: Case['inputs'] = { ...problem.definition.inputs, [name]: changed(problem, name, value) }
  return problemOf({ ...problem.definition, inputs })
}
