// Runs `npm ci` unless node_modules already holds what the lockfile names. Plain JavaScript, because in a fresh clone
// only the system's Node is there to run it.
import { spawnSync } from 'node:child_process'
import { readFileSync } from 'node:fs'

const root = new URL('../../', import.meta.url)
const readJson = (path) => JSON.parse(readFileSync(new URL(path, root), 'utf8'))

function isInstalled([folder, { version, optional }]) {
  try {
    return folder === '' || readJson(`${folder}/package.json`).version === version
  } catch {
    return optional === true
  }
}

if (!Object.entries(readJson('package-lock.json').packages).every(isInstalled)) {
  console.log('Installing the packages that Ligament needs…')
  // Through a shell, because npm is a batch file on Windows.
  const command = 'npm ci --include=dev --no-audit --no-fund --loglevel=error'
  process.exitCode = spawnSync(command, { cwd: root, shell: true, stdio: 'inherit' }).status ?? 1
}
