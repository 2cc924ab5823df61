import { tableText } from '../../src-shared/presentation/delimited.ts'
import type { Table } from '../../src-shared/table.ts'
import { call } from '../backend/call.ts'
import { useNotices } from '../stores/notices.ts'
import { saveFile } from './files.ts'
import type { MenuItem } from './menu.ts'

export function tableExports(table: () => Table): MenuItem[] {
  async function copy(): Promise<void> {
    await navigator.clipboard.writeText(tableText(table()))
    useNotices().tell('The table is on the clipboard.')
  }
  const save = async (format: 'csv' | 'xlsx'): Promise<void> =>
    saveFile(await call('tables.export', { table: table(), format }))
  return [
    { label: 'Copy table', act: copy, startsGroup: true },
    { label: 'Save table as CSV', act: () => save('csv') },
    { label: 'Save table as XLSX', act: () => save('xlsx') },
  ]
}
