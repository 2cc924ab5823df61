import { expect, it } from 'vitest'
import { describeInBrowser } from '../support/browser.ts'
import { pipeCase } from '../support/samples.ts'
import { applicationWith, eventually, useWindows } from './support/suite.ts'
import type { Window } from './support/window.ts'

const NAME = '<img src=x> =A1'

function row({ page }: Window, label: string) {
  const table = page.getByRole('table', { name: 'Inputs and results side by side' })
  const line = table.getByRole('row').filter({ has: page.getByText(label, { exact: true }) })
  return async () => (await line.locator('td').allInnerTexts()).slice(1).map((text) => text.trim())
}

describeInBrowser('comparing', () => {
  const open = useWindows()

  it('sets cases side by side, runs what is stale, and keeps the comparison in the project', async () => {
    const app = await applicationWith(pipeCase(), pipeCase({ name: 'Other' }), pipeCase({ name: NAME }, { offset: 15 }))
    const [first, , third] = await app.call('cases.list')
    await app.call('runs.start', { caseId: third.id, automatic: false })
    // The window opens on the case that was run last.
    const baseline = await app.call('runs.start', { caseId: first.id, automatic: false })
    await app.call('cases.save', { id: third.id, definition: pipeCase({ name: NAME }, { offset: 0 }) })

    const window = await open(app)
    await window.button('Compare').click()
    await window.field('Add a case').selectOption({ label: NAME })
    await eventually(row(window, 'State')).toEqual(['Current', 'Stale'])
    expect(await row(window, 'Off-centre angle (°)')()).toEqual(['30', '15'])

    await window.button('Run all stale (1)').click()
    await eventually(row(window, 'State')).toEqual(['Current', 'Current'])
    expect(await row(window, 'Off-centre angle (°)')()).toEqual(['30', '0'])
    const ratio = (await app.call('cases.get', { id: third.id })).latest.headline.pf / baseline.headline.pf
    expect(await row(window, 'Probability, ratio to baseline')()).toEqual(['1.00', ratio.toPrecision(3)])
    expect(await window.barriers()).toEqual([])

    const density = window.page.getByRole('img', { name: /^Density of/ })
    await density.hover()
    await density.locator('div', { hasText: `B: ${NAME}: ` }).waitFor()
    expect(await window.page.locator('main img').count()).toBe(0)

    await window.button('Save comparison').click()
    await window.page.getByText('Saved in the project').waitFor()
    await window.field('Name of the comparison').fill('Offsets')
    // The page is redrawn while the name is half typed; the focus stays in its field.
    await window.field('Baseline B').dispatchEvent('click')
    await eventually(row(window, 'Probability, ratio to baseline')).toEqual([(1 / ratio).toPrecision(3), '1.00'])
    await window.field('Name of the comparison').press('Enter')
    await eventually(() => app.call('comparisons.list')).toMatchObject([{ name: 'Offsets', baseline: 1 }])
    await window.page.reload()
    await window.button('Compare').click()
    await eventually(row(window, 'Probability, ratio to baseline')).toEqual([(1 / ratio).toPrecision(3), '1.00'])

    await window.button('Delete comparison').click()
    await eventually(() => app.call('comparisons.list')).toEqual([])
    await window.page.getByRole('status').getByRole('button', { name: 'Undo' }).click()
    await eventually(() => app.call('comparisons.list')).toMatchObject([{ name: 'Offsets', baseline: 1 }])
  })

  it('compares two runs of one case, and exports the table and a chart', async () => {
    const app = await applicationWith(pipeCase({}, { offset: 15 }))
    const [{ id }] = await app.call('cases.list')
    await app.call('runs.start', { caseId: id, automatic: false })
    await app.call('cases.save', { id, definition: pipeCase() })
    const latest = await app.call('runs.start', { caseId: id, automatic: false })

    const window = await open(app, 'dark')
    await window.button('Compare').click()
    await eventually(() => window.field('Run of A').locator('option').count()).toBe(3)
    await window.field('Add a case').selectOption({ label: 'Weld 14' })
    await eventually(row(window, 'Off-centre angle (°)')).toEqual(['30', '15'])
    expect(await window.barriers()).toEqual([])

    const menu = 'Export Inputs and results side by side'
    const csv = await window.saved(() => window.choose(menu, 'Save table as CSV'))
    expect(csv.name).toBe('Inputs and results side by side.csv')
    expect(Number(/Probability of failure,(.*?),/.exec(csv.bytes.toString())?.[1])).toBeCloseTo(latest.headline.pf, 14)
    const xlsx = await window.saved(() => window.choose(menu, 'Save table as XLSX'))
    expect(xlsx.bytes.toString('latin1')).toMatch(/^PK[^]*xl\/worksheets\/sheet1\.xml/)
    await window.choose(menu, 'Copy table')
    await eventually(() => window.page.evaluate(() => navigator.clipboard.readText())).toContain(
      'Off-centre angle (°)\t30\t15',
    )

    const svg = await window.saved(() => window.choose('Export What drives the risk', 'Save chart as SVG'))
    expect(svg.bytes.toString()).toMatch(/<svg[^]*Importance \(%\)/)
    const png = await window.saved(() => window.choose('Export What drives the risk', 'Save chart as PNG'))
    expect(png.bytes.toString('latin1', 1, 4)).toBe('PNG')
  })
})
