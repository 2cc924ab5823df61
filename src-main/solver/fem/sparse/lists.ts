/** Many short lists of integers in one array: list i is `items[starts[i]]` up to `items[starts[i + 1]]`. */
export interface Lists {
  starts: Int32Array
  items: Int32Array
}

export function listOf({ starts, items }: Lists, index: number): Int32Array {
  return items.subarray(starts[index], starts[index + 1])
}

/** For each key below `count`, the values that are paired with it, in order. Negative keys are left out. */
export function groupByKey(keys: ArrayLike<number>, count: number, valueAt: (index: number) => number): Lists {
  const starts = new Int32Array(count + 1)
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) starts[keys[i] + 1]++
  for (let key = 0; key < count; key++) starts[key + 1] += starts[key]
  const next = starts.slice()
  const items = new Int32Array(starts[count])
  for (let i = 0; i < keys.length; i++) if (keys[i] >= 0) items[next[keys[i]]++] = valueAt(i)
  return { starts, items }
}

/** For each item below `count`, the lists that hold it. */
export function transpose({ starts, items }: Lists, count: number): Lists {
  const owners = new Int32Array(items.length)
  for (let list = 0; list + 1 < starts.length; list++) owners.fill(list, starts[list], starts[list + 1])
  return groupByKey(items, count, (index) => owners[index])
}
