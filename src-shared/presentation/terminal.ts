import type { Table } from '../table.ts'
import { plainText } from './delimited.ts'

const LINE_WIDTH = 100

/** A user's text cannot move the cursor or recolour the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}+/gu, ' ')
}

/** A paragraph broken at spaces, its later lines indented as far as `lead` reaches. */
export function wrapped(text: string, lead = ''): string {
  const lines = printable(text)
    .replace(/ (?=[×%])|(?<=×) /g, '\0')
    .match(new RegExp(`\\S.{0,${LINE_WIDTH - lead.length - 1}}(?= |$)|\\S+`, 'g'))
  return lead + (lines ?? []).join(`\n${' '.repeat(lead.length)}`).replaceAll('\0', ' ')
}

/** A table in aligned columns, for a terminal. */
export function alignedText({ title, columns, rows, note }: Table): string {
  const lines = [columns.map(({ heading }) => heading), ...rows.map((row) => row.map(plainText))].map((line) =>
    line.map(printable),
  )
  const widths = columns.map((_, at) => lines.reduce((widest, line) => Math.max(widest, line[at].length), 0))
  const aligned = lines.map((line) => {
    const padded = line.map((text, at) => (columns[at].numeric ? text.padStart(widths[at]) : text.padEnd(widths[at])))
    return `  ${padded.join('  ')}`.trimEnd()
  })
  return [printable(title), ...aligned, ...(note ? [wrapped(note, '  ')] : [])].join('\n')
}
