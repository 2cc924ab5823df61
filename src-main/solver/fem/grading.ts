import { findRoot } from '../numerics/roots.ts'
import { linearSpace } from '../numerics/sequences.ts'

/** Grid lines lie at equal steps of the rising function `measure`. */
export interface Grading {
  from: number
  to: number
  measure(at: number): number
}

/** The lines that bound `count` elements, both ends included. */
export function spaced({ from, to, measure }: Grading, count: number): number[] {
  const inner = linearSpace(measure(from), measure(to), count + 1).slice(1, -1)
  return [from, ...inner.map((level) => findRoot((at) => measure(at) - level, from, to, 0)), to]
}
