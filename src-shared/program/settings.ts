/** Where a response is read, and how. */
export type ResponseRule = {
  /** A file's name, or `stdout` of the last command. */
  from?: string
  /** A regular expression whose first group is the number. */
  pattern?: string
  /** Which match counts; by default the last, since a solver prints its final state last. */
  match?: 'first' | 'last'
  /** The unit that the program prints; by default a base unit. */
  unit?: string
}

/** The options of an `external` case that describe its program. */
export type ProgramSettings = {
  /** Each is a program and its arguments. None, where the responses are imported. */
  commands: string[][]
  /** Templates, by name. */
  files: Record<string, string>
  responses: Record<string, ResponseRule>
  timeoutSeconds?: number
  concurrency?: number
}

export const EXTERNAL_MODEL = 'external'
export const STANDARD_OUTPUT = 'stdout'
export const DEFAULT_TIMEOUT_SECONDS = 3600

export const PROGRAM_LIMITS = {
  commands: 50,
  files: 200,
  responses: 50,
  fileNameLength: 200,
  /** All the templates together. A case file can hold them with room to spare. */
  templateLength: 6 * 2 ** 20,
  patternLength: 2000,
  timeoutSeconds: 2_000_000,
  concurrency: 500,
  /** What one command may print, and the largest file that a response is read from. */
  outputBytes: 256 * 2 ** 20,
} as const

/** `{{formula}}` or `{{formula:format}}`; or else `{{{{`, which stands for two braces. */
export const PLACEHOLDER = /\{\{\{\{|\{\{([^{}\r\n]+)\}\}/g

function entriesOf(value: unknown): [string, unknown][] {
  return typeof value === 'object' && value !== null && !Array.isArray(value) ? Object.entries(value) : []
}

/** For showing and editing a case that may have faults: what has the wrong shape is read as best it can be. */
export function settingsOf(options: Record<string, unknown> = {}): ProgramSettings {
  const { commands, files, responses, timeoutSeconds, concurrency } = options
  const rule = (given: unknown): ResponseRule =>
    Object.fromEntries(entriesOf(given).filter(([key]) => ['from', 'pattern', 'match', 'unit'].includes(key)))
  return {
    commands: [commands ?? []].flat().map((words) => [words].flat().map(String)),
    files: Object.fromEntries(entriesOf(files).map(([name, text]) => [name, String(text)])),
    responses: Object.fromEntries(entriesOf(responses).map(([name, given]) => [name, rule(given)])),
    timeoutSeconds: typeof timeoutSeconds === 'number' ? timeoutSeconds : undefined,
    concurrency: typeof concurrency === 'number' ? concurrency : undefined,
  }
}
