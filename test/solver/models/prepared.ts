import { type Options, withDefaultOptions } from '../../../src-shared/declaration.ts'
import type { Model } from '../../../src-main/solver/models/model.ts'

export type Values = Record<string, number | undefined>

/** A closed-form model at one sample, with no assessment around it. */
export function sampleOf(model: Model, values: Values, criterion?: string, options?: Options) {
  const { declaration } = model
  const x = Float64Array.from(declaration.inputs, (input) => values[input.name] ?? input.default ?? NaN)
  const given = new Set(Object.keys(values).filter((name) => values[name] !== undefined))
  const component = model.prepare({ options: withDefaultOptions(declaration, options), criterion, given, mean: x })
  if (component.cost !== 'cheap') throw new Error('The model is not in closed form.')
  const y = new Float64Array(component.responses.length)
  component.respond(x, y)
  return {
    responses: Object.fromEntries(component.responses.map(({ name }, i) => [name, y[i]])),
    margins: Object.fromEntries(component.modes.map((mode) => [mode.name, mode.margin(x, y)])),
    breaches: component.limits.filter((limit) => limit.isOutside(x, y)).map(({ code }) => code),
    faults: (component.faults?.(x) ?? []).map(({ path }) => path),
    figures: async () => (await component.figures?.({ mean: x, atMean: y, cloud: [], evaluate: async () => [] })) ?? [],
  }
}
