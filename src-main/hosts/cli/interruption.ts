import { constants } from 'node:os'

const GRACE_MILLISECONDS = 3000

/**
 * Aborts when the user or the system asks the process to stop, so that it can close its files and end its children.
 * Work that takes no notice is ended shortly after.
 */
export function interruption(): AbortSignal {
  const controller = new AbortController()
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const) {
    process.on(signal, () => {
      process.exitCode = 128 + constants.signals[signal]
      controller.abort()
      setTimeout(() => process.exit(), GRACE_MILLISECONDS).unref()
    })
  }
  return controller.signal
}
