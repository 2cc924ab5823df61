import { defineStore } from 'pinia'
import { computed, ref, shallowReactive } from 'vue'
import type { Case } from '../../src-shared/case.ts'
import { refusal, toFailure } from '../../src-shared/errors.ts'
import { call } from '../backend/call.ts'
import { useProject } from './project.ts'

const RETRY_MS = 3000

/** Writes every edit at once and in order. One that cannot be written is kept, and tried again. */
export const useSaving = defineStore('saving', () => {
  const project = useProject()
  const unsaved = shallowReactive(new Map<number, Case>())
  /** Why the last write failed. */
  const problem = ref<string>()
  let writing = Promise.resolve()
  let retry: ReturnType<typeof setTimeout> | undefined

  async function write(): Promise<void> {
    clearTimeout(retry)
    problem.value = await writeEach()
    if (problem.value) retry = setTimeout(() => void flush(), RETRY_MS)
  }

  async function writeEach(): Promise<string | undefined> {
    let failure: string | undefined
    for (const [id, definition] of [...unsaved]) {
      try {
        project.update(id, await call('cases.save', { id, definition }))
        if (unsaved.get(id) === definition) unsaved.delete(id)
      } catch (error) {
        failure = toFailure(error).message
      }
    }
    return failure
  }

  /** Whether all the edits made before this call are now in the file. */
  async function flush(): Promise<boolean> {
    await (writing = writing.then(write))
    return problem.value === undefined
  }

  /** Before work that reads the file: refuses when an edit is missing from it. */
  async function finish(): Promise<void> {
    if (!(await flush())) throw refusal(`Some edits are not saved yet. ${problem.value}`)
  }

  function save(caseId: number, definition: Case): Promise<boolean> {
    unsaved.set(caseId, definition)
    return flush()
  }

  /** For a closing window, which cannot wait for its turn or for an answer. */
  function sendNow(): void {
    for (const [id, definition] of unsaved) call('cases.save', { id, definition }).catch(() => undefined)
  }

  /** Gives up the unsaved edits of one case, or of all. */
  function discard(caseId?: number): void {
    if (caseId === undefined) unsaved.clear()
    else unsaved.delete(caseId)
    if (unsaved.size === 0) problem.value = undefined
  }

  const pending = computed(() => unsaved.size > 0)
  return { pending, problem, save, flush, finish, sendNow, discard, unsavedOf: (caseId: number) => unsaved.get(caseId) }
})
