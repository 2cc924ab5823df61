import { plainText, tableText } from '../../src-shared/presentation/delimited.ts'
import type { Cell, Table } from '../../src-shared/table.ts'

/** UTF-8 with a byte-order mark, without which Excel reads Greek letters in its own code page. */
export function tableCsv(table: Table): Buffer {
  return Buffer.from(`\ufeff${tableText(table, ',')}`)
}

/** Excel allows 31 characters, none of \ / ? * [ ] :, no apostrophe at either end, and keeps "History" for itself. */
function sheetName(title: string): string {
  const name = title
    .replace(/[\\/?*[\]:'\p{Cc}]/gu, ' ')
    .slice(0, 31)
    .trim()
  return name === '' || name.toLowerCase() === 'history' ? 'Table' : name
}

function numberFormat({ text, value = 0 }: Cell): string {
  if (text.endsWith('%')) return `0.${'0'.repeat(text.match(/\.(\d+)/)?.[1].length ?? 1)}%`
  return value !== 0 && Math.abs(value) < 1e-3 ? '0.00E+00' : 'General'
}

/** Numbers are stored as numbers with all their digits, and all else as text: `=A1` is never a formula. */
export async function tableXlsx({ title, columns, rows, note }: Table): Promise<Buffer> {
  const { default: excel } = await import('exceljs')
  const workbook = new excel.Workbook()
  const sheet = workbook.addWorksheet(sheetName(title), { views: [{ state: 'frozen', ySplit: 1 }] })
  const headings = columns.map(({ heading }): Cell => ({ text: heading, heading: true }))
  for (const cells of [headings, ...rows]) {
    const row = sheet.addRow(cells.map((cell) => cell.value ?? plainText(cell)))
    cells.forEach((cell, at) => {
      row.getCell(at + 1).style = {
        numFmt: cell.value === undefined ? '@' : numberFormat(cell),
        font: { name: 'Calibri', size: 11, bold: Boolean(cell.heading || cell.marked) },
        alignment: { horizontal: columns[at]?.numeric ? 'right' : 'left' },
      }
    })
  }
  headings.forEach(({ text }, at) => {
    const longest = rows.reduce((most, row) => Math.max(most, row[at]?.text.length ?? 0), text.length)
    sheet.getColumn(at + 1).width = Math.min(60, Math.max(12, longest + 2))
  })
  if (note) sheet.addRows([[], [note]])
  return Buffer.from(await workbook.xlsx.writeBuffer())
}
