import type { Cell, Table } from '../table.ts'
import { plainSymbol } from './symbols.ts'

export function plainText({ text, symbol }: Cell): string {
  return symbol ? plainSymbol(text) : text
}

/** A leading apostrophe keeps a spreadsheet from reading text as a formula (OWASP, "CSV Injection"). */
function field(cell: Cell, separator: string): string {
  if (cell.value !== undefined) return String(Number(cell.value.toPrecision(15)))
  const text = plainText(cell).replace(/^(?=\s*[=+\-@])/, "'")
  return text.includes(separator) || /["\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text
}

/** The headings and rows for a spreadsheet, numbers with all their digits. Tabs suit the clipboard. */
export function tableText({ columns, rows }: Table, separator = '\t'): string {
  const lines = [columns.map(({ heading }) => ({ text: heading })), ...rows]
  return lines.map((cells) => cells.map((cell) => field(cell, separator)).join(separator) + '\r\n').join('')
}
