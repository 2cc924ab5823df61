import { shallowRef } from 'vue'
import type { Project } from '../../src-shared/api/project.ts'
import { call, transport } from '../backend/call.ts'
import { useApplication } from '../stores/application.ts'
import { useDraft } from '../stores/draft.ts'
import { useNavigation } from '../stores/navigation.ts'
import { useNotices } from '../stores/notices.ts'
import { useProject } from '../stores/project.ts'
import { useRuns } from '../stores/runs.ts'
import { useSaving } from '../stores/saving.ts'
import { useUndo } from '../stores/undo.ts'

export const PROJECT_EXTENSION = '.ligament'

export interface PathRequest {
  purpose: 'open' | 'create' | 'copy'
  use(path: string): Promise<void>
}

/** Set while the window's own picker is asking for a path. */
export const pathRequest = shallowRef<PathRequest | null>(null)

async function askPath(request: PathRequest): Promise<void> {
  if (!transport.chooseProject) pathRequest.value = request
  const path = await transport.chooseProject?.(request.purpose)
  if (path) await request.use(path)
}

/** Shows a project that the backend has opened, keeping nothing of the one before. */
export async function enterProject(project: Project | null): Promise<void> {
  useDraft().close()
  useSaving().discard()
  useRuns().clear()
  useUndo().clear()
  useProject().adopt(project)
  if (project) useApplication().noteOpened(project)
  const navigation = useNavigation()
  navigation.toCompare = navigation.toFit = null
  // The case that was run last is where the user left off.
  const selected = project?.cases.toSorted((a, b) => (b.latest?.id ?? 0) - (a.latest?.id ?? 0))[0]
  navigation.show(selected ? 'case' : 'welcome')
  if (selected) await useDraft().open(selected.id)
}

export async function openProjectAt(path: string): Promise<void> {
  await useSaving().finish()
  await enterProject(await call('project.open', { path }))
}

async function createProjectAt(path?: string): Promise<void> {
  await useSaving().finish()
  await enterProject(await call('project.create', { path }))
}

async function saveCopyAt(path: string): Promise<void> {
  await useSaving().finish()
  const copy = await call('project.saveCopy', { path })
  useNotices().tell(`A copy is saved as ${copy.path}`, { label: 'Open it', act: () => openProjectAt(copy.path) })
}

export const openProject = (): Promise<void> => askPath({ purpose: 'open', use: openProjectAt })
export const newProject = (): Promise<void> => askPath({ purpose: 'create', use: createProjectAt })
export const saveCopy = (): Promise<void> => askPath({ purpose: 'copy', use: saveCopyAt })

export async function closeProject(): Promise<void> {
  await useSaving().finish()
  useApplication().recent = await call('project.close')
  await enterProject(null)
}

let starting: Promise<void> | undefined

/** Work can begin before a project is named: an untitled one is made to hold it. */
export async function ensureProject(): Promise<void> {
  if (useProject().project) return
  await (starting ??= createProjectAt().finally(() => (starting = undefined)))
}
