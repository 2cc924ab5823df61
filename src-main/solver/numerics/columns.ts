/** A batch of points, one array a variable: the layout in which loops over samples run fastest. */
export type Columns = Float64Array[]

export function makeColumns(variables: number, capacity: number): Columns {
  const buffer = new Float64Array(variables * capacity)
  return Array.from({ length: variables }, (_, i) => buffer.subarray(i * capacity, (i + 1) * capacity))
}

export function readRow(columns: Columns, row: number, into = new Float64Array(columns.length)): Float64Array {
  for (let i = 0; i < columns.length; i++) into[i] = columns[i][row]
  return into
}

export function writeRow(columns: Columns, row: number, values: ArrayLike<number>): void {
  for (let i = 0; i < columns.length; i++) columns[i][row] = values[i]
}

export function toColumns(points: ArrayLike<number>[], variables: number): Columns {
  const columns = makeColumns(variables, points.length)
  points.forEach((point, row) => writeRow(columns, row, point))
  return columns
}
