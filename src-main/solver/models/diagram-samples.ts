import type { Series } from '../../../src-shared/figure.ts'
import type { FigureContext, Inputs } from './model.ts'

/** What a failure assessment diagram shows beside its line, in colours 1 to 4. `plot` places a group of samples. */
export function diagramSamples(
  { mean, designPoint, cloud }: FigureContext,
  plot: (name: string, kind: Series['kind'], samples: Inputs[]) => Series,
): Series[] {
  const samples = (failed: boolean): Inputs[] => cloud.filter((each) => each.failed === failed).map(({ x }) => x)
  return [
    plot('Samples that fail', 'cloud', samples(true)),
    plot('Samples that hold', 'cloud', samples(false)),
    plot('Mean values', 'points', [mean]),
    plot('Design point', 'points', designPoint ? [designPoint] : []),
  ]
    .map((series, i) => ({ ...series, colour: i + 1 }))
    .filter(({ x }) => x.length > 0)
}
