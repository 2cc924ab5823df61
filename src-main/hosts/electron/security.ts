import { app, type IpcMainInvokeEvent, protocol, session, shell } from 'electron'
import { SECURITY_HEADERS, windowFile } from '../window-files.ts'

// A scheme of our own, because a file:// page can read any file on the computer.
const SCHEME = 'ligament'
export const WINDOW_URL = `${SCHEME}://window/`

/** Copying a table is all that the window needs leave for. */
const isGranted = (permission: string): boolean => permission === 'clipboard-sanitized-write'

const isOwn = (url: string): boolean => [WINDOW_URL, 'blob:', 'data:'].some((start) => url.startsWith(start))

function openOutside(url: string): void {
  if (url.startsWith('https://')) void shell.openExternal(url)
}

/** Must come before the application is ready. */
export function secureApplication(): void {
  app.enableSandbox()
  protocol.registerSchemesAsPrivileged([
    { scheme: SCHEME, privileges: { standard: true, secure: true, supportFetchAPI: true } },
  ])
  app.on('web-contents-created', (_, contents) => {
    contents.on('will-navigate', (event) => event.preventDefault())
    contents.on('will-attach-webview', (event) => event.preventDefault())
    contents.setWindowOpenHandler(({ url }) => {
      openOutside(url)
      return { action: 'deny' }
    })
  })
}

function serveWindow({ url }: Request): Response {
  const file = url.startsWith(WINDOW_URL) ? windowFile(new URL(url).pathname.slice(1)) : undefined
  if (!file) return new Response(null, { status: 404 })
  return new Response(file.body, { headers: { ...SECURITY_HEADERS, 'Content-Type': file.type } })
}

/** Must come after it is ready, and before the window loads. */
export function secureSession(): void {
  const { defaultSession } = session
  protocol.handle(SCHEME, serveWindow)
  defaultSession.setPermissionRequestHandler((_, permission, answer) => answer(isGranted(permission)))
  defaultSession.setPermissionCheckHandler((_, permission) => isGranted(permission))
  // The spellchecker would download a dictionary for each of its languages.
  defaultSession.setSpellCheckerEnabled(false)
  defaultSession.setSpellCheckerLanguages([])
  defaultSession.webRequest.onBeforeRequest(({ url }, answer) => answer({ cancel: !isOwn(url) }))
}

export function checkSender({ senderFrame }: IpcMainInvokeEvent): void {
  if (!senderFrame?.url.startsWith(WINDOW_URL) || senderFrame.parent) throw new Error('Only the window may call.')
}
