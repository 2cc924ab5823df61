/** One thing wrong with what the user gave. `path` locates it in the case, such as `inputs.thickness`. */
export interface Fault {
  path: string
  message: string
}

/** `refused`: the input is wrong (exit 2). `no-answer`: the method found none (exit 3). */
export type FailureKind = 'refused' | 'no-answer' | 'cancelled' | 'internal'

/** An error as plain data: threads, IPC and HTTP all drop an Error's own fields. */
export interface Failure {
  kind: FailureKind
  message: string
  faults: Fault[]
}

export type Outcome<T> = { ok: true; value: T } | { ok: false; failure: Failure }

/** An error whose message is written for the user. */
export class LigamentError extends Error implements Failure {
  readonly kind: FailureKind
  readonly faults: Fault[]

  constructor(kind: FailureKind, message: string, faults: Fault[] = []) {
    super(message)
    this.kind = kind
    this.faults = faults
  }
}

export function refusal(cause: string | Fault[]): LigamentError {
  if (typeof cause === 'string') return new LigamentError('refused', cause)
  const lines = cause.map(({ path, message }) => (path ? `${path}: ${message}` : message))
  return new LigamentError('refused', lines.join('\n'), cause)
}

export function noAnswer(message: string): LigamentError {
  return new LigamentError('no-answer', message)
}

export function cancellation(): LigamentError {
  return new LigamentError('cancelled', 'The run was cancelled.')
}

export function isNoAnswer(error: unknown): error is LigamentError {
  return error instanceof LigamentError && error.kind === 'no-answer'
}

export function toFailure(error: unknown): Failure {
  if (error instanceof LigamentError) return { kind: error.kind, message: error.message, faults: error.faults }
  return { kind: 'internal', message: error instanceof Error ? error.message : String(error), faults: [] }
}

export async function attempt<T>(work: () => T | Promise<T>): Promise<Outcome<T>> {
  try {
    return { ok: true, value: await work() }
  } catch (error) {
    return { ok: false, failure: toFailure(error) }
  }
}

export function unwrap<T>(outcome: Outcome<T>): T {
  if (outcome.ok) return outcome.value
  const { kind, message, faults } = outcome.failure
  throw new LigamentError(kind, message, faults)
}

/** Runs `work`, and gives any refusal from it that names no field this one. */
export function atPath<T>(path: string, work: () => T): T {
  try {
    return work()
  } catch (error) {
    const isUnplaced = error instanceof LigamentError && error.kind === 'refused' && error.faults.length === 0
    throw isUnplaced ? refusal([{ path, message: error.message }]) : error
  }
}

/** The same, but the refusal joins `faults`, so that all of a case's faults are told at once. */
export function noting<T>(faults: Fault[], path: string, work: () => T): T | undefined {
  try {
    return atPath(path, work)
  } catch (error) {
    if (!(error instanceof LigamentError) || error.kind !== 'refused') throw error
    faults.push(...error.faults)
    return undefined
  }
}
