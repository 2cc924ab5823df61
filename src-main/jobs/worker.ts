import { attempt, type Outcome } from '../../src-shared/errors.ts'
import { type TaskName, TASKS } from './tasks.ts'

/** The entry of every worker thread. */
export default function work({ name, values }: { name: TaskName; values: unknown[] }): Promise<Outcome<unknown>> {
  return attempt(() => (TASKS[name] as (...values: unknown[]) => unknown)(...values))
}
