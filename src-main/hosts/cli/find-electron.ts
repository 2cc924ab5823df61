import { existsSync, readFileSync } from 'node:fs'
import { createRequire } from 'node:module'
import { dirname, join } from 'node:path'

/**
 * Electron's program, where it has been downloaded or LIGAMENT_ELECTRON names it. Importing `electron` to ask would
 * start a download.
 */
export function findElectron(): string | undefined {
  if (process.env.LIGAMENT_ELECTRON) return process.env.LIGAMENT_ELECTRON
  try {
    const folder = dirname(createRequire(import.meta.url).resolve('electron/package.json'))
    const file = join(folder, 'dist', readFileSync(join(folder, 'path.txt'), 'utf8'))
    return existsSync(file) ? file : undefined
  } catch {
    return undefined
  }
}
