#!/usr/bin/env node
// The `ligament` program. Plain JavaScript, because it must start on Node 20, where better-sqlite3 crashes; there it
// hands over to the Node of the optional `node` package.
import { spawn } from 'node:child_process'
import { existsSync } from 'node:fs'
import { createRequire } from 'node:module'
import { constants } from 'node:os'
import { dirname, join } from 'node:path'
import { fileURLToPath } from 'node:url'

const NODE_NEEDED = 24
const program = new URL('../../../out/main/cli.js', import.meta.url)
const isWindows = process.platform === 'win32'

function stop(message) {
  console.error(message)
  process.exit(1)
}

function findBundledNode() {
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('node/package.json'))
    const file = join(folder, 'bin', isWindows ? 'node.exe' : 'node')
    return existsSync(file) ? file : undefined
  } catch {
    return undefined
  }
}

function handOver(node) {
  const child = spawn(node, [fileURLToPath(program), ...process.argv.slice(2)], { stdio: 'inherit' })
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) {
    // A Windows console tells the child itself, and `kill` there would give it no time to close its files.
    process.on(signal, () => isWindows || child.kill(signal))
  }
  child.on('error', (error) => stop(`Node ${NODE_NEEDED} at ${node} would not start: ${error.message}`))
  child.on('exit', (code, signal) => process.exit(code ?? 128 + constants.signals[signal]))
}

if (!existsSync(program)) stop('Ligament is not built yet. Run `npm install` in its folder.')

if (Number.parseInt(process.versions.node) >= NODE_NEEDED) await import(program.href)
else {
  handOver(
    findBundledNode() ??
      stop(
        `Ligament needs Node ${NODE_NEEDED}, and this is Node ${process.versions.node}. Install a newer Node, or ` +
          'install Ligament again with optional packages and the install script of the `node` package allowed.',
      ),
  )
}
