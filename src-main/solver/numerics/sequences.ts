export function clamp(value: number, low: number, high: number): number {
  return value < low ? low : value > high ? high : value
}

/** `count` evenly spaced values, both ends included. */
export function linearSpace(first: number, last: number, count: number): number[] {
  return Array.from({ length: count }, (_, i) => first + ((last - first) * i) / (count - 1))
}

export function range(count: number): number[] {
  return Array.from({ length: count }, (_, i) => i)
}

export function sum(values: ArrayLike<number>): number {
  let total = 0
  for (let i = 0; i < values.length; i++) total += values[i]
  return total
}

export function dot(a: ArrayLike<number>, b: ArrayLike<number>): number {
  let total = 0
  for (let i = 0; i < a.length; i++) total += a[i] * b[i]
  return total
}

export function norm(a: ArrayLike<number>): number {
  return Math.sqrt(dot(a, a))
}
