// Imports 100,000 rows into a project and fits every distribution, through the backend and its workers.
import ExcelJS from 'exceljs'
import { readMeasurements } from '../../src-main/exchange/measurements/read.ts'
import { RandomStream } from '../../src-main/solver/numerics/random.ts'
import { rmSync } from 'node:fs'
import { startBackend } from '../support/backend.ts'

const ROWS = 100_000
const TARGET_SECONDS = 3

const random = new RandomStream(1)
const toughness = () => Number((20 + 90 * (-Math.log(random.uniform())) ** 0.25).toFixed(2))
const rows = [['Specimen', 'Kmat (MPa√m)'], ...Array.from({ length: ROWS }, (_, i) => [`CT-${i + 1}`, toughness()])]

async function timed<T>(work: () => Promise<T>) {
  const [started, used] = [performance.now(), process.cpuUsage()]
  const value = await work()
  const { user, system } = process.cpuUsage(used)
  return { value, wall: (performance.now() - started) / 1e3, cpu: (user + system) / 1e6 }
}

async function importAndFit(name: string, bytes: Buffer) {
  const backend = startBackend()
  await backend.call('project.create', {})
  const { value, wall, cpu } = await timed(async () => {
    const { id } = await backend.call('data.import', {
      name,
      file: { name, base64: bytes.toString('base64') },
      options: {},
    })
    return backend.call('data.fitColumn', { id, column: 'Kmat' })
  })
  await backend.close()
  rmSync(backend.home, { recursive: true })
  const found = `${value.count} values, ${value.fits.length} fits, best ${value.fits[0].name}`
  console.log(
    `${name.padEnd(24)} ${wall.toFixed(2)} s (target ${TARGET_SECONDS} s), ${cpu.toFixed(2)} s of CPU; ${found}`,
  )
}

await importAndFit('CSV', Buffer.from(rows.join('\n')))
await importAndFit(
  'UTF-16, decimal commas',
  Buffer.from(rows.map((row) => row.join(';').replace('.', ',')).join('\r\n'), 'utf16le'),
)

const workbook = new ExcelJS.Workbook()
workbook.addWorksheet('Tests').addRows(rows)
const packed = await workbook.xlsx.writeBuffer()
await importAndFit('XLSX', Buffer.from(packed))

const ours = await timed(() => readMeasurements(Buffer.from(packed)))
const peer = await timed(() => new ExcelJS.Workbook().xlsx.load(packed))
console.log(
  `Reading the XLSX alone   ${ours.cpu.toFixed(2)} s of CPU, ${(ours.cpu / peer.cpu).toFixed(2)} of what exceljs takes`,
)
