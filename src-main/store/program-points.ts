import { parseDocument } from './faults.ts'
import type { ProjectFile } from './project-file.ts'

/** The points that an outside solver has finished, by key, so that a run need not pay for them again. */
export function findPoints<Point>(project: ProjectFile, programHash: string): Map<string, Point> {
  const query = 'SELECT point_key, record FROM program_points WHERE program_hash = ?'
  const rows = project.read((db) => db.prepare<[string], [string, string]>(query).raw().all(programHash))
  return new Map(rows.map(([key, record]) => [key, parseDocument<Point>(record)]))
}

export function savePoint(project: ProjectFile, programHash: string, pointKey: string, record: unknown): void {
  const insert = 'INSERT OR REPLACE INTO program_points VALUES (?, ?, ?)'
  project.write((db) => db.prepare(insert).run(programHash, pointKey, JSON.stringify(record)))
}
