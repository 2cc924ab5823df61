// Runs the benches whose names hold one of the arguments, or all of them, each in a process of its own.
import { spawnSync } from 'node:child_process'
import { readdirSync } from 'node:fs'
import { availableParallelism, cpus } from 'node:os'
import { join } from 'node:path'

const SUFFIX = '.bench.ts'
const names = readdirSync(import.meta.dirname)
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length))
const wanted = process.argv.slice(2)

const unknown = wanted.filter((word) => !names.some((name) => name.includes(word)))
if (unknown.length > 0) {
  console.error(`There is no bench ${unknown.join(' or ')}. The benches are ${names.join(', ')}.`)
  process.exit(2)
}

console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.versions.node}`)
for (const name of names.filter((each) => wanted.length === 0 || wanted.some((word) => each.includes(word)))) {
  console.log(`\n== ${name}`)
  const { status } = spawnSync(process.execPath, [join(import.meta.dirname, name + SUFFIX)], { stdio: 'inherit' })
  if (status !== 0) process.exitCode = 1
}
