import { expect, it } from 'vitest'
import { startApplication } from '../support/application.ts'
import { describeInBrowser } from '../support/browser.ts'
import { eventually, useWindows } from './support/suite.ts'
import type { Window } from './support/window.ts'

const EXAMPLE = 'TP304 pipe, off-centre crack'

async function latestResult({ app }: Window) {
  const [{ latest }] = await app.call('cases.list', null)
  const { probability, safety } = (await app.call('runs.get', { id: latest?.id ?? 0 })).result
  return { interval: probability?.interval ?? [], allowable: safety?.[0].allowableLoad ?? NaN }
}

async function expectShown(window: Window, tab: string, title: RegExp, role: 'img' | 'table') {
  await window.tab(tab)
  const shown = window.result.getByRole(role, { name: title }).first()
  await shown
    .locator(role === 'img' ? 'svg path' : 'td')
    .first()
    .waitFor({ state: 'attached' })
  return shown
}

describeInBrowser('the tutorial', () => {
  const open = useWindows()

  it('can be followed from the first start to the second', async () => {
    const window = await open()
    await window.openExample(EXAMPLE)
    const before = await latestResult(window)
    expect(await window.highlight('Probability of crack initiation')).toMatch(/\d/)

    await window.field('Bending moment, mean').fill('1800')
    await window.solved()
    const after = await latestResult(window)
    expect(after.interval[0]).toBeGreaterThan(before.interval[1])
    expect(after.allowable / before.allowable).toBeCloseTo(1, 1)
    const allowable = Number(after.allowable.toPrecision(3)).toLocaleString('en-US')
    expect(await window.highlight('Allowable mean bending moment')).toBe(`${allowable} kN·m`)

    await expectShown(window, 'Density', /^Density of .*J/, 'img')
    await expectShown(window, 'Probability', /^Exceedance curve/, 'img')
    const drivers = await expectShown(window, 'Drivers', /What drives the risk/, 'img')
    expect(await drivers.textContent()).toContain('Bending moment')
    expect(await (await expectShown(window, 'Safety', /Allowable load/, 'table')).innerText()).toContain(allowable)
    await expectShown(window, 'Method', /Method/, 'table')

    await window.field('Wall thickness, kind').selectOption('Normal')
    await window.field('Wall thickness, CoV').fill('3')
    await window.solved()
    await window.tab('Drivers')
    await eventually(() => drivers.textContent()).toContain('Wall thickness')

    await window.field('Wall thickness, mean').fill('-5')
    await window.page.getByRole('group', { name: 'Wall thickness' }).getByRole('alert').waitFor()
    await window.result.getByText('Stale result').waitFor()
    await window.page.keyboard.press('ControlOrMeta+z')
    await eventually(() => window.field('Wall thickness, mean').inputValue()).toBe('35.56')

    await window.tab('Analysis')
    await window.button('Sweep an input').click()
    await window.solved()
    await expectShown(window, 'Probability', /against .*bending moment/, 'img')

    await window.button('Run').click()
    await window.tab('History')
    const runs = window.page.getByRole('list', { name: 'Runs' }).getByRole('listitem')
    await eventually(() => runs.first().innerText()).not.toContain('As typed')
    const [history, probability] = [await runs.allInnerTexts(), await window.highlight('Probability of')]
    await window.close()

    const again = await open(await startApplication({ home: window.app.home }))
    expect(await again.field('Case name').inputValue()).toBe(EXAMPLE)
    expect(await again.field('Bending moment, mean').inputValue()).toBe('1800')
    expect(await again.highlight('Probability of')).toBe(probability)
    await again.tab('History')
    await eventually(() =>
      again.page.getByRole('list', { name: 'Runs' }).getByRole('listitem').allInnerTexts(),
    ).toEqual(history)
  })
})
