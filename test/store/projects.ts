import { join } from 'node:path'
import { onTestFinished } from 'vitest'
import { createCase, getCase } from '../../src-main/store/cases.ts'
import { type OpenOptions, ProjectFile } from '../../src-main/store/project-file.ts'
import { addRun } from '../../src-main/store/runs.ts'
import { scratchFolder } from '../support/folders.ts'
import { pipeCase, standInResult } from '../support/samples.ts'

export function openProject(path: string, options?: OpenOptions) {
  const project = ProjectFile.open(path, options)
  onTestFinished(() => project.close())
  return project
}

export function storeRun(project: ProjectFile, caseId: number, { pf = 0.01, automatic = false, padding = 0 } = {}) {
  const { definition } = getCase(project, caseId)
  return addRun(project, { caseId, definition, automatic, seconds: 0.5, result: standInResult(pf, padding) })
}

/** The path of a closed project that holds case 1, "Weld 14", with run 1. */
export function savedProject(padding = 0) {
  const project = ProjectFile.create(join(scratchFolder(), 'Plant.ligament'))
  storeRun(project, createCase(project, pipeCase()).id, { padding })
  project.close()
  return project.path
}
