/** Where an arrow, Home or End key leads from position `at` among `count` items; undefined for any other key. */
export function stepOf(key: string, at: number, count: number, axis: 'row' | 'column'): number | undefined {
  const [back, forth] = axis === 'row' ? ['ArrowLeft', 'ArrowRight'] : ['ArrowUp', 'ArrowDown']
  if (count === 0) return undefined
  if (key === back) return (Math.max(at, 0) + count - 1) % count
  if (key === forth) return (at + 1) % count
  if (key === 'Home') return 0
  return key === 'End' ? count - 1 : undefined
}
