import { z } from 'zod'
import { LIMITS } from '../limits.ts'
import type { RecentProject } from './application.ts'
import { nothing, returning } from './call.ts'
import type { CaseSummary } from './cases.ts'

const line = z.string().max(LIMITS.nameLength)
const path = z.string().min(1).max(4096)

/** What a report's title block says. */
const projectDetailsSchema = z.strictObject({
  title: line,
  author: line,
  checker: line,
  revision: line,
  notes: z.string().max(LIMITS.notesLength),
})
export type ProjectDetails = z.infer<typeof projectDetailsSchema>

export interface Project {
  path: string
  /** The file's name without its extension. */
  name: string
  /** Set, with the reason, when edits cannot be saved. */
  readOnly?: string
  details: ProjectDetails
  cases: CaseSummary[]
}

export interface Folder {
  path: string
  parent: string | null
  /** Folders and project files only. */
  entries: { name: string; path: string; kind: 'folder' | 'project' }[]
}

export const projectCalls = {
  /** With no path, an untitled project in the user's documents. It never replaces a file. */
  'project.create': returning<Project>()(z.strictObject({ path: path.optional() })),
  'project.open': returning<Project>()(z.strictObject({ path })),
  'project.close': returning<RecentProject[]>()(nothing),
  'project.saveCopy': returning<{ path: string }>()(z.strictObject({ path })),
  'project.saveDetails': returning<null>()(projectDetailsSchema),
  /** For the window's own file picker, which the browser host needs. With no path, the user's documents. */
  'folder.list': returning<Folder>()(z.strictObject({ path: path.optional() })),
}
