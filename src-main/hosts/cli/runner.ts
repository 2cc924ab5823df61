import { WORKER_FILE } from '../../installation.ts'
import { createRunner, type Runner } from '../../jobs/runner.ts'
import { interruption } from './interruption.ts'

/** Lends workers to `work`, with a signal that Ctrl+C aborts. */
export async function withRunner<T>(
  workers: number | undefined,
  work: (runner: Runner, signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const runner = createRunner({ workerFile: WORKER_FILE, workers })
  try {
    return await work(runner, interruption())
  } finally {
    await runner.close()
  }
}
