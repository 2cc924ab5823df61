import { assess } from '../../src-main/solver/assessment/assess.ts'
import type { Case, Method } from '../../src-shared/case.ts'
import type { Probability } from '../../src-shared/result.ts'

export const normal = (mean: number, sd: number) => ({ distribution: 'normal', mean, sd }) as const
export const lognormal = (mean: number, sd: number) => ({ distribution: 'lognormal', mean, sd }) as const

/** Standard normal inputs x1, x2 … */
export function standardInputs(count: number): Case['inputs'] {
  return Object.fromEntries(Array.from({ length: count }, (_, i) => [`x${i + 1}`, normal(0, 1)]))
}

/** A number of inputs stands for that many standard normal ones. */
export function formulaCase(limitState: string, inputs: Case['inputs'] | number, method: Method = {}): Case {
  return {
    model: 'formula',
    options: { limitState },
    inputs: typeof inputs === 'number' ? standardInputs(inputs) : inputs,
    method,
  }
}

export async function probabilityOf(...parts: Parameters<typeof formulaCase>): Promise<Probability> {
  const { probability } = await assess(formulaCase(...parts))
  if (!probability) throw new Error('The result has no probability.')
  return probability
}

/** How far `found` is from `expected`, as a share of it. */
export function relativeError(found: number | null | undefined, expected: number): number {
  return Math.abs((found ?? NaN) / expected - 1)
}
