import { existsSync, realpathSync } from 'node:fs'
import type { RecentProject } from '../../src-shared/api/application.ts'
import type { Project } from '../../src-shared/api/project.ts'
import { refusal } from '../../src-shared/errors.ts'
import { listCases } from '../store/cases.ts'
import { ProjectFile } from '../store/project-file.ts'
import type { FinishedRun } from '../store/runs.ts'
import type { Preferences } from './preferences.ts'

const RECENT_PROJECTS = 10

export function describeProject(file: ProjectFile): Project {
  const { path, name, readOnly } = file
  return { path, name, ...(readOnly && { readOnly }), details: file.details(), cases: listCases(file) }
}

/** The open project and the runs under way in it. */
export class Workspace {
  file?: ProjectFile
  /** A project to open when the window next starts. */
  awaited?: string
  /** By case. */
  readonly running = new Map<number, AbortController>()
  /** Results that the disk would not take, by case. Running again then costs only the save. */
  readonly unsaved = new Map<number, FinishedRun>()
  readonly #preferences: Preferences

  constructor(preferences: Preferences, project?: string) {
    this.#preferences = preferences
    this.awaited = project ?? preferences.read().lastProject ?? undefined
  }

  project(): ProjectFile {
    if (!this.file) throw refusal('No project is open.')
    return this.file
  }

  recent(): RecentProject[] {
    return this.#preferences.read().recent.filter(({ path }) => existsSync(path))
  }

  open(path: string): Project {
    const { file } = this
    // A read-only one is opened afresh, since its cause may have gone.
    if (file && !file.readOnly && existsSync(path) && realpathSync.native(path) === file.path)
      return describeProject(file)
    return this.adopt(ProjectFile.open(path))
  }

  /** The project that was open stays so unless the new one can be read. */
  adopt(file: ProjectFile): Project {
    let project: Project
    try {
      project = describeProject(file)
    } catch (error) {
      file.close()
      throw error
    }
    this.release()
    this.file = file
    const { path, name } = file
    const others = this.#preferences.read().recent.filter((each) => each.path !== path)
    const recent = [{ path, name, openedAt: new Date().toISOString() }, ...others].slice(0, RECENT_PROJECTS)
    this.#preferences.remember({ recent, lastProject: path })
    return project
  }

  /** Closes the project, which the next start will open again. */
  release(): void {
    for (const run of this.running.values()) run.abort()
    this.running.clear()
    this.unsaved.clear()
    this.file?.close()
    this.file = this.awaited = undefined
  }

  close(): void {
    this.release()
    this.#preferences.remember({ lastProject: null })
  }
}
