import { cancellation } from '../../src-shared/errors.ts'
import type { Workspace } from './workspace.ts'

/** Does work as the case's run in progress: cancelling the case, or closing its project, aborts the signal. */
export async function cancellable<T>(
  { running }: Workspace,
  caseId: number,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const run = new AbortController()
  running.set(caseId, run)
  try {
    const answer = await work(run.signal)
    if (run.signal.aborted) throw cancellation()
    return answer
  } finally {
    if (running.get(caseId) === run) running.delete(caseId)
  }
}
