// Times `ligament report` as a whole process on a project of ten solved examples.
import { readFileSync, rmSync } from 'node:fs'
import { join } from 'node:path'
import { listExamples } from '../../src-main/backend/catalogue.ts'
import { pagesOf } from '../report/pdf-text.ts'
import { startBackend } from '../support/backend.ts'
import { ligament } from '../support/cli.ts'

const CASES = 10
const TARGET_SECONDS = 3

const backend = startBackend()
const { path } = await backend.call('project.create', {})
const closedForm = listExamples().filter(({ id }) => /^(pipe-through-crack-0[1-6]|vessel-axial-crack)/.test(id))
for (const { definition } of closedForm.slice(0, CASES)) {
  const { id } = await backend.call('cases.create', { definition })
  await backend.call('runs.start', { caseId: id, automatic: false })
}

async function quickestOfThree(work: () => unknown) {
  const seconds = []
  for (let round = 0; round < 3; round++) {
    const start = performance.now()
    await work()
    seconds.push((performance.now() - start) / 1000)
  }
  return `${Math.min(...seconds).toFixed(2)} s (target ${TARGET_SECONDS} s)`
}

const fromWindow = await quickestOfThree(() =>
  backend.call('reports.create', { scope: { kind: 'project' }, units: 'SI', paper: 'A4' }),
)
await backend.close()
const out = join(backend.home, 'report.pdf')
const fromCommand = await quickestOfThree(() => {
  const { status, stderr } = ligament('report', path, '--out', out)
  if (status !== 0) throw new Error(stderr)
})

const pages = pagesOf(readFileSync(out))
console.log(
  `A report of ${CASES} cases: ${pages.length} pages, ${pages.join().match(/Figure \d+/g)?.length} figures. The quickest of three:`,
)
console.log(`  ligament report, as a whole process  ${fromCommand}`)
console.log(`  from the window                      ${fromWindow}`)
rmSync(backend.home, { recursive: true })
