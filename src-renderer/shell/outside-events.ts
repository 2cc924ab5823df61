import { refusal } from '../../src-shared/errors.ts'
import { onEvent, transport } from '../backend/call.ts'
import { importCase } from '../cases/case-actions.ts'
import { contentOf } from '../common/files.ts'
import { enterProject, openProjectAt, PROJECT_EXTENSION } from '../project/project-files.ts'
import { useNotices } from '../stores/notices.ts'
import { useSaving } from '../stores/saving.ts'
import { useUndo } from '../stores/undo.ts'
import { type CommandName, COMMANDS, keysOf, MENU_COMMANDS, perform } from './commands.ts'

/** Text that is no part of a case, such as a search, has the browser's own undo. */
function isInPlainField(): boolean {
  const focused = document.activeElement
  const isText = focused?.matches('textarea, input:not([type=checkbox], [type=radio])') ?? false
  return isText && !focused?.closest('[data-edits-case]')
}

function obey(name: CommandName): void {
  if ((name === 'undo' || name === 'redo') && isInPlainField()) document.execCommand(name)
  else if (!document.querySelector('dialog[open]')) void useNotices().guard(() => perform(name))
}

function chordOf(event: KeyboardEvent): string {
  // With Alt held, a Mac reports the character that it would type, not the key.
  const key = event.altKey ? event.code.replace('Key', '') : event.key
  const held = [(event.ctrlKey || event.metaKey) && 'Ctrl', event.altKey && 'Alt']
  const shifted = event.shiftKey && !/^[./]$/.test(key) && 'Shift'
  return [...held, shifted, key.length === 1 ? key.toUpperCase() : key].filter(Boolean).join('+')
}

function onKey(event: KeyboardEvent): void {
  if (!event.key) return
  const chord = chordOf(event)
  if (chord === 'Ctrl+S') {
    event.preventDefault()
    return useNotices().tell('Edits save themselves as you type.')
  }
  const own = (Object.keys(COMMANDS) as CommandName[]).filter((name) => !(window.ligament && name in MENU_COMMANDS))
  const name = chord === 'Ctrl+Y' ? 'redo' : own.find((each) => keysOf(each) === chord)
  if (!name) return
  event.preventDefault()
  obey(name)
}

async function takeDropped(files: File[]): Promise<void> {
  for (const file of files) {
    const name = file.name.toLowerCase()
    if (name.endsWith('.json')) await importCase(await contentOf(file))
    else if (!name.endsWith(PROJECT_EXTENSION))
      throw refusal(`${file.name} is neither a project nor a case file. Measurements are imported on the Data page.`)
    else if (transport.pathOf) await openProjectAt(transport.pathOf(file))
    else throw refusal('A browser does not tell where a dropped file is. Use Open project to find it.')
  }
}

function onDrag(event: DragEvent): void {
  if (!event.dataTransfer?.types.includes('Files')) return
  event.preventDefault()
  const files = [...event.dataTransfer.files]
  if (event.type === 'drop') void useNotices().guard(() => takeDropped(files))
}

function onClosing(event: Event): void {
  const saving = useSaving()
  saving.sendNow()
  // The host then asks the user whether to close all the same.
  if (saving.problem) event.preventDefault()
}

/** Keys, dropped files, the native menu, the backend's news and the closing of the window. */
export function listenToOutside(): void {
  const notices = useNotices()
  addEventListener('keydown', onKey)
  addEventListener('dragover', onDrag)
  addEventListener('drop', onDrag)
  addEventListener('beforeunload', onClosing)
  addEventListener('pagehide', onClosing)
  addEventListener('focusin', () => useUndo().endStep())
  onEvent('menu', ({ command }) => obey(command))
  onEvent('problem', ({ message }) => notices.complain(refusal(message)))
  onEvent('project.opened', ({ project }) => void notices.guard(() => enterProject(project)))
}
