import { timeLeftText } from '../../../src-shared/presentation/time.ts'
import type { Progress } from '../../../src-shared/result.ts'

/** A name in someone else's file must not be able to steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\r\n/g, '\n').replace(/[^\P{Cc}\n\t]/gu, '\ufffd')
}

function writeLine(stream: NodeJS.WriteStream, text: string): void {
  showStatus('')
  stream.write(`${text}\n`)
}

export function print(text: string): void {
  writeLine(process.stdout, printable(text))
}

export function printJson(value: unknown): void {
  writeLine(process.stdout, JSON.stringify(value, null, 2))
}

/** Says something on stderr, where it does not mix with a result. */
export function remark(text: string): void {
  writeLine(process.stderr, printable(text))
}

/** Rows of text in aligned columns. */
export function formatTable(rows: string[][]): string {
  const widths: number[] = []
  for (const row of rows) row.forEach((cell, at) => (widths[at] = Math.max(widths[at] ?? 0, cell.length)))
  const line = (row: string[]): string => row.map((cell, at) => cell.padEnd(widths[at])).join('  ')
  return rows.map((row) => line(row).trimEnd()).join('\n')
}

export function progressText({ stage, fraction, solves, secondsLeft }: Progress): string {
  const left = secondsLeft === undefined ? '' : `, ${timeLeftText(secondsLeft)}`
  return `${Math.floor(100 * fraction)} %  ${stage}${solves ? `, ${solves.done} of ${solves.planned} solves` : ''}${left}`
}

/** Rewrites one line of a terminal's stderr; the empty text clears it. Into a file or pipe it writes nothing. */
export function showStatus(text: string): void {
  const { stderr } = process
  if (stderr.isTTY) stderr.write(`\r${printable(text).slice(0, (stderr.columns || 80) - 1)}\x1b[K`)
}
