import { rmSync } from 'node:fs'
import Sqlite from 'better-sqlite3'
import { codeOf } from '../exchange/files.ts'

/** Long enough for another holder to finish letting go. */
const WAIT_MILLISECONDS = 300

export type Release = () => void

function release(db: Sqlite.Database, path: string): void {
  try {
    db.pragma('busy_timeout = 0')
    db.exec('ROLLBACK; BEGIN EXCLUSIVE').close()
    rmSync(path)
  } catch {
    // Another process still holds the lock, and will remove its file.
    db.close()
  }
}

/**
 * Claims a project against other Ligaments; undefined when one of them has it. The claim is a transaction held open on
 * an empty database beside the project. The system ends it when its process dies, so a crash leaves nothing to clear.
 */
export function lockProject(project: string, shared: boolean): Release | undefined {
  const path = `${project}-lock`
  const db = new Sqlite(path, { timeout: WAIT_MILLISECONDS })
  try {
    db.pragma('journal_mode = MEMORY')
    db.exec(shared ? 'BEGIN; SELECT 1 FROM sqlite_schema' : 'BEGIN EXCLUSIVE')
    return () => release(db, path)
  } catch (error) {
    db.close()
    if (codeOf(error).startsWith('SQLITE_BUSY')) return undefined
    throw error
  }
}
