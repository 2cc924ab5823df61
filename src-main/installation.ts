import { readFileSync } from 'node:fs'
import { join, resolve } from 'node:path'

// This module runs from src-main/ in tests and scripts, and from out/main/ once built.
const IS_SOURCE = import.meta.filename.endsWith('.ts')
const ROOT = resolve(import.meta.dirname, IS_SOURCE ? '..' : '../..')

/** The path of something that ships with Ligament, from the package's root. */
export function installed(...steps: string[]): string {
  return join(ROOT, ...steps)
}

export const VERSION: string = JSON.parse(readFileSync(installed('package.json'), 'utf8')).version

export const WORKER_FILE = IS_SOURCE
  ? installed('src-main', 'jobs', 'worker.ts')
  : installed('out', 'main', 'worker.js')
