// Opens and scrolls a project of 1,000 cases and 10,000 runs, each run holding the first example's real result.
import { rmSync, statSync } from 'node:fs'
import { join } from 'node:path'
import { listExamples } from '../../src-main/backend/catalogue.ts'
import { assess } from '../../src-main/solver/assessment/assess.ts'
import { createCase } from '../../src-main/store/cases.ts'
import { ProjectFile } from '../../src-main/store/project-file.ts'
import { addRun } from '../../src-main/store/runs.ts'
import { startApplication } from '../support/application.ts'
import { launchBrowser } from '../support/chromium.ts'
import { scratchFolder } from '../support/folders.ts'

const [CASES, RUNS_EACH, FRAMES] = [1000, 10, 200]

async function makeProject(path: string) {
  const example = listExamples()[0].definition
  const result = await assess(example)
  const project = ProjectFile.create(path)
  project.write(() => {
    for (let number = 1; number <= CASES; number++) {
      const { id, definition } = createCase(project, { ...example, name: `Weld ${number}` })
      for (let run = 0; run < RUNS_EACH; run++)
        addRun(project, { caseId: id, definition, result, seconds: 1, automatic: false })
    }
  })
  project.close()
}

async function timed(work: () => Promise<unknown>) {
  const start = performance.now()
  await work()
  return `${(performance.now() - start).toFixed(0)} ms`
}

/** Runs in the page: the time of each frame while the list is scrolled by two rows a frame. */
async function scroll(list: Element, frames: number) {
  const scroller = [list, ...list.querySelectorAll('*')].find(
    (each) => each.scrollHeight > 10 * each.clientHeight + 1000,
  )
  const times = [await new Promise(requestAnimationFrame)]
  while (scroller && times.length <= frames) {
    scroller.scrollTop += 88
    times.push(await new Promise(requestAnimationFrame))
  }
  if (!scroller?.scrollTop) throw new Error('The list did not scroll.')
  return times.slice(1).map((time, at) => time - times[at])
}

const home = scratchFolder()
const path = join(home, 'Large.ligament')
await makeProject(path)
console.log(`${CASES} cases, ${CASES * RUNS_EACH} runs, ${(statSync(path).size / 2 ** 20).toFixed(0)} MB`)

const [app, browser] = [await startApplication({ home, project: path }), await launchBrowser()]
try {
  const page = await browser.newPage({ viewport: { width: 1280, height: 720 } })
  const list = page.getByRole('listbox', { name: 'Cases' })
  await page.goto(app.url)
  await page.waitForSelector('[role=listbox] [role=option]')
  await app.call('project.close')

  console.log(
    `open the file and list its cases   ${await timed(() => app.call('project.open', { path }))} (target: under 1 s)`,
  )
  const shown = await timed(() =>
    page.reload({ waitUntil: 'commit' }).then(() => page.waitForSelector('[role=listbox] [role=option]')),
  )
  console.log(`load the window and show the list  ${shown}`)
  await page.waitForSelector('[data-state=current]')
  const frames = (await list.evaluate(scroll, FRAMES)).sort((a, b) => a - b)
  const [median, slow] = [0.5, 0.95].map((share) => frames[Math.floor(share * FRAMES)].toFixed(1))
  console.log(
    `a frame while scrolling            ${median} ms, 95 % within ${slow} ms (target: 16.7 ms, the screen's rate)`,
  )
  const save = () =>
    app
      .call('cases.get', { id: 1 })
      .then(({ id, definition }) =>
        app.call('cases.save', { id, definition: { ...definition, notes: String(performance.now()) } }),
      )
  console.log(`first save, with the check for damage  ${await timed(save)}; the next ${await timed(save)}`)
} finally {
  await browser.close()
  await app.close()
  rmSync(home, { recursive: true })
}
