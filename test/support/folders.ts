import { mkdtempSync, realpathSync } from 'node:fs'
import { tmpdir } from 'node:os'
import { join } from 'node:path'

/** A new empty folder. Under vitest it is removed when the run ends. */
export function scratchFolder(): string {
  return realpathSync.native(mkdtempSync(join(process.env.LIGAMENT_SCRATCH ?? tmpdir(), 'ligament-')))
}
