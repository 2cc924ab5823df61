import { withDefaultOptions } from '../../../../src-shared/declaration.ts'
import type { ClosedFormComponent } from '../../../../src-main/solver/models/model.ts'
import { pipeSurfaceCrack } from '../../../../src-main/solver/models/pipe-surface-crack/index.ts'

type Values = Record<string, number | undefined>

/** The means of Hornet and Le Delliou's table 2, with n = 6. */
export const PAPER = {
  innerRadius: 374.4,
  thickness: 32,
  depth: 8,
  halfLength: 24,
  modulus: 185000,
  yieldStrength: 213.57,
  n: 6,
  pressure: 15.5,
  moment: 2000,
  toughness: 74.1,
  tearingExponent: 0.32,
}

export const STEEL = { conductivity: 45, heatCapacity: 4, expansion: 1.3e-5 }

/** The model prepared for the paper's pipe with `changes` to its means; each call may then change the sample. */
export function pipe(changes: Values = {}, options = {}) {
  const { declaration } = pipeSurfaceCrack
  const means: Values = { ...PAPER, ...changes }
  const inputs = (sample: Values = {}) =>
    Float64Array.from(declaration.inputs, (input) => sample[input.name] ?? means[input.name] ?? input.default ?? NaN)
  const given = new Set(Object.keys(means).filter((name) => means[name] !== undefined))
  const prepare = (criterion: string) =>
    pipeSurfaceCrack.prepare({
      options: withDefaultOptions(declaration, options),
      criterion,
      given,
      mean: inputs(),
    }) as ClosedFormComponent
  const components = { initiation: prepare('initiation'), instability: prepare('instability') }
  const component = components.initiation
  const outputs = (sample?: Values) => {
    const y = new Float64Array(component.responses.length)
    component.respond(inputs(sample), y)
    return y
  }
  return {
    component,
    inputs,
    outputs,
    responses: (sample?: Values) => {
      const y = outputs(sample)
      return Object.fromEntries(component.responses.map(({ name }, i) => [name, y[i]]))
    },
    margin: (name: 'initiation' | 'instability' | 'collapse', sample?: Values) =>
      name === 'collapse'
        ? component.modes[1].margin(inputs(sample), outputs(sample))
        : components[name].modes[0].margin(inputs(sample), outputs(sample)),
    breaches: (sample?: Values) =>
      component.limits.filter((limit) => limit.isOutside(inputs(sample), outputs(sample))).map(({ code }) => code),
  }
}

/** The figures by id, at the model's means. */
export async function figuresOf(model: ReturnType<typeof pipe>, designPoint?: Float64Array) {
  const context = { mean: model.inputs(), atMean: model.outputs(), designPoint, cloud: [], evaluate: async () => [] }
  return Object.fromEntries(((await model.component.figures?.(context)) ?? []).map((figure) => [figure.id, figure]))
}
