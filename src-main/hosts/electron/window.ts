import { BrowserWindow, type Rectangle, screen } from 'electron'
import type { Backend } from '../../backend/index.ts'
import { installed } from '../../installation.ts'
import { agreesToClose } from './dialogs.ts'
import { textFieldMenu } from './menu.ts'
import { WINDOW_URL } from './security.ts'

/** Enough of a title bar to take hold of, in pixels. */
const GRIP = 100

function canBeReached({ x, y, width }: Rectangle): boolean {
  return screen.getAllDisplays().some(({ workArea: area }) => {
    const across = Math.min(x + width, area.x + area.width) - Math.max(x, area.x)
    return across >= GRIP && y >= area.y - GRIP / 10 && y <= area.y + area.height - GRIP
  })
}

/** Where the window last was, unless that screen has since been unplugged. */
function firstBounds(last: Rectangle | null): Partial<Rectangle> {
  if (last && canBeReached(last)) return { x: last.x, y: last.y, width: last.width, height: last.height }
  const { width, height } = screen.getPrimaryDisplay().workArea
  return { width: Math.min(1440, width), height: Math.min(900, height) }
}

export function createWindow({ preferences, isRunning }: Backend): BrowserWindow {
  const last = preferences.read().window
  const window = new BrowserWindow({
    ...firstBounds(last),
    minWidth: 1024,
    minHeight: 600,
    show: false,
    icon: installed('resources', 'icon', 'icon.png'),
    webPreferences: {
      preload: installed('out', 'preload', 'preload.cjs'),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  })

  // Unlike `ready-to-show`, this does not wait for a hidden window to be painted.
  window.webContents.once('did-stop-loading', () => {
    if (last?.maximised) window.maximize()
    window.show()
  })
  window.on('close', (event) => {
    if (isRunning() && !agreesToClose(window, 'A run is in progress.', 'Closing will stop it.'))
      return event.preventDefault()
    preferences.remember({ window: { ...window.getNormalBounds(), maximised: window.isMaximized() } })
  })
  // The page objects to closing while an edit is unsaved. Preventing this event overrules it.
  window.webContents.on('will-prevent-unload', (event) => {
    if (agreesToClose(window, 'Some edits are not saved.', 'Closing will lose them.')) event.preventDefault()
  })
  window.webContents.on('context-menu', (_, { isEditable }) => isEditable && textFieldMenu().popup({ window }))
  window.webContents.on('render-process-gone', (_, { reason }) => {
    if (reason === 'clean-exit') return
    const detail = 'All that was saved is intact. Keep the window open to load it again.'
    if (agreesToClose(window, 'The window stopped unexpectedly.', detail)) window.close()
    else window.reload()
  })
  void window.loadURL(WINDOW_URL)
  return window
}
