import { existsSync } from 'node:fs'
import { dirname } from 'node:path'
import { refusal } from '../../../src-shared/errors.ts'

/** Before any work is done: a slip in `--out` must not write over a project or a case file. */
export function checkPdfPath(path: string): void {
  if (!/\.pdf$/i.test(path)) throw refusal(`--out must name a file that ends in .pdf, and "${path}" does not.`)
  if (!existsSync(dirname(path))) throw refusal(`Cannot write ${path}: there is no such folder.`)
}
