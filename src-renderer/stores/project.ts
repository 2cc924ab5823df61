import { defineStore } from 'pinia'
import { computed, shallowRef } from 'vue'
import type { CaseSummary } from '../../src-shared/api/cases.ts'
import type { Project, ProjectDetails } from '../../src-shared/api/project.ts'
import { call } from '../backend/call.ts'

/** The open project and its list of cases. */
export const useProject = defineStore('project', () => {
  const project = shallowRef<Omit<Project, 'cases'> | null>(null)
  const cases = shallowRef<CaseSummary[]>([])
  const readOnly = computed(() => project.value?.readOnly)

  function adopt(opened: Project | null): void {
    project.value = opened
    cases.value = opened?.cases ?? []
  }

  function summaryOf(caseId: number | null): CaseSummary | undefined {
    return cases.value.find(({ id }) => id === caseId)
  }

  function update(caseId: number, change: Partial<CaseSummary>): void {
    cases.value = cases.value.map((each) => (each.id === caseId ? { ...each, ...change } : each))
  }

  async function refresh(): Promise<void> {
    cases.value = await call('cases.list')
  }

  async function saveDetails(details: ProjectDetails): Promise<void> {
    if (project.value) project.value = { ...project.value, details }
    await call('project.saveDetails', details)
  }

  return { project, cases, readOnly, adopt, summaryOf, update, refresh, saveDetails }
})
