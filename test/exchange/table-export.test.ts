import excel from 'exceljs'
import papa from 'papaparse'
import { describe, expect, it } from 'vitest'
import { tableCsv, tableXlsx } from '../../src-main/exchange/table-export.ts'
import { tableText } from '../../src-shared/presentation/delimited.ts'

const TABLE = {
  title: 'Sweep of θ/π: [a very long title indeed]',
  columns: [{ heading: '=A1' }, { heading: 'J (kJ/m²)', numeric: true }],
  rows: [
    [{ text: '=SUM(B1:B2)' }, { text: '−1,230', value: -1234.5678 }],
    [{ text: 'a "b",\tc\nd' }, { text: '2.50 × 10⁻⁷', value: 2.5e-7 }],
    [{ text: 'R_m', symbol: true }, { text: '< 3.0 × 10⁻⁶' }],
    [{ text: ' @x' }, { text: '12 %', value: 0.12 }],
  ],
}

const FIELDS = [
  ["'=A1", 'J (kJ/m²)'],
  ["'=SUM(B1:B2)", '-1234.5678'],
  ['a "b",\tc\nd', '2.5e-7'],
  ['Rₘ', '< 3.0 × 10⁻⁶'],
  ["' @x", '0.12'],
]

describe('a table for a spreadsheet', () => {
  it('is CSV in UTF-8 with a mark, with whole numbers and no formula', () => {
    const bytes = tableCsv(TABLE)
    expect([...bytes.subarray(0, 3)]).toEqual([0xef, 0xbb, 0xbf])
    expect(papa.parse(bytes.toString(), { delimiter: ',', skipEmptyLines: true }).data).toEqual(FIELDS)
  })

  it('is the same with tabs for the clipboard', () => {
    expect(papa.parse(tableText(TABLE), { delimiter: '\t', skipEmptyLines: true }).data).toEqual(FIELDS)
  })

  it('is XLSX with numbers as numbers and text as text', async () => {
    const [sheet] = (await new excel.Workbook().xlsx.load(await tableXlsx(TABLE))).worksheets
    expect(sheet.name).toBe('Sweep of θ π   a very long titl')
    expect(['A1', 'A2', 'B2', 'B3', 'B4'].map((at) => sheet.getCell(at).value)).toEqual([
      '=A1',
      '=SUM(B1:B2)',
      -1234.5678,
      2.5e-7,
      '< 3.0 × 10⁻⁶',
    ])
    expect([sheet.getCell('A2').type, sheet.getCell('B5').numFmt]).toEqual([excel.ValueType.String, '0.0%'])
  })
})
