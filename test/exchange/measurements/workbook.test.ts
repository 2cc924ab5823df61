import ExcelJS from 'exceljs'
import JSZip from 'jszip'
import { expect, test } from 'vitest'
import { DATA_LIMITS } from '../../../src-shared/data/measurements.ts'
import { tableOf, TOUGHNESS } from '../../support/measurements.ts'

const ROWS = [['Specimen', 'Kmat (MPa√m)'], ...TOUGHNESS.map((value, i) => [`CT-${i + 1}`, value])]

async function workbookOf(sheets: Record<string, unknown[][]>, change?: (sheet: ExcelJS.Worksheet) => void) {
  const workbook = new ExcelJS.Workbook()
  for (const [name, rows] of Object.entries(sheets)) workbook.addWorksheet(name).addRows(rows)
  change?.(workbook.worksheets[0])
  return new Uint8Array(await workbook.xlsx.writeBuffer())
}

async function withSheetXml(xml: string | Uint8Array) {
  const zip = await JSZip.loadAsync(await workbookOf({ Tests: ROWS }))
  zip.file('xl/worksheets/sheet1.xml', xml)
  return zip.generateAsync({ type: 'uint8array', compression: 'DEFLATE', compressionOptions: { level: 1 } })
}

test('the one sheet with numbers is read, below a merged title', async () => {
  const file = await workbookOf({ Tests: [['Weld 14'], [], ...ROWS], Notes: [['Tested at 20 °C']] }, (sheet) => {
    sheet.mergeCells('A1:B1')
    sheet.getCell('B3').value = {
      richText: [{ text: 'K' }, { text: 'mat', font: { vertAlign: 'subscript' } }, { text: ' (MPa√m)' }],
    }
    sheet.getCell('B4').value = { formula: '225/2', result: 112.5 }
    sheet.getCell('B5').value = '98,25'
  })
  const { columns, values, rows } = await tableOf(file)
  expect(columns[1]).toMatchObject({ name: 'Kmat', unit: 'MPa*m^0.5' })
  expect(values[1]).toEqual(TOUGHNESS)
  expect(rows[0]).toBe(4)
})

test('several sheets with numbers bring a question, unless the others are hidden', async () => {
  const sheets = { Yield: [['Yield'], [400], [410]], Toughness: ROWS }
  const file = await workbookOf(sheets)
  await expect(tableOf(file)).rejects.toThrow('Asks for sheet')
  await expect(tableOf(file, { sheet: 'Charpy' })).rejects.toThrow(/“Yield”, “Toughness”/)
  expect((await tableOf(file, { sheet: 'toughness' })).values[1]).toEqual(TOUGHNESS)
  expect((await tableOf(await workbookOf(sheets, (sheet) => (sheet.state = 'hidden')))).values[1]).toEqual(TOUGHNESS)
})

test('a date, an error and a formula with no value are not numbers', async () => {
  const file = await workbookOf({ Tests: ROWS }, (sheet) => {
    sheet.getCell('B3').value = new Date(Date.UTC(2024, 4, 12))
    sheet.getCell('B4').value = { error: '#DIV/0!' }
    sheet.getCell('B5').value = { formula: 'B2*2' }
    sheet.getCell('B6').numFmt = '0.0 "mm/s"'
  })
  expect((await tableOf(file)).values[1].slice(0, 5)).toEqual([112.5, '2024-05-12', '#DIV/0!', '=B2*2', 120.5])
})

test('a cell shown as a percentage is not scaled twice', async () => {
  const file = await workbookOf(
    { Tests: [['Strain (%)'], [0.012], [0.01234]] },
    (sheet) => (sheet.getColumn(1).numFmt = '0.0%'),
  )
  expect(await tableOf(file)).toMatchObject({ columns: [{ unit: '%' }], values: [[1.2, 1.234]] })
})

test('prefixed names, inline strings and cells with no address are read', async () => {
  const row = (cell: string) => `<x:row>${cell}</x:row>`
  const rows = [
    row('<x:c t="inlineStr"><x:is><x:t>a &amp; b</x:t></x:is></x:c>'),
    ...[1, 2.5].map((n) => row(`<x:c><x:v>${n}</x:v></x:c>`)),
  ]
  const file = await withSheetXml(`<x:worksheet xmlns:x="x"><x:sheetData>${rows.join('')}</x:sheetData></x:worksheet>`)
  expect(await tableOf(file)).toMatchObject({ columns: [{ name: 'a & b' }], rows: [2, 3], values: [[1, 2.5]] })
})

test('a workbook that is cut short, no workbook, too wide or hugely inflated is refused', async () => {
  const file = await workbookOf({ Tests: ROWS })
  await expect(tableOf(file.subarray(0, file.length / 2))).rejects.toThrow(/damaged or cut short/)
  await expect(
    tableOf(await new JSZip().file('content.xml', '').generateAsync({ type: 'uint8array' })),
  ).rejects.toThrow(/not an XLSX/)
  await expect(tableOf(await withSheetXml('<w><row><c r="XFD1"><v>1</v></c></row></w>'))).rejects.toThrow(/250 columns/)
  const inflating = await withSheetXml(new Uint8Array(DATA_LIMITS.unpackedBytes + 1).fill(32))
  expect(inflating.length).toBeLessThan(2 ** 20)
  await expect(tableOf(inflating)).rejects.toThrow(/unpacks to more than the limit/)
})
