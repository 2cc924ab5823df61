import { rmSync } from 'node:fs'
import { join } from 'node:path'
import '../../resources/tools/build-kernels.ts'
import { scratchFolder } from './folders.ts'

/** Keeps the whole run away from the user's own settings and documents. */
export default function setup() {
  const scratch = scratchFolder()
  process.env.LIGAMENT_SCRATCH = scratch
  process.env.LIGAMENT_HOME = join(scratch, 'home')
  return () => rmSync(scratch, { recursive: true, force: true, maxRetries: 3 })
}
