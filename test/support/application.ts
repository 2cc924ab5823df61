import { startBrowserHost } from '../../src-main/hosts/browser/server.ts'
import { callerOf, type TestOptions } from './backend.ts'
import { scratchFolder } from './folders.ts'

/** The browser host, serving the built window. Start it again with the same `home` to see what was kept. */
export async function startApplication({ home = scratchFolder(), ...options }: TestOptions = {}) {
  const { url, backend, close } = await startBrowserHost({ ...options, home })
  return { url, home, documents: backend.documents, call: callerOf(backend), open: backend.open, close }
}

export type Application = Awaited<ReturnType<typeof startApplication>>
