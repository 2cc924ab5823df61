/** A box of quadratic elements with corner and mid-edge nodes, in as many dimensions as `counts` has. */
export function grid(counts: number[]) {
  const dofsPerNode = counts.length
  const cells = (sizes: number[]): number[][] =>
    sizes.reduce<number[][]>(
      (all, size) => all.flatMap((cell) => [...Array(size).keys()].map((i) => [...cell, i])),
      [[]],
    )
  const offsets = cells(counts.map(() => 3)).filter((offset) => offset.filter((i) => i === 1).length <= 1)
  const nodes = new Map<string, number>()
  const connectivity = cells(counts).flatMap((cell) =>
    offsets.map((offset) => {
      const key = offset.map((i, axis) => 2 * cell[axis] + i).join()
      if (!nodes.has(key)) nodes.set(key, nodes.size)
      return nodes.get(key) as number
    }),
  )
  const equations = Int32Array.from({ length: nodes.size * dofsPerNode }, (_, i) => i)
  return { connectivity, nodesPerElement: offsets.length, equations, dofsPerNode }
}
